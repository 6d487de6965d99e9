import { MAX_ENTRIES } from '../values/limits.js'
import { childrenOf, type Graph, MAX_VISITS } from './graph.js'

/** Objects and keys that the whole search may count. After that it only keeps values of `SMALL` size. */
const SEARCH_VISITS = 4 * MAX_VISITS
const SMALL = 500
/** A list with more items is replaced as a whole, not item by item. */
const SHORT_LIST = 20

/**
 * Marks the values that hold too much to check, as deep down as it can: in `{ user: { id, rows } }` it marks a huge
 * `rows`, and keeps `user` and `id`.
 */
export function markLargeValues(graph: Graph, roots: readonly object[]): void {
  graph.visitsLeft = Infinity
  let left = SEARCH_VISITS
  /** Too large as a whole, so each value that they hold is judged on its own. */
  const opened = new Set<object>()

  const fits = (start: object): boolean => {
    const limit = left > 0 ? MAX_VISITS : SMALL
    const reached = new Set([start])
    let size = 0
    for (const value of reached) {
      const node = graph.nodeOf(value)
      size += node.entries.size + 1
      if (size > limit) break
      for (const child of childrenOf(node)) if (!opened.has(child)) reached.add(child)
    }
    left -= Math.min(size, limit)
    return size <= limit
  }

  const queue = new Set(roots)
  for (const value of queue) {
    if (fits(value)) continue
    const node = graph.nodeOf(value)
    const mayOpen = left > 0 || roots.includes(value)
    if (mayOpen && node.entries.size <= (Array.isArray(value) ? SHORT_LIST : MAX_ENTRIES)) {
      opened.add(value)
      for (const child of childrenOf(node)) queue.add(child)
    } else Object.assign(node, { tooLarge: true, entries: new Map(), jsonResult: undefined })
  }
  graph.visitsLeft = MAX_VISITS
}
