import { isError, isObject, read } from '../values/kinds.js'
import { replacements, UNCHECKED } from './copy.js'
import { addUnlisted, Graph } from './graph.js'
import type { CheckedRead } from './http-copy.js'
import { markLargeValues } from './large-values.js'
import { ANY, DEEP, type Path } from './paths.js'
import { mayShow, printedText } from './private-content.js'

/** The keys of an error that have another name in a line: ours, and pino's. */
const ERROR_KEYS_IN_LINES = new Map<unknown, string>([
  ['type', '_type'],
  ['errors', 'aggregateErrors'],
])

const matches = (step: Path['step'], owner: object, key: unknown): boolean =>
  typeof step !== 'string' ||
  step === (typeof key === 'number' ? String(key) : key) ||
  (step === ERROR_KEYS_IN_LINES.get(key) && isError(owner))

/** Marks the keys that a path leads to. Gives whether the values need copies for it. */
function markSecrets(graph: Graph, starts: Set<object>, path: Path): boolean {
  const { step, rest } = path
  const next = step === DEEP ? starts : new Set<object>()
  let found = false
  // `starts` grows in the loop: by the results of `toJSON`, and under `**` by all that can be reached.
  for (const value of starts) {
    const node = graph.nodeOf(value)
    if (node.jsonResult) starts.add(node.jsonResult)
    // A serializer may ask a request for a key that was not read here, such as `body`.
    if (node.httpPaths?.push(path) || node.tooLarge) found = true
    if (step !== ANY && step !== DEEP) addUnlisted(node, step)
    // Under `**`, the rest of the path starts at each of these objects anyway.
    if (node.hasPrivateContent && step !== DEEP && mayShow((node.text ??= printedText(value)), path)) {
      node.secrets ??= new Set()
      found = true
    }
    for (const [key, item] of node.entries) {
      if (step === DEEP && isObject(key)) next.add(key)
      if (!matches(step, value, key)) continue
      if (!rest && item !== undefined) {
        ;(node.secrets ??= new Set()).add(key)
        found = true
      } else if (isObject(item)) next.add(item)
    }
  }
  return (rest !== undefined && markSecrets(graph, next, rest)) || found
}

const checkedRead: CheckedRead = (owner, key, paths) => {
  try {
    const [holder] = censor([{ [key]: read(owner, key) }], paths, true)
    return isObject(holder) ? read(holder, key) : holder
  } catch {
    return UNCHECKED
  }
}

/**
 * The values with what the paths lead to hidden, and with requests and responses in their short form. Where the paths
 * lead to nothing it gives the same list, unless `alwaysShorten` is set.
 */
export function censor(values: unknown[], paths: readonly Path[], alwaysShorten: boolean = false): unknown[] {
  const graph = new Graph()
  const roots = values.filter(isObject)
  const check = (alwaysCopy: boolean): unknown[] => {
    if (!paths.filter(path => markSecrets(graph, new Set(roots), path)).length && !alwaysCopy) return values
    const copies = replacements(graph, roots, checkedRead)
    return values.map(value => copies.get(value) ?? value)
  }
  try {
    return check(alwaysShorten)
  } catch (error) {
    if (graph.visitsLeft >= 0) throw error
    markLargeValues(graph, roots)
    return check(true)
  }
}
