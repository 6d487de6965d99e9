import { escapeControls } from '../safe-text.js'
import { classOf, errorKeys, isError, read, tagOf, unreadable } from './kinds.js'
import { cutString, MAX_DEPTH, MAX_ENTRIES, MAX_STRING, more, startWalk, type Walk } from './limits.js'

function needsEscapes(text: string): boolean {
  // A loop beats the call into a regular expression only on short text.
  if (text.length > 16) return text.length > MAX_STRING || /[^ !#-[\]-~]/.test(text)
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code < 32 || code > 126 || code === 34 || code === 92) return true
  }
  return false
}

/** A JSON string. It also escapes what JSON allows but a terminal or a line splitter would act on. */
export const quote = (text: string): string =>
  needsEscapes(text) ? escapeControls(JSON.stringify(cutString(text))) : '"' + text + '"'

/** Gives the `"key":` for a key, after a comma unless it comes first. */
export type KeyFormatter = (key: string, first: boolean) => string

/** Makes a `KeyFormatter` that remembers its results: a program logs the same few keys again and again. */
export function keyFormatter(rename: (key: string) => string): KeyFormatter {
  const known = new Map<string, [first: string, later: string]>()
  return (key, first) => {
    let texts = known.get(key)
    if (!texts) {
      const quoted = quote(rename(key))
      texts = [quoted + ':', ',' + quoted + ':']
      if (known.size === 2000) known.clear()
      if (key.length < 100) known.set(key, texts)
    }
    return texts[first ? 0 : 1]
  }
}

const plainKey = /* @__PURE__ */ keyFormatter(key => key)
// `type` is pino's key for an error's class, so the error's own `type` moves aside.
const errorKey = /* @__PURE__ */ keyFormatter(key => (/^_*type$/.test(key) ? '_' + key : key))

/** `,"key":value` for each key, as far as the limits allow; without the first comma if they come `first`. */
export function members(
  owner: object,
  keys: readonly string[],
  walk: Walk,
  formatKey: KeyFormatter,
  first = false,
): string {
  let text = ''
  for (let index = 0; index < keys.length; index++) {
    if (index === MAX_ENTRIES || walk.charactersLeft < 0) {
      return `${text}${plainKey('...', first)}"${more(keys.length - index, 'item')}"`
    }
    const key = keys[index]!
    const json = encode(read(owner, key), walk)
    walk.charactersLeft -= key.length + 4
    if (json === undefined) continue
    text += formatKey(key, first) + json
    first = false
  }
  return text
}

function items(count: number, walk: Walk, item: (index: number) => unknown): string {
  let text = '['
  for (let index = 0; index < count; index++) {
    if (index) text += ','
    if (index === MAX_ENTRIES || walk.charactersLeft < 0) return `${text}"${more(count - index, 'item')}"]`
    text += encode(item(index), walk) ?? 'null'
    walk.charactersLeft--
  }
  return text + ']'
}

function encodeError(error: Error, walk: Walk): string {
  const name = read(error, 'name')
  const keys = errorKeys(error)
  const type = encode(name === 'Error' ? classOf(error) || name : name, walk) ?? '"Error"'
  return `{"type":${type}${members(error, ['message', 'stack', ...keys], walk, errorKey)}}`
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
  return '{' + members(value, Object.keys(value), walk, plainKey, true) + '}'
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
