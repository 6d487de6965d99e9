export type { LineSink, OutputOptions } from './output/line-sink.js'
export type { Stream } from './output/outlet.js'
export { textSink, type TextSinkOptions } from './text-sink.js'
