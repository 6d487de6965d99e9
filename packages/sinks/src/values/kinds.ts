import { cutString } from './limits.js'

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** The built-in kind, such as `Map` or `Date`. Unlike `instanceof`, it holds for values from another realm. */
export const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1)

/** The name of the object's class; empty if it has none. */
export function classOf(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name
  return typeof name === 'string' ? name : ''
}

export function isError(value: unknown): value is Error {
  try {
    if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) === Object.prototype) return false
    return value instanceof Error || tagOf(value) === 'Error'
  } catch {
    return false
  }
}

export const isMapLike = (value: object): boolean =>
  Symbol.iterator in value && /^(Map|Headers|URLSearchParams|FormData)$/.test(tagOf(value))

/** An object literal, from any realm, or an object without a prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  try {
    if (typeof value !== 'object' || value === null) return false
    const prototype: unknown = Object.getPrototypeOf(value)
    return prototype === Object.prototype || prototype === null || classOf(value) === 'Object'
  } catch {
    return false
  }
}

/** Stands for a value whose getter, `toJSON` or proxy threw. */
export function unreadable(thrown: unknown): string {
  try {
    return `[Unreadable: ${cutString(String(isError(thrown) ? thrown.message : thrown))}]`
  } catch {
    return '[Unreadable]'
  }
}

/** Reads a property that may throw. */
export function read(owner: object, key: PropertyKey): unknown {
  try {
    return (owner as Record<PropertyKey, unknown>)[key]
  } catch (thrown) {
    return unreadable(thrown)
  }
}

const UNLISTED_ERROR_KEYS = ['cause', 'errors', 'error', 'suppressed']

/** The keys of an error besides its message and stack, also those that are not enumerable. */
export function errorKeys(error: Error): string[] {
  const keys = Object.keys(error).filter(key => key !== 'message' && key !== 'stack')
  for (const key of UNLISTED_ERROR_KEYS) if (Object.hasOwn(error, key) && !keys.includes(key)) keys.push(key)
  return keys
}

/** `{ ...base, ...extra }` for objects that may throw when they are read. */
export function mergeFields(base: object, extra: object): Record<string, unknown> {
  try {
    // With the prototype stated, V8 does not clone `base`, which makes adding to it several times slower.
    return { __proto__: Object.prototype, ...base, ...extra }
  } catch {
    const entries = (owner: object): [string, unknown][] => {
      try {
        return Object.keys(owner).map(key => [key, read(owner, key)])
      } catch (thrown) {
        return [['...', unreadable(thrown)]]
      }
    }
    return Object.fromEntries([...entries(base), ...entries(extra)])
  }
}
