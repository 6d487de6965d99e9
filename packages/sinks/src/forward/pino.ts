import type { LogRecord, Sink } from '@logshake/runtime'
import { pinoLevel, RECORD_KEYS, renamer } from '../parts.js'
import { isError, isObject } from '../values/kinds.js'
import { refuseIfEnded } from './ended.js'
import { flushThrough } from './flush.js'
import { bindingsRemover, configuredKeys, pinoMember } from './pino-internals.js'
import { pinoRedactor, redactMessage, redactRenamed } from './pino-redaction.js'
import { checkLogger, forwardedRecord, LEVEL_METHODS, type LevelMethods, plainData } from './record.js'
import { withShortHttp } from './short-http.js'

export interface PinoLogger extends LevelMethods<[data: object, message: string]> {
  isLevelEnabled?(level: string): boolean
  flush?(done: (error?: Error) => void): void
}

/** Forwards to a pino logger. Values go as they are, so that its serializers and redaction work. */
export function toPino(logger: PinoLogger): Sink {
  checkLogger('toPino', logger, LEVEL_METHODS, 'pino()')
  const errorKey = pinoMember<string>(logger, 'errorKey') ?? 'err'
  const rename = renamer([...RECORD_KEYS, 'pid', 'hostname', ...configuredKeys(logger)])
  const serializers = pinoMember<object>(logger, 'serializers') ?? {}
  const stream = pinoMember<object>(logger, 'stream')
  const withoutDoubles = bindingsRemover(logger)
  const redact = pinoRedactor(logger)

  const write = (record: LogRecord): void => {
    const level = pinoLevel(record.level)
    if (logger.isLevelEnabled?.(level) === false) return
    refuseIfEnded(stream)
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
  return Object.assign(write, { flush: () => flushThrough(stream ?? logger) })
}
