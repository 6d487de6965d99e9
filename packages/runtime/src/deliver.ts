import { printRecord } from './console.js'
import { createFlush } from './flush.js'
import type { Relay } from './generated.js'
import { warnOnce } from './problems.js'
import type { LogRecord, Sink } from './record.js'
import { shared } from './shared.js'

/** The sinks that are running now; `undefined` stands for the console. A `Set` would double the cost of a write. */
const running: (Sink | undefined)[] = []

/** Hands a record to a sink, or to the console. Nothing that either does reaches the caller. */
export const deliver = (record: LogRecord, sink: Sink | undefined, relay: Relay | undefined): void => {
  const report = (error: unknown): void => warnOnce('logshake: sink failed', sink, error)
  if (!running.includes(sink)) {
    running.push(sink)
    try {
      const result = sink
        ? shared.callSink
          ? shared.callSink(sink, record)
          : sink(record)
        : printRecord(record, relay)
      const written = (result as Promise<unknown> | undefined)?.catch?.(report)
      shared.watch?.(sink, written)
    } catch (error) {
      report(error)
    } finally {
      running.pop()
    }
  }
}

// Marked pure, so that a bundle without `flush` does no bookkeeping for it. It is made in this module because no
// bundler splits one: the bookkeeping starts before the first write even if only a lazy chunk calls `flush`.

/** Resolves when the sinks have written everything. It never rejects: a failure is reported like any other. */
export const flush: () => Promise<void> = /* @__PURE__ */ createFlush()
