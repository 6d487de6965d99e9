import { printRecord } from './console.js'
import type { Relay } from './generated.js'
import { warnOnce } from './problems.js'
import type { LogRecord, Sink } from './record.js'
import { state } from './state.js'

/** The sinks that are running now; `undefined` stands for the console. */
const running = /* @__PURE__ */ new Set<Sink | undefined>()

/** Hands a record to a sink, or to the console. Nothing that either does reaches the caller. */
export const deliver = (record: LogRecord, sink: Sink | undefined, relay: Relay | undefined): void => {
  const report = (error: unknown): void => warnOnce('logshake: sink failed', sink, error)
  if (!running.has(sink)) {
    running.add(sink)
    try {
      let result = (sink ? sink(record) : printRecord(record, relay)) as Promise<unknown> | undefined
      if (sink?.flush) state.pending.add(sink)
      if (result?.then)
        state.pending.add((result = result.then(null, report).then(() => state.pending.delete(result!))))
    } catch (error) {
      report(error)
    }
    running.delete(sink)
  }
}
