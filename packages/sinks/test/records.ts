import type { LogRecord, Sink } from '@logshake/runtime'
import { jsonSink, type Stream, textSink } from '../src/index.js'

export const record = (args: unknown[], rest: Partial<LogRecord> = {}): LogRecord => ({
  time: 1767323045006,
  name: '',
  level: 'info',
  labels: [],
  args,
  fields: {},
  ...rest,
})

/** What a sink writes for one record. */
export function written(make: (stream: Stream) => Sink, input: LogRecord): string {
  let text = ''
  make({ write: chunk => (text += chunk) })(input)
  return text
}

export const asText = (input: LogRecord, options = {}) =>
  written(stream => textSink({ stream, time: false, level: false, colors: false, ...options }), input)

export const asJson = (input: LogRecord, options = {}) => written(stream => jsonSink({ stream, ...options }), input)

export function collector() {
  const records: LogRecord[] = []
  return Object.assign((input: LogRecord) => void records.push(input), { records })
}

export const boom = (): never => {
  throw new Error('boom')
}
