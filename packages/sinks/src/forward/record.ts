import type { LogRecord } from '@logshake/runtime'
import { partsOf } from '../parts.js'
import { refuse } from '../report.js'
import { toJson } from '../values/json.js'
import { mergeFields } from '../values/kinds.js'
import { cutString } from '../values/limits.js'

/** A record as structured loggers take it. */
export interface ForwardedRecord {
  /** The keys of a JSON line, less the level, the time and the message. */
  data: Record<string, unknown>
  message: string
}

/** `level` is the level that the other logger gets; `rename` moves fields out of the way of its keys. */
export function forwardedRecord(record: LogRecord, level: string, rename: (key: string) => string): ForwardedRecord {
  const { fields = {}, error, message } = partsOf(record)
  const kept = Object.entries(mergeFields(record.fields, fields))
    .filter(([key, value]) => key !== 'err' || value !== error)
    .map(([key, value]) => [rename(key), value])
  const data = {
    ...(level !== record.level && { levelName: record.level }),
    ...(record.name && { name: record.name }),
    ...(record.labels.length > 0 && { labels: record.labels }),
    ...(record.site && { site: record.site }),
    ...Object.fromEntries(kept),
    ...(error && { err: error }),
  }
  return { data, message: cutString(message) }
}

/** The value as JSON has it: errors keep their stack and cause, and nothing in it can throw later. */
export const plainData = <Value>(value: Value): Value => JSON.parse(toJson(value))

/** Refuses a logger that lacks a method. `example` makes a right one. */
export function checkLogger(where: string, logger: unknown, methods: readonly string[], example: string): void {
  const missing = methods.find(name => typeof (logger as Record<string, unknown> | undefined)?.[name] !== 'function')
  if (missing) refuse(where, `the logger has no method ${missing}`, `Pass a logger, as in ${where}(${example})`)
}

export const LEVEL_METHODS = ['fatal', 'error', 'warn', 'info', 'debug', 'trace'] as const

export type LevelMethods<Args extends unknown[]> = Record<(typeof LEVEL_METHODS)[number], (...args: Args) => unknown>
