// Node's `util.inspect` throws on some values, has no bound on keys and is not in browsers. This prints
// the common kinds as it does, on one line, and hands it the rest.
import { builtin } from '../host.js'
import { httpSummary } from './http.js'
import { classOf, errorKeys, isError, read, tagOf, unreadable } from './kinds.js'
import { MAX_DEPTH, MAX_ENTRIES, MAX_STRING, more, startWalk, type Walk } from './limits.js'

export const CUSTOM_INSPECT: symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')
const ESCAPES: Record<string, string> = { '\b': '\\b', '\t': '\\t', '\n': '\\n', '\f': '\\f', '\r': '\\r' }

function quote(text: string): string {
  if (text.length > MAX_STRING) return quote(text.slice(0, MAX_STRING)) + more(text.length - MAX_STRING, 'character')
  if (!/[^ -&(-[\]-~]/.test(text)) return `'${text}'`
  const mark = ["'", '"', '`'].find(each => !text.includes(each)) ?? "'"
  const escape = (char: string): string =>
    char === '\\' || char === mark
      ? '\\' + char
      : (ESCAPES[char] ?? '\\x' + char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0'))
  return mark + text.replace(mark === "'" ? /[\p{Cc}\\']/gu : /[\p{Cc}\\]/gu, escape) + mark
}

/** Prints up to `count` parts between brackets, as far as the limits allow. */
function list(open: string, close: string, count: number, walk: Walk, part: (index: number) => string): string {
  let text = ''
  for (let index = 0; index < count; index++) {
    text += index ? ', ' : ' '
    if (index === MAX_ENTRIES || walk.charactersLeft < 0) return `${open}${text}${more(count - index, 'item')} ${close}`
    text += part(index)
  }
  return count ? `${open}${text} ${close}` : open + close
}

/** As in `console.log`, a getter is named and not run. */
function property(owner: object, key: string | number, walk: Walk): string {
  const found = Object.getOwnPropertyDescriptor(owner, key)
  if (found && 'value' in found) return show(found.value, walk)
  walk.charactersLeft -= 10
  return found ? (found.get ? (found.set ? '[Getter/Setter]' : '[Getter]') : '[Setter]') : '<empty>'
}

const properties = (open: string, owner: object, keys: string[], walk: Walk): string =>
  list(open, '}', keys.length, walk, index => {
    const key = keys[index]!
    walk.charactersLeft -= key.length
    return `${/^[a-zA-Z_]\w{0,99}$/.test(key) ? key : quote(key)}: ${property(owner, key, walk)}`
  })

function showError(error: Error, walk: Walk): string {
  const [name, message, stack] = ['name', 'message', 'stack'].map(key => read(error, key))
  const words = typeof message === 'string' ? message : show(message, walk)
  const heading = (typeof name === 'string' ? name : 'Error') + (words && ': ' + words)
  // Only V8 starts a stack with the message, and then with the one that the error was made with.
  let text = typeof stack === 'string' && stack ? (stack.includes(words) ? stack : `${heading}\n${stack}`) : heading
  const type = classOf(error)
  if (type.endsWith('Error')) text = text.replace(/^Error\b/, () => (name === 'Error' ? type : 'Error'))
  walk.charactersLeft -= text.length
  const keys = errorKeys(error).filter(key => key !== 'name' || !text.startsWith(name as string))
  return keys.length ? properties(text + ' {', error, keys, walk) : text
}

export function showWithNode(value: object, walk: Walk): string | undefined {
  const options = { breakLength: Infinity, compact: true, maxArrayLength: MAX_ENTRIES, maxStringLength: MAX_STRING }
  const text = builtin('util')?.inspect(value, options)
  walk.charactersLeft -= text?.length ?? 0
  return text
}

function showObject(value: object, walk: Walk): string {
  const http = httpSummary(value)
  if (http) return show(http.fields, walk)
  const custom = CUSTOM_INSPECT in value && showWithNode(value, walk)
  if (custom) return custom
  if (Object.getPrototypeOf(value) === Object.prototype) return properties('{', value, Object.keys(value), walk)
  if (isError(value)) return showError(value, walk)
  const name = classOf(value)
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) {
    const length = value.length as number
    return list(name === 'Array' ? '[' : `${name}(${length}) [`, ']', length, walk, at => property(value, at, walk))
  }
  const tag = tagOf(value)
  if (tag === 'Map' || tag === 'Set') {
    const { size } = value as Set<unknown>
    const entries = (value as Set<unknown>).entries()
    return list(`${name}(${size}) {`, '}', size, walk, () => {
      const [key, item] = entries.next().value!
      return tag === 'Map' ? `${show(key, walk)} => ${show(item, walk)}` : show(item, walk)
    })
  }
  if (tag === 'Date') return (value as Date).toJSON() ?? 'Invalid Date'
  const keys = Object.keys(value)
  if (tag !== 'Object' && (tag === 'String' || !keys.length)) return showWithNode(value, walk) ?? String(value)
  return properties(name === 'Object' ? '{' : `${name || '[Object: null prototype]'} {`, value, keys, walk)
}

function showPrimitive(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'bigint') return value + 'n'
  if (typeof value !== 'function') return Object.is(value, -0) ? '-0' : String(value)
  const name = read(value, 'name')
  return name && typeof name === 'string' ? `[Function: ${name}]` : '[Function (anonymous)]'
}

function show(value: unknown, walk: Walk): string {
  if (typeof value !== 'object' || value === null) {
    const text = showPrimitive(value)
    walk.charactersLeft -= text.length + 2
    return text
  }
  walk.charactersLeft -= 16
  if (walk.ancestors.includes(value)) return '[Circular]'
  if (walk.ancestors.length >= MAX_DEPTH) return '[Too deep]'
  walk.ancestors.push(value)
  try {
    return showObject(value, walk)
  } catch (thrown) {
    const text = unreadable(thrown)
    walk.charactersLeft -= text.length
    return text
  } finally {
    walk.ancestors.pop()
  }
}

/** Any value as text for people, within the limits. Only a stack takes more than one line. Never throws. */
export const inspect = (value: unknown, walk: Walk = startWalk()): string => show(value, walk)
