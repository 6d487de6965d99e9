import { classOf, isError, isMapLike, read, tagOf } from '../values/kinds.js'
import type { Graph, GraphNode } from './graph.js'
import { type CheckedRead, emptyHttpCopy } from './http-copy.js'

export const CENSOR = '[Redacted]'
export const UNCHECKED = '[Redacted: could not be checked]'

const define = (owner: object, key: PropertyKey, value: unknown, enumerable: boolean): void =>
  void Object.defineProperty(owner, key, { value, enumerable, writable: true, configurable: true })

/** A prototype with the name of the value's class and no methods: those could print the secret, or need `#members`. */
const emptyPrototype = (value: object, base: object): object =>
  Object.create(base, { constructor: { value: Object.defineProperty(() => {}, 'name', { value: classOf(value) }) } })

function emptyLike(node: GraphNode, checkedRead: CheckedRead): object {
  const { value } = node
  if (node.httpPaths) return emptyHttpCopy(node, checkedRead)
  if (Array.isArray(value)) return []
  if (tagOf(value) === 'Map' && isMapLike(value)) return new Map()
  if (tagOf(value) === 'Set') return new Set()
  if (isError(value)) {
    const error: Error = Object.setPrototypeOf(new Error(), emptyPrototype(value, Error.prototype))
    define(error, 'name', read(value, 'name'), false)
    return error
  }
  if (isMapLike(value) || /^(Object)?$/.test(classOf(value))) return {}
  return Object.create(emptyPrototype(value, Object.prototype))
}

const isListed = ({ value, httpPaths }: GraphNode, key: string, item: unknown): boolean =>
  !!httpPaths || isMapLike(value) || {}.propertyIsEnumerable.call(value, key) || (item === CENSOR && !isError(value))

/** A stack repeats the error's message, so hiding `message` hides it there too. */
function stackWithoutSecret({ entries, secrets }: GraphNode, stack: unknown): unknown {
  const message = secrets?.has('message') && entries.get('message')
  return message && typeof message === 'string' && typeof stack === 'string' ? stack.replace(message, CENSOR) : stack
}

/**
 * What goes on in place of each object that cannot go on as it is: a copy with its secrets hidden, or a note. The
 * copies refer to each other as the originals do.
 */
export function replacements(graph: Graph, roots: readonly object[], checkedRead: CheckedRead): Map<unknown, unknown> {
  const nodes = [...graph.needingCopies(roots)].map(value => graph.nodeOf(value))
  const copies = new Map<unknown, object | string>(
    nodes.map(node => [node.value, node.tooLarge ? UNCHECKED : emptyLike(node, checkedRead)]),
  )
  for (const node of nodes) {
    const { value, entries, jsonResult, secrets } = node
    const copy = copies.get(value)!
    if (typeof copy === 'string') continue
    for (const [key, original] of entries) {
      let item = secrets?.has(key) ? CENSOR : (copies.get(original) ?? original)
      if (key === 'stack') item = stackWithoutSecret(node, item)
      if (copy instanceof Map) copy.set(copies.get(key) ?? key, item)
      else if (copy instanceof Set) copy.add(item)
      else define(copy, key as string, item, isListed(node, key as string, item))
    }
    // What the original's `toJSON` leaves out stays out.
    if (jsonResult) define(copy, 'toJSON', () => copies.get(jsonResult) ?? jsonResult, false)
    else if (typeof read(value, 'toJSON') === 'function') define(copy, 'toJSON', () => copy, false)
  }
  return copies
}
