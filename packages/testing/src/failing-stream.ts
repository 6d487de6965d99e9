import { Writable } from 'node:stream'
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

const systemError = (code: string): Error => Object.assign(new Error(`${code}: failingStream failed`), { code })

/** A writable stream that fails after a number of bytes, on close, or both. */
export function failingStream(options: FailingStreamOptions = {}): FailingStream {
  checkOptions(options, 'failingStream', ['afterBytes', 'onClose', 'error', 'throws'])
  const { onClose = false, afterBytes = onClose ? Infinity : 0, error: cause = 'ENOSPC', throws = false } = options
  if (afterBytes !== Infinity && !(Number.isInteger(afterBytes) && afterBytes >= 0)) {
    throw new TypeError(`logshake: a stream cannot fail after ${afterBytes} bytes. Pass a whole number from 0.`)
  }
  const error = typeof cause === 'string' ? systemError(cause) : cause
  const accepted: Buffer[] = []
  let room = afterBytes

  const accept = (chunk: Buffer): Error | undefined => {
    const part = Buffer.from(chunk.subarray(0, room))
    accepted.push(part)
    room -= part.length
    return part.length < chunk.length ? error : undefined
  }
  // A throw from inside the stream would leave it waiting for ever, so with `throws` the failure is set aside.
  let setAside: Error | undefined
  const stream = new Writable({
    write(chunk: Buffer, _encoding, done): void {
      if (throws) setAside = accept(chunk)
      done(throws ? undefined : accept(chunk))
    },
    final: done => done(onClose ? error : setAside),
  })
  if (throws) {
    const { write } = stream
    stream.write = (...args: unknown[]): boolean => {
      const ready: boolean = Reflect.apply(write, stream, args)
      if (setAside) throw setAside
      return ready
    }
  }
  const close = (): Promise<void> => {
    stream.destroy()
    if (onClose && throws) throw error
    return onClose ? Promise.reject(error) : Promise.resolve()
  }
  return Object.defineProperties(Object.assign(stream, { error, close }), {
    bytes: { get: () => Buffer.concat(accepted) },
    text: { get: () => Buffer.concat(accepted).toString() },
  }) as FailingStream
}
