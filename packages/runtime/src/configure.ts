import { applyFilter } from './filter.js'
import { updateMasks } from './masks.js'
import { refuse } from './problems.js'
import { shared } from './shared.js'
import { cutSinkLoops } from './sink-loops.js'
import type { Settings } from './types.js'

function setFilter(filter: string | undefined): void {
  shared.filter = filter
  updateMasks()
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

  let before: Settings | undefined = { filter: shared.filter, sink: shared.sink }
  if (sink) {
    shared.sink = sink
    cutSinkLoops()
  }
  if (filter !== undefined) setFilter(filter)
  return () => {
    if (before && sink) shared.sink = before.sink
    if (before && filter !== undefined) setFilter(before.filter)
    before = undefined
  }
}
