import type { LogRecord } from '@logshake/runtime'
import {
  type Captured,
  CapturedText,
  type CaptureOptions,
  captureOptionNames,
  demandCheck,
  startTranscript,
} from './captured.js'
import { interceptRecords, type RecordOptions, recordOptionNames } from './intercept-records.js'
import { type ContextAndOptions, type Restorable, splitArguments, startForTest } from './lifetime.js'
import type { Transcript } from './transcript.js'

export interface LogsOptions extends CaptureOptions, RecordOptions {}

export interface LogsCapture extends Captured, Restorable {
  /** The records, as a sink would have got them. Reading them counts as a check. */
  readonly records: LogRecord[]
}

class CapturedRecords extends CapturedText {
  readonly #transcript: Transcript
  readonly #records: LogRecord[]

  constructor(transcript: Transcript, records: LogRecord[]) {
    super(transcript, ['logs'])
    this.#transcript = transcript
    this.#records = records
  }

  get records(): LogRecord[] {
    this.#transcript.markChecked(['logs'])
    return this.#records
  }

  override clear(): void {
    super.clear()
    this.#records.length = 0
  }
}

/** Takes the records of every logger in place of their sinks. It must be checked. */
export function captureLogs(...args: ContextAndOptions<LogsOptions>): LogsCapture {
  const [test, options] = splitArguments(args, 'captureLogs', [...recordOptionNames, ...captureOptionNames])
  const transcript = startTranscript(options)
  const records: LogRecord[] = []
  const start = (): (() => void) =>
    interceptRecords(options, (record, line) => {
      records.push(record)
      transcript.add('logs', line)
    })
  return Object.assign(
    new CapturedRecords(transcript, records),
    startForTest(test, start, demandCheck(transcript, ['logs'], captureLogs)),
  )
}
