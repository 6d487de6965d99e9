import type { Fields, LevelName, LogRecord } from '@logshake/runtime'
import { formatMessage } from './format.js'
import { hostProcess } from './host.js'
import { callFields } from './parts.js'
import { escapeControls, terminalSafe } from './safe-text.js'
import { unawaited } from './unawaited.js'
import { inspect } from './values/inspect.js'
import { mergeFields, read } from './values/kinds.js'
import { cutString, MAX_ENTRIES, more, startWalk } from './values/limits.js'

/** The parts of a line of text. All are on by default, except `pid`. */
export interface TextOptions {
  /** ISO 8601 in UTC, or what the function makes of epoch milliseconds. */
  time?: boolean | ((time: number) => string) | undefined
  /** The level in capitals, or what the function makes of its name. */
  level?: boolean | ((level: LevelName) => string) | undefined
  pid?: boolean | undefined
  name?: boolean | undefined
  labels?: boolean | undefined
  site?: boolean | undefined
  message?: boolean | undefined
  fields?: boolean | undefined
  /** Your own text for the start of each record. It is not escaped. */
  prefix?: string | undefined
  /** Your own text for the end of each record. It is not escaped. */
  suffix?: string | undefined
  /** Default: on a terminal, obeying `NO_COLOR` and `FORCE_COLOR`. */
  colors?: boolean | undefined
  /** `false` shows line breaks as `\n`, so that each record is one line. */
  multiline?: boolean | undefined
  /** Prints the numbers in the message, such as an `Intl.NumberFormat`'s `format`. */
  formatNumber?: ((value: number | bigint) => string) | undefined
}

/** Starts each further line of a record, so that no logged text can pass for a record of its own. */
export const GUTTER = '  | '
const DIM = 2
const CYAN = 36
const LEVEL_COLORS = { fatal: 35, error: 31, warn: 33, info: 32, debug: 34, verbose: 90, trace: 90, silly: 90 }

const isWord = (value: unknown): value is string =>
  typeof value === 'string' && value.length < 1000 && /^[\w.:/@+-]+$/.test(value)

function formatFields(fields: Fields): string {
  const keys = Object.keys(fields)
  const walk = startWalk()
  const pairs: string[] = []
  for (const key of keys) {
    if (pairs.length === MAX_ENTRIES || walk.charactersLeft < 0) {
      pairs.push(more(keys.length - pairs.length, 'item'))
      break
    }
    const value = read(fields, key)
    pairs.push(`${isWord(key) ? key : inspect(key, walk)}=${isWord(value) ? value : inspect(value, walk)}`)
  }
  return pairs.join(' ')
}

/** Makes the function that turns a record into safe text, without a final line break. */
export function textFormatter(options: TextOptions): (record: LogRecord) => string {
  const { time = true, level = true, name = true, labels = true, site = true, message = true, fields = true } = options
  const { pid, prefix, suffix, colors, multiline = true } = options
  const formatOptions = { formatNumber: options.formatNumber }
  const safe = multiline ? (text: string): string => terminalSafe(text, GUTTER) : escapeControls
  const formatTime = time === true ? (at: number): string => new Date(at).toISOString() : time
  const formatLevel = level === true ? (word: string): string => word.toUpperCase().padEnd(5) : level

  return record => {
    let line = ''
    const add = (text: string | undefined, color?: number): void => {
      if (text) line += (line && ' ') + (colors && color ? `\x1b[${color}m${text}\x1b[0m` : text)
    }
    const own = typeof record.args[1] === 'string' ? callFields(record.args) : undefined

    add(prefix)
    if (formatTime) add(unawaited(formatTime(record.time), 'the option time'), DIM)
    if (formatLevel) add(unawaited(formatLevel(record.level), 'the option level'), LEVEL_COLORS[record.level])
    if (pid && hostProcess()?.pid) add(`(${hostProcess()!.pid})`, DIM)
    if (name && record.name) add(escapeControls(`[${record.name}]`), CYAN)
    if (labels) for (const label of record.labels) add(escapeControls('#' + label), CYAN)
    if (site && record.site) add(escapeControls(`${record.site.file}:${record.site.line}:${record.site.column}`), DIM)
    if (message) add(safe(cutString(formatMessage(own ? record.args.slice(1) : record.args, formatOptions))))
    if (fields) add(safe(formatFields(own ? mergeFields(record.fields, own) : record.fields)), DIM)
    add(suffix)
    return line
  }
}
