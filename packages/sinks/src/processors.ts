import type { Fields, LogRecord, Sink } from '@logshake/runtime'
import { refuse, reportOnce } from './report.js'
import { unawaited } from './unawaited.js'
import { inspect } from './values/inspect.js'
import { mergeFields } from './values/kinds.js'
import { checkFunction, neverLogs, wrap, type WrappingSink } from './wrap.js'

/** Runs one sink's step so that its failure, now or later, stays its own. */
function isolate(sink: Sink, step: () => unknown): PromiseLike<unknown> | undefined {
  const report = (error: unknown): void => reportOnce(sink, 'sink failed', error)
  try {
    const result = step() as PromiseLike<unknown> | undefined
    if (typeof result?.then === 'function') return result.then(null, report)
  } catch (error) {
    report(error)
  }
}

/** Hands each record to every sink. One that fails is reported once and does not stop the others. */
export function tee(...sinks: Sink[]): WrappingSink {
  sinks.forEach((sink, index) => checkFunction('tee(...sinks)', `sink ${index + 1}`, sink))
  const each = (step: (sink: Sink & Partial<WrappingSink>) => unknown): Promise<unknown> | undefined => {
    const results = sinks.map(sink => isolate(sink, () => step(sink)))
    return results.some(Boolean) ? Promise.all(results.filter(result => result !== undefined)) : undefined
  }
  const write: Sink = record => each(sink => sink(record))
  if (sinks.some(sink => sink.flush)) write.flush = () => each(sink => sink.flush?.())
  return Object.assign(neverLogs(write, ...sinks), {
    reopen: () => void each(sink => sink.reopen?.()),
    close: () => void each(sink => sink.close?.()),
  })
}

/** Passes on the records for which `predicate` holds. */
export function when(predicate: (record: LogRecord) => unknown, sink: Sink): WrappingSink {
  const usage = 'when(predicate, sink)'
  checkFunction(usage, 'predicate', predicate)
  return wrap(usage, sink, record => (unawaited(predicate(record), usage) ? sink(record) : undefined))
}

/** Passes on what `transform` makes of each record. Other sinks may see the same record, so return a copy. */
export function map(transform: (record: LogRecord) => LogRecord, sink: Sink): WrappingSink {
  const usage = 'map(transform, sink)'
  checkFunction(usage, 'transform', transform)
  return wrap(usage, sink, record => {
    const result = unawaited(transform(record), usage)
    if (!Array.isArray(result?.args)) {
      refuse(usage, 'transform did not return a record', 'Return { ...record, changes }; to drop records, use when')
    }
    return sink(result)
  })
}

/**
 * Adds fields to each record; the logger's own win. A function runs during the log call, so it sees the caller's
 * `AsyncLocalStorage`. If it throws, that is reported once and the record goes on without its fields.
 */
export function addFields(
  fields: Fields | ((record: LogRecord) => object | null | undefined),
  sink: Sink,
): WrappingSink {
  const usage = 'addFields(fields, sink)'
  if (Object(fields) !== fields) refuse(usage, `fields is ${inspect(fields)}`, 'Pass an object or a function')
  const adding = wrap(usage, sink, record => {
    let added: unknown
    try {
      added = typeof fields === 'function' ? unawaited(fields(record), usage) : fields
    } catch (error) {
      reportOnce(fields, `${usage}: the function threw, so records go on without its fields`, error)
    }
    if (added && typeof added !== 'object') {
      reportOnce(fields, `${usage}: the function returned a ${typeof added}. Return an object, such as { id }.`)
      added = undefined
    }
    return sink(added ? { ...record, fields: mergeFields(added, record.fields) } : record)
  })
  return neverLogs(adding, sink)
}
