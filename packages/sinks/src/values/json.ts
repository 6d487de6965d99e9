import { unawaited } from '../unawaited.js'
import { httpSummary, isRequestCopy } from './http.js'
import { keyFormatter, type KeyFormatter, type KeyText, needsEscapes, quote } from './json-text.js'
import { classOf, errorKeys, isError, isMapLike, isObject, read, tagOf, unreadable } from './kinds.js'
import { MAX_DEPTH, MAX_ENTRIES, more, startWalk, type Walk } from './limits.js'

const plainKey = /* @__PURE__ */ keyFormatter(key => key)
// `type` is pino's key for an error's class, so the error's own `type` moves aside.
const errorKey = /* @__PURE__ */ keyFormatter(key => (/^_*type$/.test(key) ? '_' + key : key))

/** `,"key":value`, or `{"key":value` if it comes first. Empty for `undefined`. */
export function member(key: KeyText, value: unknown, walk: Walk, first: boolean): string {
  walk.charactersLeft -= key.later.length
  if (typeof value === 'string' && !needsEscapes(value)) {
    walk.charactersLeft -= value.length + 2
    return (first ? key.firstString : key.laterString) + value + '"'
  }
  const json = encode(value, walk)
  return json === undefined ? '' : (first ? key.first : key.later) + json
}

/** The `member` of each own key, as far as the limits allow. With `opens`, the first one opens the object. */
export function members(owner: object, walk: Walk, formatKey: KeyFormatter, opens = false): string {
  let text = ''
  let count = 0
  let keyText: KeyText | undefined
  // V8 reads `owner[key]` much faster in this form of loop than through `Object.keys` and `read`.
  for (const key in owner) {
    if (!Object.prototype.hasOwnProperty.call(owner, key)) continue
    if (count === MAX_ENTRIES || walk.charactersLeft < 0) {
      const cut = more(Object.keys(owner).length - count, 'item')
      return text + member(plainKey('...', undefined), cut, walk, opens)
    }
    count++
    let value: unknown
    try {
      value = (owner as Record<string, unknown>)[key]
    } catch (thrown) {
      value = unreadable(thrown)
    }
    keyText = formatKey(key, keyText)
    text += member(keyText, value, walk, opens)
    opens &&= text === ''
  }
  return text
}

/** `count` may be more than the list has, if it is only the start of something longer. */
function items(list: ArrayLike<unknown>, count: number, walk: Walk): string {
  let text = '['
  for (let index = 0; index < count; index++) {
    if (index) text += ','
    if (index === MAX_ENTRIES || walk.charactersLeft < 0) return `${text}"${more(count - index, 'item')}"]`
    text += encode(read(list, index), walk) ?? 'null'
    walk.charactersLeft--
  }
  return text + ']'
}

function firstItems(collection: Iterable<unknown>): unknown[] {
  const list: unknown[] = []
  for (const item of collection) if (list.push(item) === MAX_ENTRIES) break
  return list
}

function encodeError(error: Error, walk: Walk): string {
  const name = read(error, 'name')
  const type = encode(name === 'Error' ? classOf(error) || name : name, walk) ?? '"Error"'
  const texts = members({ message: read(error, 'message'), stack: read(error, 'stack') }, walk, errorKey)
  const keys = errorKeys(error)
  const others = keys.length
    ? members(Object.fromEntries(keys.map(key => [key, read(error, key)])), walk, errorKey)
    : ''
  return `{"type":${type}${texts}${others}}`
}

const encodeKeys = (value: object, walk: Walk): string => (members(value, walk, plainKey, true) || '{') + '}'

function encodeObject(value: object, walk: Walk): string | undefined {
  const { toJSON } = value as { toJSON?: unknown }
  if (toJSON === undefined && Array.isArray(value)) return items(value, value.length, walk)
  const plain = Object.getPrototypeOf(value) === Object.prototype
  if (toJSON === undefined && plain && !isRequestCopy(value)) return encodeKeys(value, walk)
  if (!plain && ArrayBuffer.isView(value) && 'length' in value) {
    // Before `toJSON`, with which a Buffer would copy all its bytes.
    return items(value as ArrayLike<unknown> & ArrayBufferView, value.length as number, walk)
  }
  const http = isError(value) ? undefined : httpSummary(value)
  if (http) return encode(http.fields, walk)
  if (typeof toJSON === 'function') {
    const result: unknown = unawaited(toJSON.call(value), 'toJSON')
    // An error's `toJSON` may hide secrets, so it is obeyed, but the stack and the cause stay.
    if (isError(value) && result !== value) {
      const { message, stack, cause } = value
      const kept = {
        type: classOf(value),
        message,
        stack,
        cause,
        ...(typeof result === 'object' ? result : { result }),
      }
      return encode(kept, walk)
    }
    if (result !== value) return encode(result, walk)
  }
  if (!plain) {
    if (Array.isArray(value)) return items(value, value.length, walk)
    if (isError(value)) return encodeError(value, walk)
    if (walk.mapsAsObjects && isMapLike(value)) {
      const entries = firstItems(value as Map<unknown, unknown>) as [unknown, unknown][]
      if (!entries.some(([key]) => isObject(key))) return encode(Object.fromEntries(entries), walk)
    }
    const tag = tagOf(value)
    if (tag === 'Map' || tag === 'Set') {
      return items(firstItems(value as Set<unknown>), (value as Set<unknown>).size, walk)
    }
    if (tag === 'RegExp' || tag === 'URLSearchParams') return encode(String(value), walk)
    if (tag === 'Headers') return encode(Object.fromEntries(value as Headers), walk)
    if (/^(String|Number|Boolean|BigInt|Symbol)$/.test(tag)) return encode(value.valueOf(), walk)
  }
  return encodeKeys(value, walk)
}

function encodePrimitive(value: unknown): string | undefined {
  switch (typeof value) {
    case 'string':
      return quote(value)
    case 'number':
      return Number.isFinite(value) ? '' + value : `"${value}"`
    case 'undefined':
      return undefined
    case 'function':
      return '"[Function]"'
    case 'bigint':
    case 'symbol':
      return quote(value.toString())
    default:
      return '' + value
  }
}

function encode(value: unknown, walk: Walk): string | undefined {
  if (typeof value !== 'object' || value === null) {
    const json = encodePrimitive(value)
    walk.charactersLeft -= json === undefined ? 4 : json.length
    return json
  }
  walk.charactersLeft -= 12
  if (walk.ancestors.includes(value)) return '"[Circular]"'
  if (walk.ancestors.length >= MAX_DEPTH) return '"[Too deep]"'
  walk.ancestors.push(value)
  try {
    return encodeObject(value, walk)
  } catch (thrown) {
    return encode(unreadable(thrown), walk)
  } finally {
    walk.ancestors.pop()
  }
}

/** Any value as valid JSON on one line, within the limits. Never throws. */
export const toJson = (value: unknown, walk: Walk = startWalk()): string => encode(value, walk) ?? 'null'
