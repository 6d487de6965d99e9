import type { Sink } from './record.js'
import { type Shared, shared } from './shared.js'

export interface SharedState extends Shared {
  /** What `flush` waits for: sinks that can hold records, and the promises of asynchronous ones. */
  pending: Set<Sink | Promise<unknown>>
}

/** The shared object, with the members that `flush` and the other packages need but a bare logger does not. */
export const state: SharedState = /* @__PURE__ */ (() =>
  Object.assign(shared, { pending: (shared as Partial<SharedState>).pending ?? new Set() }))()
