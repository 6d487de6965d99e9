import type { LogRecord, Sink } from './record.js'

export type CallSink = (sink: Sink, record: LogRecord) => unknown

/** What all copies of the runtime in a program share. Copies can differ in version, so it only ever grows. */
export interface Shared {
  /**
   * The updates of the listed masks. A change of a filter runs them all and leaves a new array here, which is how
   * masks that are not listed notice it.
   */
  list: (() => object)[]
  /** Read from the environment when it is first needed. */
  filter?: string | undefined
  sink?: Sink | undefined
  /** Takes every record, also from loggers with a sink of their own. For test helpers. */
  capture?: Sink | undefined
  /** Calls a sink in a way that cuts off its loops. */
  callSink?: CallSink
  /** Told of every write, in programs that use `flush`. */
  watch?: (sink: Sink | undefined, written: unknown) => void
}

export const shared: Shared = /* @__PURE__ */ (() =>
  ((globalThis as Record<symbol, Shared | undefined>)[Symbol.for('logshake')] ??= { list: [] }))()
