import { read } from '../values/kinds.js'
import type { GraphNode } from './graph.js'
import type { Path } from './paths.js'

/** Gives `owner[key]` with the secrets hidden that the paths, which start at `owner`, lead to. */
export type CheckedRead = (owner: object, key: string, paths: readonly Path[]) => unknown

/** Node's internals and the second copies of the headers: `_header`, `rawHeaders`, `headersDistinct`. */
const WITHHELD = /^(_|raw|headersDistinct$)/

/**
 * An object to fill with the short form of a request or a response. Another logger's serializer may ask it for more,
 * such as `req.user`: that is read from the original, and checked, only then.
 */
export function emptyHttpCopy({ value, httpPaths }: GraphNode, checkedRead: CheckedRead): object {
  const get = (plain: object, key: string | symbol, copy: Record<string, unknown>): unknown => {
    if (typeof key === 'symbol' || key in plain) return Reflect.get(plain, key, copy)
    if (WITHHELD.test(key)) return undefined
    const item = read(value, key)
    if (typeof item === 'function') return key === 'getHeaders' ? () => copy.headers : undefined
    if (item && (key === 'socket' || key === 'connection')) {
      return { remoteAddress: copy.remoteAddress, remotePort: copy.remotePort }
    }
    return item === undefined ? item : checkedRead(value, key, httpPaths!)
  }
  return Object.create(new Proxy({}, { get }))
}
