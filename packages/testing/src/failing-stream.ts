import { Writable } from 'node:stream'
import { checkByteCount, errorFor } from './failure.js'
import { checkOptions } from './lifetime.js'

export interface FailingStreamOptions {
  /** How many bytes are accepted before writing fails. Default 0, or no limit with `onClose`. */
  afterBytes?: number
  /** Fail in `end()` and `close()`. */
  onClose?: boolean
  /** What it fails with: an error, or a code such as `'EPIPE'`. Default `'ENOSPC'`. */
  error?: Error | string
  /** Throw from `write()` and `close()`, as synchronous writers do, in place of reporting as Node's streams do. */
  throws?: boolean
  /** Fail only the first time, and work from then on, to test a retry. */
  once?: boolean
}

export interface FailingStream extends Writable {
  /** The bytes accepted so far, with the part of the failed write that still fitted. */
  readonly bytes: Buffer
  /** `bytes` as UTF-8. */
  readonly text: string
  /** The error that it fails with. */
  readonly error: Error
  /** Closes it as a file handle is closed: a failure rejects or, with `throws`, is thrown. */
  close(): Promise<void>
}

type WriteCallback = (error?: Error | null) => void

/** A writable stream that fails after a number of bytes, on close, or both. */
export function failingStream(options: FailingStreamOptions = {}): FailingStream {
  checkOptions(options, 'failingStream', ['afterBytes', 'onClose', 'error', 'throws', 'once'])
  const {
    onClose = false,
    afterBytes = onClose ? Infinity : 0,
    error: cause = 'ENOSPC',
    throws = false,
    once = false,
  } = options
  checkByteCount(afterBytes)
  const error = errorFor(cause, 'failingStream')
  const accepted: Buffer[] = []
  let room = afterBytes

  let hasFailed = false
  const fail = (): Error | undefined => {
    if (once && hasFailed) return undefined
    hasFailed = true
    if (once) room = Infinity
    return error
  }
  const accept = (chunk: Buffer): Error | undefined => {
    const part = Buffer.from(chunk.subarray(0, room))
    accepted.push(part)
    room -= part.length
    return part.length < chunk.length ? fail() : undefined
  }
  // Node's streams are dead after an error, and a throw from inside one leaves it waiting for ever. So with `once` or
  // `throws` the stream is told of no failure, and `write` reports it.
  const reportsItself = once || throws
  let failure: Error | undefined
  const stream = new Writable({
    write(chunk: Buffer, _encoding, done): void {
      failure = accept(chunk)
      done(reportsItself ? undefined : failure)
    },
    final: done => done(onClose ? fail() : once ? undefined : failure),
  })
  if (reportsItself) {
    const { write } = stream
    stream.write = (...args: unknown[]): boolean => {
      const callback = !throws && typeof args.at(-1) === 'function' ? (args.pop() as WriteCallback) : undefined
      // Node calls it in a later tick, when `failed` is known.
      const report: WriteCallback = other => {
        callback?.(failed ?? other)
        if (failed) stream.emit('error', failed)
      }
      if (once) failure = undefined
      const ready: boolean = Reflect.apply(write, stream, throws ? args : [...args, report])
      const failed = failure
      if (failed && throws) throw failed
      return ready
    }
  }
  const close = (): Promise<void> => {
    stream.destroy()
    const failed = onClose ? fail() : undefined
    if (failed && throws) throw failed
    return failed ? Promise.reject(failed) : Promise.resolve()
  }
  return Object.defineProperties(Object.assign(stream, { error, close }), {
    bytes: { get: () => Buffer.concat(accepted) },
    text: { get: () => Buffer.concat(accepted).toString() },
  }) as FailingStream
}
