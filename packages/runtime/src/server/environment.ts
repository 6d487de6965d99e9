import { filterFromEnvironment } from '../environment.js'
import { expandExactSets } from '../exact-sets.js'
import { nodeProcess } from '../node.js'

/** From this major version on, Node prints a warning when `localStorage` is merely read. */
const NODE_WITH_STORAGE_WARNING = 25

/** The first filter, which may hold exact sets such as `(error|debug)`. */
export function filterFromServerEnvironment(): string {
  const node = nodeProcess()
  const hasStorageWarning = Number(node?.version?.match(/\d+/)) >= NODE_WITH_STORAGE_WARNING
  let filter: string | undefined
  try {
    filter = hasStorageWarning ? node!.env.LOGSHAKE : filterFromEnvironment()
  } catch {
    // The environment is forbidden.
  }
  return expandExactSets(filter ?? '')
}
