import type { Relay } from './generated.js'
import { type LevelName, levels } from './levels.js'
import type { LogRecord, Sink } from './record.js'

type Print = (...args: unknown[]) => void

declare const console: { error: Print } & Partial<Record<LevelName, Print>>

export const printRecord = (
  { name, level, args: [...args], fields }: LogRecord,
  relay: Relay = (print, line) => print(...line),
): void => {
  // The name goes in through %s, so that it is never read as a format while the message still is.
  if (name) args.unshift(typeof args[0] === 'string' ? '[%s] ' + args.shift() : '[%s]', name)
  if (Object.keys(fields).length) args.push(fields)
  relay(console[levels[level] > levels.info ? 'debug' : level] ?? console.error, args)
}

/** The default sink: `[name] message fields`, through the console method that fits the level. */
export const consoleSink: Sink = record => printRecord(record)
