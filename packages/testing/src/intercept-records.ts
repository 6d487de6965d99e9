import { configure, type LogRecord, type Sink } from '@logshake/runtime'
import { state } from '@logshake/runtime/internal/state'
import { textFormatter, type TextOptions } from '@logshake/sinks/internal/text-line'
import { Layers } from './layers.js'

export interface RecordOptions {
  /** The filter while the capture lasts, such as `'all,+*'`. By default the filter stays as it is. */
  filter?: string
  /** How a record becomes text: a function, or the parts of `textSink`'s line. Time and site are off by default. */
  format?: TextOptions | ((record: LogRecord) => string)
}

export const recordOptionNames = ['filter', 'format'] as const

const sinks: Layers<Sink> = /* @__PURE__ */ new Layers(() => {
  const before = state.capture
  state.capture = record => sinks.newest?.(record)
  return () => void (state.capture = before)
})

/**
 * Gives `receive` every logger's records, until the returned function is called. The text is made at once,
 * because the program may change a logged object afterwards.
 */
export function interceptRecords(
  { filter, format }: RecordOptions,
  receive: (record: LogRecord, text: string) => void,
): () => void {
  const toText = typeof format === 'function' ? format : textFormatter({ time: false, site: false, ...format })
  const restoreFilter = configure({ filter })
  const restoreSinks = sinks.add(record => receive(record, toText(record) + '\n'))
  return () => {
    restoreSinks()
    restoreFilter()
  }
}
