declare const process: { env: Record<string, string | undefined>; version: string }
declare const localStorage: { LOGSHAKE?: string }

/** The first filter. Either source may be missing or forbidden. */
export const filterFromEnvironment = (): string | undefined => {
  try {
    // From version 25 on, Node prints a warning when `localStorage` is merely read.
    if (process.env.LOGSHAKE || process.version > 'v25') return process.env.LOGSHAKE
  } catch {}
  try {
    return localStorage.LOGSHAKE
  } catch {}
}
