import { escapeControls } from '../safe-text.js'
import { classOf, errorKeys, isError, read, tagOf, unreadable } from './kinds.js'
import { cutString, MAX_DEPTH, MAX_ENTRIES, MAX_STRING, more, startWalk, type Walk } from './limits.js'

/** A JSON string. It also escapes what JSON allows but a terminal or a line splitter would act on. */
export function quote(text: string): string {
  if (text.length <= MAX_STRING && !/[^ !#-[\]-~]/.test(text)) return '"' + text + '"'
  return escapeControls(JSON.stringify(cutString(text)))
}

/** `,"key":value` for each key, as far as the limits allow. `label` gives the `,"key":`. */
export function members(
  owner: object,
  keys: readonly string[],
  walk: Walk,
  label: (key: string) => string = key => ',' + quote(key) + ':',
): string {
  let text = ''
  for (let index = 0; index < keys.length; index++) {
    if (index === MAX_ENTRIES || walk.room < 0) return `${text},"...":"${more(keys.length - index, 'item')}"`
    const key = keys[index]!
    const json = encode(read(owner, key), walk)
    walk.room -= key.length + 4
    if (json !== undefined) text += label(key) + json
  }
  return text
}

function items(count: number, walk: Walk, item: (index: number) => unknown): string {
  let text = '['
  for (let index = 0; index < count; index++) {
    if (index) text += ','
    if (index === MAX_ENTRIES || walk.room < 0) return `${text}"${more(count - index, 'item')}"]`
    text += encode(item(index), walk) ?? 'null'
    walk.room--
  }
  return text + ']'
}

function encodeError(error: Error, walk: Walk): string {
  const name = read(error, 'name')
  const keys = errorKeys(error)
  const type = encode(name === 'Error' ? classOf(error) || name : name, walk) ?? '"Error"'
  // `type` is pino's key for the class, so the error's own `type` moves aside.
  const label = (key: string): string => ',' + quote(/^_*type$/.test(key) ? '_' + key : key) + ':'
  return `{"type":${type}${members(error, ['message', 'stack', ...keys], walk, label)}}`
}

function encodeObject(value: object, walk: Walk): string | undefined {
  const plain = Object.getPrototypeOf(value) === Object.prototype
  const { toJSON } = value as { toJSON?: unknown }
  if (!plain && ArrayBuffer.isView(value) && 'length' in value) {
    // Before `toJSON`, with which a Buffer would copy all its bytes.
    return items(value.length as number, walk, index => read(value, index))
  }
  if (typeof toJSON === 'function') {
    const result: unknown = toJSON.call(value)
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
    if (Array.isArray(value)) return items(value.length, walk, index => read(value, index))
    if (isError(value)) return encodeError(value, walk)
    const tag = tagOf(value)
    if (tag === 'Map' || tag === 'Set') {
      const iterator = (value as Set<unknown>)[Symbol.iterator]()
      return items((value as Set<unknown>).size, walk, () => iterator.next().value)
    }
    if (tag === 'RegExp' || tag === 'URLSearchParams') return encode(String(value), walk)
    if (tag === 'Headers') return encode(Object.fromEntries(value as Headers), walk)
    if (/^(String|Number|Boolean|BigInt|Symbol)$/.test(tag)) return encode(value.valueOf(), walk)
  }
  return '{' + members(value, Object.keys(value), walk).slice(1) + '}'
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
    walk.room -= json === undefined ? 4 : json.length
    return json
  }
  walk.room -= 12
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
