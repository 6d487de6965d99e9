import type { LevelName, LogRecord } from '@logshake/runtime'
import { builtin, hostProcess } from './host.js'
import { fieldsFormatter } from './json-fields.js'
import { checkOptions } from './options.js'
import { type LineSink, lineSink, type OutputOptions } from './output/line-sink.js'
import { partsOf, RECORD_KEYS, renamer } from './parts.js'
import { flat, quote } from './values/json-text.js'
import { toJson } from './values/json.js'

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
  const originJson = toJson(origin).slice(1, -1).replace(/^"/, ',"')
  const fieldsJson = fieldsFormatter(renamer([...RECORD_KEYS, ...Object.keys(origin)]))
  // Most records share their millisecond and their logger with the one before.
  let last = { level: '', time: NaN, name: '', head: '' }

  return record => {
    const { level, time, name } = record
    const { fields, error, message } = partsOf(record)
    if (time !== last.time || level !== last.level || name !== last.name) {
      const head = (OPENINGS[level] ?? OPENINGS.info) + toJson(time) + originJson
      last = { level, time, name, head: flat(name ? head + ',"name":' + toJson(name) : head) }
    }
    let line = last.head
    if (record.labels.length) line += ',"labels":' + toJson(record.labels)
    if (record.site) line += ',"site":' + toJson(record.site)
    line += fieldsJson(record.fields, fields, error)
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
