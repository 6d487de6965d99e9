import { unawaited } from '../unawaited.js'
import { httpSummary } from '../values/http.js'
import { CUSTOM_INSPECT } from '../values/inspect.js'
import { errorKeys, isError, isMapLike, isObject, read, tagOf } from '../values/kinds.js'
import type { Path } from './paths.js'
import { hasPrivateContent } from './private-content.js'

/** An object as it was read, once, for one record. */
export interface GraphNode {
  value: object
  /** What it holds, by key. For a request or a response, what its short form holds. */
  entries: Map<unknown, unknown>
  /** The result of its `toJSON`, which can show what the entries do not. */
  jsonResult: object | undefined
  /** It may print more than its entries. */
  hasPrivateContent: boolean
  /** How Node prints such an object, once a path has led to it. */
  text: string | undefined
  /** The keys to hide. If there is a set, even an empty one, the object needs a copy. */
  secrets: Set<unknown> | undefined
  /** Only a request or a response has this: the paths that lead into it, for the keys outside its short form. */
  httpPaths: Path[] | undefined
  /** It holds more than can be checked, so none of it may go on. */
  tooLarge: boolean
}

/** How many objects and keys one check may read. */
export const MAX_VISITS = 200_000

/** Bytes and characters have no keys worth hiding. */
const isOpaque = (value: object): boolean => ArrayBuffer.isView(value) || value instanceof String

/** Printers ask an error for these, also where its class has them as getters. */
const ASKED_OF_ERRORS = ['name', 'cause', 'errors']

function keysOf(value: object): PropertyKey[] {
  const keys: PropertyKey[] = isError(value)
    ? ['message', 'stack', ...errorKeys(value), ...ASKED_OF_ERRORS.filter(key => isObject(read(value, key)))]
    : Object.keys(value)
  // The console prints these too. A custom `inspect` is left out, so that a copy does not have it.
  for (const key of Object.getOwnPropertySymbols(value)) {
    if (key !== CUSTOM_INSPECT && {}.propertyIsEnumerable.call(value, key)) keys.push(key)
  }
  return keys
}

function* entriesOf(value: object): Generator<[unknown, unknown]> {
  if (isMapLike(value)) return yield* value as Map<unknown, unknown>
  let index = 0
  if (tagOf(value) === 'Set') for (const item of value as Set<unknown>) yield [String(index++), item]
  else for (const key of keysOf(value)) yield [key, read(value, key)]
}

function readNode(value: object): GraphNode {
  const http = httpSummary(value)
  const entries = new Map<unknown, unknown>()
  let jsonResult: unknown
  let isPrivate = true
  try {
    if (!isOpaque(value)) {
      for (const [key, item] of entriesOf(http?.fields ?? value)) if (entries.set(key, item).size > MAX_VISITS) break
      if (!http) jsonResult = unawaited((value as { toJSON?(): unknown }).toJSON?.(), 'toJSON')
    }
    isPrivate = !http && hasPrivateContent(value)
  } catch {
    // It is then judged by its text.
  }
  return {
    value,
    entries,
    jsonResult: isObject(jsonResult) && jsonResult !== value ? jsonResult : undefined,
    hasPrivateContent: isPrivate,
    text: undefined,
    secrets: undefined,
    httpPaths: http && [],
    tooLarge: false,
  }
}

/** Adds a key that is not listed but can be asked for, such as a getter of the class. */
export function addUnlisted({ value, entries, httpPaths, tooLarge }: GraphNode, key: string): void {
  try {
    if (httpPaths || tooLarge || entries.has(key) || key === '__proto__' || key === 'length') return
    if (isOpaque(value) || isMapLike(value)) return
    const item = (value as Record<string, unknown>)[key]
    if (item && typeof item !== 'function') entries.set(key, item)
  } catch {
    // What cannot be read cannot be printed.
  }
}

/** The objects that a node holds, less those that are hidden. */
export function childrenOf({ entries, jsonResult, secrets }: GraphNode): object[] {
  const children = jsonResult ? [jsonResult] : []
  for (const [key, item] of entries) {
    if (isObject(key)) children.push(key)
    if (isObject(item) && !secrets?.has(key)) children.push(item)
  }
  return children
}

/** The objects of one record. */
export class Graph {
  /** Below zero, reading another object throws. */
  visitsLeft: number = MAX_VISITS
  readonly #nodes = new Map<object, GraphNode>()

  nodeOf(value: object): GraphNode {
    let node = this.#nodes.get(value)
    if (node) return node
    this.#nodes.set(value, (node = readNode(value)))
    this.visitsLeft -= node.entries.size + 1
    if (this.visitsLeft < 0) throw new RangeError('the record holds more than can be checked')
    return node
  }

  /** The objects that cannot go on as they are: those that lead to a secret, an HTTP message or a too large value. */
  needingCopies(roots: readonly object[]): Set<object> {
    const holders = new Map<object, object[]>(roots.map(root => [root, []]))
    const found = new Set<object>()
    // A Map or a Set that grows in a loop is walked to its end, so these need no recursion.
    for (const value of holders.keys()) {
      const node = this.nodeOf(value)
      if (node.secrets || node.httpPaths || node.tooLarge) found.add(value)
      for (const child of childrenOf(node)) if (!holders.get(child)?.push(value)) holders.set(child, [value])
    }
    for (const value of found) for (const holder of holders.get(value)!) found.add(holder)
    return found
  }
}
