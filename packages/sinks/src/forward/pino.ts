import type { LogRecord, Sink } from '@logshake/runtime'
import { callFields, pinoLevel, RECORD_KEYS, renamer } from '../parts.js'
import { isError, isObject } from '../values/kinds.js'
import { flushThrough } from './flush.js'
import { bindingsRemover, configuredKeys, pinoMember, pinoRedactor } from './pino-internals.js'
import { checkLogger, forwardedRecord, LEVEL_METHODS, type LevelMethods, plainData } from './record.js'
import { withShortHttp } from './short-http.js'

export interface PinoLogger extends LevelMethods<[data: object, message: string]> {
  isLevelEnabled?(level: string): boolean
  flush?(done: (error?: Error) => void): void
}

type Redactor = (value: object) => object

/** Objects that become part of the message are text by the time pino sees them, too late for its `redact`. */
function redactMessage(record: LogRecord, redact: Redactor): LogRecord {
  const hasFields = callFields(record.args) !== undefined
  const errorAt = record.args.findIndex(isError)
  const isPrinted = (index: number): boolean => index !== errorAt && !(hasFields && index === 0)
  return { ...record, args: record.args.map((arg, index) => (isObject(arg) && isPrinted(index) ? redact(arg) : arg)) }
}

/** pino's `redact: ['name']` would miss a field that has become `_name`. */
function redactRenamed(data: Record<string, unknown>, rename: (key: string) => string, redact: Redactor): void {
  for (const key of Object.keys(data)) {
    const original = key.slice(1)
    if (rename(original) !== key) continue
    data[key] = (redact({ [original]: data[key] }) as Record<string, unknown>)[original]
  }
}

/** Forwards to a pino logger. Values go as they are, so that its serializers and redaction work. */
export function toPino(logger: PinoLogger): Sink {
  checkLogger('toPino', logger, LEVEL_METHODS, 'pino()')
  const errorKey = pinoMember<string>(logger, 'errorKey') ?? 'err'
  const rename = renamer([...RECORD_KEYS, 'pid', 'hostname', ...configuredKeys(logger)])
  const serializers = pinoMember<object>(logger, 'serializers') ?? {}
  const withoutDoubles = bindingsRemover(logger)
  const redact = pinoRedactor(logger)

  const write = (record: LogRecord): void => {
    const level = pinoLevel(record.level)
    if (logger.isLevelEnabled?.(level) === false) return
    const { data, message } = forwardedRecord(redact ? redactMessage(record, redact) : record, level, rename)
    if (redact) redactRenamed(data, rename, redact)
    if (isObject(data.err) && !isError(data.err)) {
      // It is serialized already. Without a class, pino keeps its `type` and does not write `Object`.
      data.err = Object.assign(Object.create(null), plainData(data.err))
    }
    if (errorKey !== 'err' && data.err && !(errorKey in data)) {
      data[errorKey] = data.err
      delete data.err
    }
    for (const key of Object.keys(data)) {
      // pino's serializer for errors copies all their keys, also the request in an HTTP client's error.
      if (key === 'err' || !Object.hasOwn(serializers, key)) data[key] = withShortHttp(data[key])
    }
    // A call with fields alone has no `msg` in pino.
    const text = (message || record.args.includes('') ? message : undefined) as string
    try {
      withoutDoubles(data)[level](data, text)
    } catch {
      // A getter or a proxy threw at pino.
      withoutDoubles(data)[level](plainData(data), text)
    }
  }
  return Object.assign(write, { flush: () => flushThrough(pinoMember(logger, 'stream') ?? logger) })
}
