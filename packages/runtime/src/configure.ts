import { applyFilter } from './filter.js'
import { refuse, warnOnce } from './problems.js'
import type { Sink } from './record.js'
import { state } from './state.js'
import type { Settings } from './types.js'

function setFilter(filter: string | undefined): void {
  state.filter = filter
  state.version++
  for (const update of state.roots) update()
}

/**
 * Sets the filter, the sink or both for every logger, also those that exist already. A bad filter throws
 * and changes nothing.
 *
 * @returns a function that puts back what this call replaced
 */
export function configure({ filter, sink }: Settings = {}): () => void {
  if (sink !== undefined && typeof sink !== 'function') {
    refuse('logshake: bad sink. Pass a function that takes a record, as in configure({ sink: jsonSink() })')
  }
  if (filter !== undefined && typeof filter !== 'string') {
    refuse("logshake: bad filter. Pass a string, as in configure({ filter: 'debug,+net' })")
  }
  applyFilter(filter ?? '', '', {}, refuse)

  let before: Settings | undefined = { filter: state.filter, sink: state.sink }
  if (sink) state.sink = sink
  if (filter !== undefined) setFilter(filter)
  return () => {
    if (before && sink) state.sink = before.sink
    if (before && filter !== undefined) setFilter(before.filter)
    before = undefined
  }
}

async function flushSink(sink: Sink): Promise<void> {
  try {
    await sink.flush?.()
  } catch (error) {
    warnOnce('logshake: sink failed', sink, error)
  }
}

/** Resolves when the sinks have written everything. It never rejects: a failure is reported like any other. */
export async function flush(): Promise<void> {
  // Promises first: an asynchronous sink may not have handed its record to a buffer yet.
  await Promise.all([...state.pending].filter(item => typeof item !== 'function'))
  const sinks = new Set([state.sink, ...state.pending].filter(item => typeof item === 'function'))
  await Promise.all([...sinks].map(flushSink))
}
