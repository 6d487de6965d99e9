import type { LevelName, LogRecord, Sink } from '@logshake/runtime'
import { RECORD_KEYS, renamer } from '../parts.js'
import { flushThrough } from './flush.js'
import { checkLogger, forwardedRecord, plainData } from './record.js'

export interface WinstonLogger {
  levels: Record<string, number>
  log(entry: { level: string; message: string }): unknown
  write?(entry: object): unknown
  defaultMeta?: object | null | undefined
}

/** Where a level goes when the logger lacks it, nearest first. These cover winston's npm, syslog and cli levels. */
const FALLBACK_LEVELS: Record<LevelName, string[]> = {
  fatal: ['crit', 'error'],
  error: [],
  warn: ['warning'],
  info: [],
  debug: [],
  verbose: ['trace', 'debug'],
  trace: ['silly', 'debug'],
  silly: ['trace', 'debug'],
}

function moveStackField(fields: object): object {
  const rename = renamer(['stack'])
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [rename(key), value]))
}

/** Forwards to a winston logger. Values go as plain data, because its formats may run after the call. */
export function toWinston(logger: WinstonLogger): Sink {
  checkLogger('toWinston', logger?.levels && logger, ['log'], 'winston.createLogger()')
  const rename = renamer([...RECORD_KEYS.filter(key => key !== 'time' && key !== 'msg'), 'message', 'timestamp'])
  const write = (record: LogRecord): void => {
    const level =
      [record.level, ...FALLBACK_LEVELS[record.level], 'info'].find(name => name in logger.levels) ?? record.level
    const { data, message } = forwardedRecord(record, level, rename)
    const fields = plainData(data)
    const stack = (fields.err as Partial<Error> | undefined)?.stack
    // winston's formats look for `stack` beside `message`.
    const entry = { ...logger.defaultMeta, ...(stack ? { ...moveStackField(fields), stack } : fields), level, message }
    // `log` would put `defaultMeta` over the fields, and then call `write`.
    if (logger.write) logger.write({ ...entry, [Symbol.for('level')]: level })
    else logger.log(entry)
  }
  return Object.assign(write, { flush: () => flushThrough(logger) })
}
