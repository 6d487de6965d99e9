import type { LogRecord, Sink } from '@logshake/runtime'
import { RECORD_KEYS, renamer, pinoLevel } from '../parts.js'
import { terminalSafe } from '../safe-text.js'
import { GUTTER } from '../text-line.js'
import { flushThrough, standardStreams } from './flush.js'
import { checkLogger, forwardedRecord, plainData, LEVEL_METHODS, type LevelMethods } from './record.js'

export interface Log4jsLogger extends LevelMethods<[message: string, data?: object]> {
  isLevelEnabled?(level: string): boolean
}

/** Forwards to a log4js logger: the message, then the fields as one object if there are any. */
export function toLog4js(logger: Log4jsLogger): Sink {
  checkLogger('toLog4js', logger, LEVEL_METHODS, "log4js.getLogger('app')")
  const rename = renamer(RECORD_KEYS.filter(key => key !== 'level' && key !== 'time' && key !== 'msg'))
  const write = (record: LogRecord): void => {
    const level = pinoLevel(record.level)
    if (logger.isLevelEnabled?.(level) === false) return
    const { data, message } = forwardedRecord(record, level, rename)
    const text = terminalSafe(message, GUTTER)
    // With a second argument, its layouts read the first as a format.
    if (Object.keys(data).length) logger[level](text.replaceAll('%', '%%'), plainData(data))
    else logger[level](text)
  }
  // A logger does not lead to its appenders, so only those that write to the console can be waited for.
  return Object.assign(write, { flush: () => flushThrough(...standardStreams()) })
}
