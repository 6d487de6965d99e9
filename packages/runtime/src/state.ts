import type { Sink } from './record.js'

/** What all copies of the runtime in a program share. Copies can differ in version, so it only ever grows. */
export interface SharedState {
  /** Rises with every change of a filter. */
  version: number
  /** Read from the environment when it is first needed. */
  filter?: string | undefined
  sink?: Sink | undefined
  /** Takes every record, also from loggers with a sink of their own. For test helpers. */
  capture?: Sink | undefined
  /** What `flush` waits for: sinks that can hold records, and the promises of asynchronous ones. */
  pending: Set<Sink | Promise<unknown>>
  /** The updates of the first 256 root loggers, which `configure` runs at once. */
  roots: (() => unknown)[]
}

export const state: SharedState = /* @__PURE__ */ (() =>
  ((globalThis as Record<symbol, SharedState | undefined>)[Symbol.for('logshake')] ??= {
    version: 1,
    pending: new Set(),
    roots: [],
  }))()
