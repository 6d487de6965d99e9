import type { Fields, LevelName, LogRecord } from '../../runtime/dist/index.js'
import { builtin, hostProcess } from './host.js'
import { checkOptions } from './options.js'
import { type LineSink, lineSink, type OutputOptions } from './output/line-sink.js'
import { hasKey, partsOf, RECORD_KEYS, renamer } from './parts.js'
import { members, quote, toJson } from './values/json.js'
import { read, unreadable } from './values/kinds.js'
import { startWalk } from './values/limits.js'

export interface JsonSinkOptions extends OutputOptions {
  /** Put the process id on each line. */
  pid?: boolean | undefined
  /** Put the machine's name on each line. */
  hostname?: boolean | undefined
}

// Stored lines must stay readable: add keys to this format only under the renaming rule, and never change one.
const OPENINGS: Record<LevelName, string> = {
  fatal: '{"level":60,"time":',
  error: '{"level":50,"time":',
  warn: '{"level":40,"time":',
  info: '{"level":30,"time":',
  debug: '{"level":20,"time":',
  verbose: '{"level":10,"levelName":"verbose","time":',
  trace: '{"level":10,"time":',
  silly: '{"level":10,"levelName":"silly","time":',
}

function jsonFormatter({ pid, hostname }: JsonSinkOptions): (record: LogRecord) => string {
  const origin = { ...(pid && { pid: hostProcess()?.pid }), ...(hostname && { hostname: builtin('os')?.hostname() }) }
  const originJson = members(origin, Object.keys(origin), startWalk())
  const rename = renamer([...RECORD_KEYS, ...Object.keys(origin)])
  const label = (key: string): string => ',' + quote(rename(key)) + ':'

  const fieldsJson = (fields: Fields, overrides: Fields | undefined, error: Error | undefined): string => {
    try {
      let keys = Object.keys(fields)
      if (overrides) keys = keys.filter(key => !hasKey(overrides, key))
      if (error && read(fields, 'err') === error) keys = keys.filter(key => key !== 'err')
      return members(fields, keys, startWalk(), label)
    } catch (thrown) {
      return ',"...":' + quote(unreadable(thrown))
    }
  }

  return record => {
    const { fields, error, message } = partsOf(record)
    let line = (OPENINGS[record.level] ?? OPENINGS.info) + toJson(record.time) + originJson
    if (record.name) line += ',"name":' + quote(record.name)
    if (record.labels.length) line += ',"labels":' + toJson(record.labels)
    if (record.site) line += ',"site":' + toJson(record.site)
    line += fieldsJson(record.fields, fields, error)
    if (fields) line += fieldsJson(fields, undefined, error)
    if (error) line += ',"err":' + toJson(error)
    return line + ',"msg":' + quote(message) + '}\n'
  }
}

/**
 * Writes each record as one line of JSON that pino's tools read, to stdout by default.
 *
 * @example
 * configure({ sink: jsonSink() }) // {"level":30,"time":1767323045006,"name":"shop","order":7,"msg":"paid"}
 */
export function jsonSink(options: JsonSinkOptions = {}): LineSink {
  checkOptions('jsonSink', options, { pid: 'boolean', hostname: 'boolean' })
  return lineSink('jsonSink', options, 'stdout', jsonFormatter(options))
}
