import type { LogRecord, Sink } from '@logshake/runtime'
import { RECORD_KEYS, renamer, pinoLevel } from '../parts.js'
import { checkLogger, forwardedRecord, plainData, LEVEL_METHODS, type LevelMethods } from './record.js'

export interface PinoLogger extends LevelMethods<[data: object, message: string]> {
  isLevelEnabled?(level: string): boolean
  flush?(done: (error?: Error) => void): void
}

/** Forwards to a pino logger. Values go as they are, so that its serializers and redaction work. */
export function toPino(logger: PinoLogger): Sink {
  checkLogger('toPino', logger, LEVEL_METHODS, 'pino()')
  const rename = renamer([...RECORD_KEYS, 'pid', 'hostname'])
  const write = (record: LogRecord): void => {
    const level = pinoLevel(record.level)
    if (logger.isLevelEnabled?.(level) === false) return
    const { data, message } = forwardedRecord(record, level, rename)
    try {
      logger[level](data, message)
    } catch {
      // A getter or a proxy threw at pino.
      logger[level](plainData(data), message)
    }
  }
  const flush = (): Promise<void> =>
    new Promise((resolve, reject) => {
      if (logger.flush) logger.flush(error => (error ? reject(error) : resolve()))
      else resolve()
    })
  return Object.assign(write, { flush })
}
