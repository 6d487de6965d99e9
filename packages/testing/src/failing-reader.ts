import { Readable } from 'node:stream'
import { setImmediate } from 'node:timers'
import { toBytes } from './bytes.js'
import { checkByteCount, errorFor } from './failure.js'
import { checkOptions } from './lifetime.js'

export interface FailingReaderOptions {
  /** How many bytes are given before reading fails. Default: all, so that it fails in place of ending. */
  afterBytes?: number
  /** What it fails with: an error, or a code such as `'ECONNRESET'`. Default `'EIO'`. */
  error?: Error | string
  /** Emit the error but stay open, and go on with the rest of the data. */
  once?: boolean
}

export interface FailingReader extends Readable {
  /** The error that it fails with. */
  readonly error: Error
}

/** A readable stream that gives its data up to a byte, and fails when that has been read. */
export function failingReader(data: string | Uint8Array, options: FailingReaderOptions = {}): FailingReader {
  const bytes = toBytes(data, 'failingReader')
  checkOptions(options, 'failingReader', ['afterBytes', 'error', 'once'])
  const { afterBytes = bytes.length, error: cause = 'EIO', once = false } = options
  checkByteCount(afterBytes)
  const error = errorFor(cause, 'failingReader')

  const end = (): void => {
    reader.push(bytes.subarray(afterBytes))
    reader.push(null)
  }
  let stage: 'fresh' | 'giving' | 'done' = 'fresh'
  // A stream drops what it holds when it fails, so the failure waits until the consumer has taken that.
  const failWhenEmpty = (): void => {
    if (stage !== 'giving' || reader.readableLength > 0) return
    stage = 'done'
    // In a later turn, so that a consumer such as `for await` has dealt with the data.
    setImmediate(() => {
      if (!once) return void reader.destroy(error)
      reader.emit('error', error)
      end()
    })
  }
  const reader: Readable = new Readable({
    read(): void {
      if (stage !== 'fresh') return
      stage = afterBytes > bytes.length ? 'done' : 'giving'
      reader.push(bytes.subarray(0, afterBytes))
      if (stage === 'done') end()
    },
  })
  const { read } = reader
  reader.read = (size?: number): unknown => {
    // Fewer bytes than were asked for are all that will come before the failure.
    const isShort = stage === 'giving' && size !== undefined && size > reader.readableLength
    const chunk: unknown = read.call(reader, isShort ? undefined : size)
    failWhenEmpty()
    return chunk
  }
  return Object.assign(reader, { error })
}
