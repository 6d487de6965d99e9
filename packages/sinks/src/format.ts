// `logshake/terminal` and `logshake/testing` build on this file's exports.
import { unawaited } from './unawaited.js'
import { inspect } from './values/inspect.js'
import { toJson } from './values/json.js'
import { isError, tagOf, unreadable } from './values/kinds.js'
import { MAX_DEPTH, MAX_ENTRIES } from './values/limits.js'

export { wantsColors } from './colors.js'
export type { Writer, Stream } from './output/writer.js'
export { safeWriter } from './output/safe-writer.js'
export { escapeControls, terminalSafe } from './safe-text.js'

export interface FormatOptions {
  /** Prints the numbers that are arguments or fill `%s`, `%d`, `%i` or `%f`, such as an `Intl.NumberFormat`'s `format`. */
  formatNumber?: ((value: number | bigint) => string) | undefined
  /** The index of an argument to leave out, unless the format asks for it. */
  omit?: number | undefined
}

function plain(value: unknown, options: FormatOptions | undefined): string {
  if (typeof value === 'string') return value
  if (typeof value !== 'number' && typeof value !== 'bigint') return inspect(value)
  try {
    if (options?.formatNumber) return String(unawaited(options.formatNumber(value), 'formatNumber'))
  } catch {
    // The number is still worth printing.
  }
  return typeof value === 'number' && value !== 0 ? '' + value : inspect(value)
}

/** Whether `%s` should use the object's `toString`: only when it says more than the built-in ones. */
function printsItself(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value === 'function'
  if (isError(value) || value instanceof Date) return false
  const method: unknown = (value as Record<symbol, unknown>)[Symbol.toPrimitive] ?? value.toString
  return typeof method === 'function' && (tagOf(value) === 'URL' || !String(method).includes('[native code]'))
}

/** Enough of an array's text to read a number from. The whole of it can be too long to make. */
function leadingText(value: unknown, depth: number): string {
  if (!Array.isArray(value)) return String(value ?? '')
  return depth === MAX_DEPTH ? '' : leadingText(value[0], depth + 1) + (value.length > 1 ? ',' : '')
}

function substitute(letter: string, value: unknown, options: FormatOptions | undefined): string {
  try {
    if (letter === 's') return plain(printsItself(value) ? String(value) : value, options)
    if (letter === 'o' || letter === 'O') return inspect(value)
    if (letter === 'j') return value === undefined ? 'undefined' : toJson(value)
    if (letter === 'c') return ''
    if (typeof value === 'symbol') return 'NaN'
    if (typeof value === 'bigint' && letter !== 'f') return plain(value, options)
    if (ArrayBuffer.isView(value) && value.byteLength > MAX_ENTRIES) return 'NaN'
    if (Array.isArray(value)) value = leadingText(value, 0)
    return plain((letter === 'd' ? Number : letter === 'i' ? parseInt : parseFloat)(value as string), options)
  } catch (thrown) {
    return unreadable(thrown)
  }
}

/**
 * Joins arguments as `console.log` does: a first string is a format with `%s %d %i %f %j %o %O %c %%`.
 * Never throws. The result is not yet safe for a terminal: see `terminalSafe`.
 */
export function formatMessage(args: readonly unknown[], options?: FormatOptions): string {
  const format = args[0]
  let text = ''
  let next = 0
  try {
    if (typeof format === 'string') {
      if (args.length === 1) return format
      next = 1
      let copied = 0
      for (let at = format.indexOf('%'); at >= 0 && at < format.length - 1; at = format.indexOf('%', at + 2)) {
        const letter = format[at + 1]!
        if (letter === '%' || (next < args.length && 'sdifjoOc'.includes(letter))) {
          text += format.slice(copied, at) + (letter === '%' ? '%' : substitute(letter, args[next++], options))
          copied = at + 2
        }
      }
      text += format.slice(copied)
    }
    for (let started = next > 0; next < args.length; next++) {
      if (next === options?.omit) continue
      text += (started ? ' ' : '') + plain(args[next], options)
      started = true
    }
    return text
  } catch (thrown) {
    // The parts are longer than the longest string, or the stack was nearly full.
    return unreadable(thrown)
  }
}
