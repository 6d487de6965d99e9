import { errorKeys, isError, read, tagOf } from '../values/kinds.js'

/** An object as it was read, once, for one record. */
export interface GraphNode {
  value: object
  /** What it holds, by key. */
  entries: Map<unknown, unknown>
  /** The result of its `toJSON`, which can show what the entries do not. */
  jsonResult: object | undefined
  /** The keys to hide. */
  secrets: Set<unknown> | undefined
}

const MAX_VISITS = 200_000

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** Bytes and characters have no keys worth hiding. */
const isOpaque = (value: object): boolean => ArrayBuffer.isView(value) || value instanceof String

export const isMapLike = (value: object): boolean => /^(Map|Headers|URLSearchParams)$/.test(tagOf(value))

function* entriesOf(value: object): Generator<[unknown, unknown]> {
  if (isMapLike(value)) return yield* value as Map<unknown, unknown>
  let index = 0
  if (tagOf(value) === 'Set') for (const item of value as Set<unknown>) yield [String(index++), item]
  else {
    for (const key of isError(value) ? ['message', 'stack', ...errorKeys(value)] : Object.keys(value)) {
      yield [key, read(value, key)]
    }
  }
}

/** Adds a key that is not listed but can be asked for, as pino's serializers ask a request for `headers`. */
export function addUnlisted({ value, entries }: GraphNode, key: string): void {
  try {
    if (entries.has(key) || key === '__proto__' || key === 'length' || isOpaque(value) || isMapLike(value)) return
    const item = (value as Record<string, unknown>)[key]
    if (item && typeof item !== 'function') entries.set(key, item)
  } catch {
    // What cannot be read cannot be printed.
  }
}

/** The objects of one record. */
export class Graph {
  readonly nodes: Map<object, GraphNode> = new Map()
  #visits = 0

  nodeOf(value: object): GraphNode {
    let node = this.nodes.get(value)
    if (node) return node
    this.nodes.set(value, (node = { value, entries: new Map(), jsonResult: undefined, secrets: undefined }))
    try {
      if (!isOpaque(value)) {
        for (const [key, item] of entriesOf(value)) {
          if (++this.#visits > MAX_VISITS) break
          node.entries.set(key, item)
        }
        const result = (value as { toJSON?(): unknown }).toJSON?.()
        if (isObject(result) && result !== value) node.jsonResult = result
      }
    } catch {
      // What cannot be read here cannot be printed either.
    }
    if (++this.#visits > MAX_VISITS) throw new RangeError('the record holds more than can be checked')
    return node
  }

  /** The objects from which a secret can be reached, by whatever way. */
  leadingToSecrets(roots: readonly object[]): Set<object> {
    const holders = new Map<object, object[]>(roots.map(root => [root, []]))
    const found = new Set<object>()
    // A Map or a Set that grows in a loop is walked to its end, so these need no recursion.
    for (const value of holders.keys()) {
      const { entries, jsonResult, secrets } = this.nodeOf(value)
      if (secrets) found.add(value)
      for (const [key, item] of [...entries, [undefined, jsonResult]]) {
        if (!isObject(item) || secrets?.has(key)) continue
        if (!holders.get(item)?.push(value)) holders.set(item, [value])
      }
    }
    for (const value of found) for (const holder of holders.get(value)!) found.add(holder)
    return found
  }
}
