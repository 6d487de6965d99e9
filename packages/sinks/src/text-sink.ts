import { wantsColors } from './colors.js'
import { checkOptions } from './options.js'
import { type LineSink, lineSink, type OutputOptions, standardStream } from './output/line-sink.js'
import { textFormatter, type TextOptions } from './text-line.js'

export interface TextSinkOptions extends OutputOptions, TextOptions {}

/**
 * Writes records as text for people, to stderr by default.
 *
 * @example
 * configure({ sink: textSink() }) // 2026-01-02T03:04:05.006Z INFO  [shop] paid order=7
 */
export function textSink(options: TextSinkOptions = {}): LineSink {
  checkOptions('textSink', options, {
    time: 'boolean or function',
    level: 'boolean or function',
    pid: 'boolean',
    name: 'boolean',
    labels: 'boolean',
    site: 'boolean',
    message: 'boolean',
    fields: 'boolean',
    prefix: 'string',
    suffix: 'string',
    colors: 'boolean',
    multiline: 'boolean',
    formatNumber: 'function',
  })
  const colors =
    options.colors ?? (options.file === undefined && wantsColors(options.stream ?? standardStream('stderr')))
  const format = textFormatter({ ...options, colors })
  return lineSink('textSink', options, 'stderr', record => format(record) + '\n')
}
