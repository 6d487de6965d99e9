import { classOf, isError, read, tagOf } from '../values/kinds.js'
import { type Graph, type GraphNode, isMapLike, isObject } from './graph.js'

const CENSOR = '[Redacted]'

const define = (owner: object, key: PropertyKey, value: unknown, enumerable: boolean): void =>
  void Object.defineProperty(owner, key, { value, enumerable, writable: true, configurable: true })

/** A prototype with the name of the value's class and no methods: those could print the secret, or need `#members`. */
const emptyPrototype = (value: object, base: object): object =>
  Object.create(base, { constructor: { value: { name: classOf(value) } } })

function emptyLike({ value }: GraphNode): object {
  if (Array.isArray(value)) return []
  if (tagOf(value) === 'Map') return new Map()
  if (tagOf(value) === 'Set') return new Set()
  if (isError(value)) {
    const error: Error = Object.setPrototypeOf(new Error(), emptyPrototype(value, Error.prototype))
    define(error, 'name', read(value, 'name'), false)
    return error
  }
  return isMapLike(value) || /^(Object)?$/.test(classOf(value))
    ? {}
    : Object.create(emptyPrototype(value, Object.prototype))
}

const isListed = (value: object, key: string, item: unknown): boolean =>
  isMapLike(value) || {}.propertyIsEnumerable.call(value, key) || (item === CENSOR && !isError(value))

/** Copies the objects that lead to a secret, and hides it. The copies refer to each other as the originals do. */
export function censoredCopies(graph: Graph, originals: Set<object>): Map<unknown, object> {
  const copies = new Map<unknown, object>([...originals].map(value => [value, emptyLike(graph.nodeOf(value))]))
  for (const value of originals) {
    const { entries, jsonResult, secrets } = graph.nodeOf(value)
    const copy = copies.get(value)!
    for (const [key, original] of entries) {
      const item = secrets?.has(key) ? CENSOR : (isObject(original) && copies.get(original)) || original
      if (copy instanceof Map) copy.set(key, item)
      else if (copy instanceof Set) copy.add(item)
      else define(copy, key as string, item, isListed(value, key as string, item))
    }
    // What the original's `toJSON` leaves out stays out.
    if (jsonResult) define(copy, 'toJSON', () => copies.get(jsonResult) ?? jsonResult, false)
    else if (typeof read(value, 'toJSON') === 'function') define(copy, 'toJSON', () => copy, false)
  }
  return copies
}
