// Node queues what is written to a file stream or a full pipe, without bound, and drops the queue at exit.
// For those streams the text goes straight to the descriptor.
// oxlint-disable-next-line no-restricted-imports -- only a type
import type { WriteStream } from 'node:fs'
import { builtin } from '../host.js'
import { blockingWrite, pause } from './descriptor.js'
import { atExit, cancelAtExit, isExiting } from './exit.js'
import { isStandard, MAX_BACKLOG, type Writer, reportFailure, type Stream } from './writer.js'
import { streamWriter } from './stream-writer.js'

type DescriptorStream = WriteStream & {
  fd: number | null
  flags?: string | number
  mode?: number
  start?: number
  _handle?: { setBlocking?(blocking: boolean): void }
}

/** Whether writing to the stream's descriptor is the same as writing to the stream. */
export function hasDescriptor(stream: Stream): stream is DescriptorStream {
  const fs = builtin('fs')
  if (!fs) return false
  // A terminal is written at once anyway, and on Windows it needs the stream's own encoding.
  if (isStandard(stream)) return !stream.isTTY
  const file = stream as DescriptorStream
  return file._write === fs.WriteStream.prototype._write && file.start === undefined
}

/** Whether the program has replaced `write`, as a test's spy does. `writeFast` is Bun's own. */
const isReplaced = (stream: Stream): boolean =>
  stream.write !== Object.getPrototypeOf(stream).write && stream.write.name !== 'writeFast'

/** Opens a stream's file now. A stream opens its own in the background, which is too late at exit. */
function openEarly(stream: DescriptorStream): number {
  const { flags = 'w' } = stream
  // With the flag `w`, the stream's own open would erase our lines. Let it finish if it has begun; else make it append.
  pause(20)
  stream.flags = 'a'
  const fs = builtin('fs')!
  const fd = fs.openSync(stream.path, typeof flags === 'string' ? flags.replace('x', '') : flags, stream.mode)
  stream.once('close', () => fs.close(fd, () => {}))
  return fd
}

export function directWriter(stream: DescriptorStream): Writer {
  const standard = isStandard(stream)
  const writeAll = blockingWrite(stream)
  // For stdout this is made only when needed: its error listener would also hide the program's own failed writes.
  let throughStream = standard ? undefined : streamWriter(stream)
  let ownFd: number | undefined
  // Text waits here while the file is not open, or the stream has earlier text of the program's to write.
  let held = ''
  let streamDrained: Promise<void> | undefined

  // Keeps the program's own output from queueing up, so that it stays in order with the log.
  stream._handle?.setBlocking?.(true)

  const send = (text: string): void => {
    try {
      const written = writeAll(ownFd ?? stream.fd ?? (ownFd = openEarly(stream)), text)
      if (!standard) stream.bytesWritten += written
    } catch (error) {
      reportFailure(stream, error)
    }
  }
  const release = (): void => {
    cancelAtExit(sendAheadOfStream)
    if (held && !stream.destroyed) send(held)
    held = ''
  }
  const sendAheadOfStream = (): void => {
    // The pipe may stand in the middle of a line of the program's.
    if (held && standard) held = '\n' + held
    release()
  }
  const hold = (text: string): void => {
    if (!held) atExit(sendAheadOfStream)
    held += text
    streamDrained ??= new Promise(resolve =>
      stream.write('', error => {
        if (error) held = ''
        streamDrained = undefined
        release()
        resolve()
      }),
    )
    if (held.length > MAX_BACKLOG || isExiting()) sendAheadOfStream()
  }

  return {
    write(text) {
      // Whoever replaced `write`, a test for one, wants to see the text.
      if (isReplaced(stream)) return (throughStream ??= streamWriter(stream)).write(text)
      if (stream.writableEnded || stream.destroyed) reportFailure(stream, stream.errored ?? 'it is closed')
      else if (streamDrained || stream.fd === null || stream.writableLength) hold(text)
      else send(text)
      return true
    },
    flush: () => streamDrained ?? throughStream?.flush(),
  }
}
