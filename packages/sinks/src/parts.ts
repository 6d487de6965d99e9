import type { Fields, LevelName, LogRecord } from '@logshake/runtime'
import { formatMessage } from './format.js'
import { httpSummary } from './values/http.js'
import { CUSTOM_INSPECT } from './values/inspect.js'
import { isError, isObject, isPlainObject, mergeFields, read, tagOf } from './values/kinds.js'

/** A call's arguments, sorted for a structured log. */
export interface Parts {
  /** Fields for this call alone. */
  fields: Fields | undefined
  /** The first argument that is an error; failing that, an error in the field `err`. */
  error: Error | undefined
  message: string
}

const NO_FIELDS: Fields = {}

function errField(bound: Fields, own: Fields | undefined): unknown {
  try {
    return own && 'err' in own ? own.err : bound.err
  } catch {
    return undefined
  }
}

/** What pino's serializer makes of an error. Fastify and pino-http apply it before a sink sees the record. */
const isSerializedError = (value: unknown): value is Error =>
  isObject(value) && ['type', 'message', 'stack'].every(key => typeof read(value, key) === 'string')

/** Whether an instance's keys are its content. A list, a `Map`, a `Date` or one that prints itself is not. */
function isRecordLike(value: object): boolean {
  try {
    if (CUSTOM_INSPECT in value || (Symbol.iterator in value && tagOf(value) !== 'Object')) return false
    return tagOf(value) === 'Object' || Object.keys(value).length > 0
  } catch {
    return false
  }
}

/**
 * The fields that a call's first argument gives, as in pino: the keys of an object, `{ req }` for a request, `{ res }`
 * for a response, and none for a `null` before the message. Nothing if the argument is part of the message.
 */
export function callFields(args: readonly unknown[]): Fields | undefined {
  const first = args[0]
  if (!isObject(first)) return (first === null || first === undefined) && args.length > 1 ? NO_FIELDS : undefined
  if (isError(first)) return undefined
  const http = httpSummary(first)
  if (http) return { [http.key]: first }
  return isPlainObject(first) || isRecordLike(first) ? (first as Fields) : undefined
}

export function partsOf({ args, fields: bound }: LogRecord): Parts {
  let fields = callFields(args)
  let error: Error | undefined
  let message = ''
  const start = fields ? 1 : 0
  const text = args[start]
  if (typeof text === 'string' && args.length === start + 1) message = text
  else {
    let rest = fields ? args.slice(1) : args
    const at = rest.findIndex(isError)
    error = rest[at] as Error | undefined
    if (at === 0) rest = rest.slice(1)
    // `info(fields, undefined)` has no message, but `info(undefined)` prints its value.
    if (rest === args || rest.length > 1 || rest[0] !== undefined) {
      message = formatMessage(rest, at > 0 ? { omit: at } : undefined)
    } else if (fields && typeof read(fields, 'msg') === 'string') {
      const { msg, ...others } = mergeFields(fields, NO_FIELDS)
      if (typeof msg === 'string') [message, fields] = [msg, others]
    }
  }
  if (!error) {
    const field = errField(bound, fields)
    if (isError(field) || isSerializedError(field)) error = field
  }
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
  const stem = (key: string): string => key.replace(/^_+/, '')
  const stems = new Set(reserved.map(stem))
  return key => (stems.has(stem(key)) ? '_' + key : key)
}

/** pino and its kin have six levels. `verbose` is quieter than `debug`, so like `silly` it counts as `trace`. */
export const pinoLevel = (level: LevelName): Exclude<LevelName, 'verbose' | 'silly'> =>
  level === 'verbose' || level === 'silly' ? 'trace' : level
