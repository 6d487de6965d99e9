import type { Relay } from './generated.js'
import { type LevelName, levels } from './levels.js'
import type { LogRecord, Sink } from './record.js'

type Print = (...args: unknown[]) => void

declare const console: { error: Print } & Partial<Record<LevelName, Print>>

export const printRecord = (
  { name, level, args: [...args], fields }: LogRecord,
  relay: Relay = (print, line) => print(...line),
): void => {
  let values = args.length - 1
  if (Object.keys(fields).length) args.push(fields)
  const isFormat = typeof args[0] === 'string'
  // The console would feed the fields to a placeholder that has no value, as in `GET /caf%c3%a9`. So each of those is
  // escaped, and in a message without any values every `%` is. It prints a lone string as it is.
  if (isFormat && (name || args.length > 1)) {
    args[0] = (args[0] as string).replace(values ? /%[%sdifjoOc]/g : /%/g, found =>
      found === '%%' || values-- > 0 ? found : '%' + found,
    )
  }
  // The name goes in through %s, so that it is never read as a format while the message still is.
  if (name) args.unshift(isFormat ? '[%s] ' + args.shift() : '[%s]', name)
  relay(console[levels[level] > levels.info ? 'debug' : level] ?? console.error, args)
}

/** The default sink: `[name] message fields`, through the console method that fits the level. */
export const consoleSink: Sink = record => printRecord(record)
