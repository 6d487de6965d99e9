import type { LevelName, Sink } from '@logshake/runtime'
import { RECORD_KEYS, renamer } from '../parts.js'
import { checkLogger, forwardedRecord, plainData } from './record.js'

export interface WinstonLogger {
  levels: Record<string, number>
  log(entry: { level: string; message: string }): unknown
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

/** Forwards to a winston logger. Values go as plain data, because its formats may run after the call. */
export function toWinston(logger: WinstonLogger): Sink {
  checkLogger('toWinston', logger?.levels && logger, ['log'], 'winston.createLogger()')
  const rename = renamer([...RECORD_KEYS.filter(key => key !== 'time' && key !== 'msg'), 'message', 'timestamp'])
  return record => {
    const level =
      [record.level, ...FALLBACK_LEVELS[record.level], 'info'].find(name => name in logger.levels) ?? record.level
    const { data, message } = forwardedRecord(record, level, rename)
    logger.log({ ...plainData(data), level, message })
  }
}
