declare const LOGR_ENABLED: unknown

/** `LOGR_ENABLED` is spelt out both ways, because bundlers replace either with a constant. */
export const isEnabled = (): unknown =>
  (typeof LOGR_ENABLED === 'undefined' ? (globalThis as { LOGR_ENABLED?: unknown }).LOGR_ENABLED : LOGR_ENABLED) ?? true
