import type { LogRecord, Sink } from '@logshake/runtime'
import { RECORD_KEYS, renamer, pinoLevel } from '../parts.js'
import { refuseIfEnded } from './ended.js'
import { flushThrough } from './flush.js'
import { checkLogger, forwardedRecord, plainData, LEVEL_METHODS, type LevelMethods } from './record.js'

export interface BunyanLogger extends LevelMethods<[data: object, format: string, message: string]> {
  serializers?: Record<string, unknown> | null | undefined
}

/** Forwards to a bunyan logger. Values go as they are where it has a serializer, else as plain data. */
export function toBunyan(logger: BunyanLogger): Sink {
  checkLogger('toBunyan', logger, LEVEL_METHODS, "bunyan.createLogger({ name: 'app' })")
  const rename = renamer([...RECORD_KEYS, 'pid', 'hostname', 'v', 'src'])
  const write = (record: LogRecord): void => {
    const level = pinoLevel(record.level)
    // Without arguments, a level method says whether it is on.
    if ((logger[level] as () => unknown)() === false) return
    refuseIfEnded(logger)
    const { data, message } = forwardedRecord(record, level, rename)
    const serialized = Object.keys(logger.serializers ?? {}).filter(key => Object.hasOwn(data, key))
    const live = Object.fromEntries(serialized.map(key => [key, data[key]]))
    for (const key of serialized) delete data[key]
    logger[level]({ ...plainData(data), ...live }, '%s', message)
  }
  return Object.assign(write, { flush: () => flushThrough(logger) })
}
