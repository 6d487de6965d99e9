import type { Fields, LevelName, LogRecord } from '@logshake/runtime'
import { formatMessage } from './format.js'
import { isError, isPlainObject, read } from './values/kinds.js'

/** A call's arguments, sorted for a structured log. */
export interface Parts {
  /** An object literal in first place, as in pino: fields for this call alone. */
  fields: Fields | undefined
  /** The first argument that is an error; failing that, an error in the field `err`. */
  error: Error | undefined
  message: string
}

function errField(bound: Fields, own: Fields | undefined): unknown {
  try {
    return own && 'err' in own ? own.err : bound.err
  } catch {
    return undefined
  }
}

export function partsOf(record: LogRecord): Parts {
  let { args } = record
  const fields = isPlainObject(args[0]) ? args[0] : undefined
  if (fields) args = args.slice(1)
  const omit = args.findIndex(isError)
  const candidate = omit >= 0 ? args[omit] : errField(record.fields, fields)
  const error = isError(candidate) ? candidate : undefined
  let message = omit === 0 ? formatMessage(args.slice(1)) : formatMessage(args, omit > 0 ? { omit } : undefined)
  if (error && !message) message = formatMessage([read(error, 'message')])
  return { fields, error, message }
}

/** The keys that a record itself fills in a structured log. */
export const RECORD_KEYS: string[] = ['level', 'levelName', 'time', 'name', 'labels', 'site', 'err', 'msg']

/**
 * Makes the function that moves a field out of a reserved key's way: `time` becomes `_time`. And `_time` becomes
 * `__time`, so that no two fields meet and a reader can undo it.
 */
export function renamer(reserved: readonly string[]): (key: string) => string {
  const pattern = RegExp(`^_*(?:${reserved.join('|')})$`)
  return key => (pattern.test(key) ? '_' + key : key)
}

/** pino and its kin have six levels. `verbose` is quieter than `debug`, so like `silly` it counts as `trace`. */
export const pinoLevel = (level: LevelName): Exclude<LevelName, 'verbose' | 'silly'> =>
  level === 'verbose' || level === 'silly' ? 'trace' : level
