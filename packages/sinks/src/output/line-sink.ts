import type { LogRecord, Sink } from '@logshake/runtime'
import { hostProcess } from '../host.js'
import { refuse } from '../report.js'
import { neverLogs } from '../wrap.js'
import { hasDescriptor } from './direct-writer.js'
import { atExit, cancelAtExit, isExiting } from './exit.js'
import { type FileWriter, fileWriter } from './file-writer.js'
import type { Writer, Stream } from './writer.js'
import { safeWriter } from './safe-writer.js'

export interface OutputOptions {
  /** Anything with `write(text)`. */
  stream?: Stream | undefined
  /** A file to append to, in place of a stream. It is made, with its folders. */
  file?: string | URL | undefined
  /** Collect up to this many characters before writing, for 100 ms at most. Default 0: write each line at once. */
  buffer?: number | undefined
}

/** A sink that writes lines. */
export interface LineSink extends Sink {
  flush(): Promise<void>
  /** Writes what is buffered and closes the `file`. A `stream` stays open. */
  close(): void
  /**
   * Opens the `file` again, after a rotation has renamed it. Without a `file` it only writes what is buffered.
   *
   * @example
   * process.on('SIGHUP', () => sink.reopen())
   */
  reopen(): void
}

const MAX_WAIT = 100

/** stdout or stderr; in a browser, the console. */
export const standardStream = (name: 'stdout' | 'stderr'): Stream =>
  hostProcess()?.[name] ?? { write: text => console.log('%s', text.slice(0, -1)) }

function open(where: string, { stream, file }: OutputOptions, standard: 'stdout' | 'stderr'): Writer {
  if (file === undefined) {
    if (stream === undefined || typeof stream?.write === 'function')
      return safeWriter(stream ?? standardStream(standard))
    refuse(where, 'the stream has no write method', "Pass one that has, or a path as { file: 'app.log' }")
  }
  if (stream !== undefined) refuse(where, 'both stream and file are given', 'Pass one, or make two sinks and tee them')
  try {
    return fileWriter(file)
  } catch (cause) {
    const problem = `cannot open ${String(file)} (${(cause as Error).message})`
    throw new Error(`logshake: ${where}: ${problem}. Pass a path that can be written, or a stream.`, { cause })
  }
}

const lossRecord = (count: number): LogRecord => ({
  time: Date.now(),
  name: 'logshake',
  level: 'warn',
  labels: [],
  args: ['the stream was read too slowly, and records were dropped'],
  fields: { dropped: count },
})

/** Writes each record as `format` gives it, with its line break, to where the options say. */
export function lineSink(
  where: string,
  options: OutputOptions,
  standard: 'stdout' | 'stderr',
  format: (record: LogRecord) => string,
): LineSink {
  const { buffer = 0 } = options
  if (!Number.isInteger(buffer) || buffer < 0) {
    refuse(where, `buffer is ${String(buffer)}`, 'Pass a number of characters, such as 4096, or 0 for none')
  }
  const writer: Writer & Partial<FileWriter> = open(where, options, standard)
  let text = ''
  let count = 0
  let dropped = 0
  let timer: ReturnType<typeof setTimeout> | undefined

  const send = (lines: string, records: number): void => {
    dropped = writer.write(dropped ? format(lossRecord(dropped)) + lines : lines) ? 0 : dropped + records
  }
  const sendBuffer = (): void => {
    const lines = text
    const records = count
    text = ''
    count = 0
    if (records || dropped) send(lines, records)
  }
  const sendNow = (): void => {
    clearTimeout(timer)
    cancelAtExit(sendNow)
    timer = undefined
    sendBuffer()
  }
  const collect = (record: LogRecord): void => {
    // Formatted first: a `toJSON` that logs may add to the text.
    const line = format(record)
    if (text.length + line.length > buffer) sendBuffer()
    text += line
    count++
    if (text.length >= buffer || record.level === 'fatal') sendBuffer()
    else if (timer === undefined) {
      if (isExiting()) return sendBuffer()
      timer = setTimeout(sendNow, MAX_WAIT)
      timer.unref?.()
      atExit(sendNow)
    }
  }

  const write = buffer ? collect : (record: LogRecord): void => send(format(record), 1)
  // The `write` of any other stream is the user's code.
  if (!options.stream || hasDescriptor(options.stream)) neverLogs(write)
  return Object.assign(write, {
    async flush(): Promise<void> {
      sendNow()
      await writer.flush()
      if (!dropped) return
      sendBuffer()
      await writer.flush()
    },
    close(): void {
      sendNow()
      writer.close?.()
    },
    reopen(): void {
      sendNow()
      writer.reopen?.()
    },
  })
}
