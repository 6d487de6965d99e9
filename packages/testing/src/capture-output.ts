import { interceptRecords, type RecordOptions, recordOptionNames } from './intercept-records.js'
import {
  type Captured,
  CapturedText,
  type CaptureOptions,
  captureOptionNames,
  demandCheck,
  startTranscript,
} from './captured.js'
import { interceptOutput } from './intercept-output.js'
import { type ContextAndOptions, checkOptions, type Restorable, splitArguments, startForTest } from './lifetime.js'
import type { Channel } from './transcript.js'

export interface OutputOptions extends CaptureOptions {
  /** Also take the records from their sinks, as `captureLogs` does; an object holds its options. */
  logs?: boolean | RecordOptions
}

/** Itself the merged output, in the order in which it was written. */
export interface OutputCapture extends Captured, Restorable {
  readonly stdout: Captured
  readonly stderr: Captured
  /** Empty without the `logs` option. */
  readonly logs: Captured
}

/** Captures what is written through `process.stdout`, `process.stderr` and the console. It must be checked. */
export function captureOutput(...args: ContextAndOptions<OutputOptions>): OutputCapture {
  const [test, options] = splitArguments(args, 'captureOutput', ['logs', ...captureOptionNames])
  const recordOptions = options.logs === true ? {} : options.logs || undefined
  checkOptions(recordOptions, 'captureOutput', recordOptionNames)
  const channels: Channel[] = recordOptions ? ['stdout', 'stderr', 'logs'] : ['stdout', 'stderr']
  const transcript = startTranscript(options)

  const start = (): (() => void) => {
    const restoreRecords = recordOptions && interceptRecords(recordOptions, (_, line) => transcript.add('logs', line))
    const restoreOutput = interceptOutput((stream, text) => transcript.add(stream, text))
    return () => {
      restoreOutput()
      restoreRecords?.()
    }
  }
  return Object.assign(
    new CapturedText(transcript, channels),
    startForTest(test, start, demandCheck(transcript, channels, captureOutput)),
    {
      stdout: new CapturedText(transcript, ['stdout']),
      stderr: new CapturedText(transcript, ['stderr']),
      logs: new CapturedText(transcript, ['logs']),
    },
  )
}
