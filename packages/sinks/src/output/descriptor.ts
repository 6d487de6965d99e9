import { builtin, hostProcess } from '../host.js'
import { codeOf, reportFailure } from './writer.js'

const LINE_FEED = 10

/** Blocks the thread. */
export const pause = (milliseconds: number): void =>
  void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)

/** Cuts text between lines into pieces of at most `limit` bytes. A longer line is a piece by itself. */
function* wholeLines(text: string, limit: number): Generator<string> {
  let piece = ''
  let size = 0
  for (const line of text.split(/(?<=\n)/)) {
    const bytes = Buffer.byteLength(line)
    if (size && size + bytes > limit) {
      yield piece
      piece = ''
      size = 0
    }
    piece += line
    size += bytes
  }
  yield piece
}

/**
 * Makes a function that writes all of a text before it returns, and gives the bytes written. So nothing is left
 * to lose at exit, and a slow reader slows the program down instead of filling its memory.
 */
export function blockingWrite(destination: object): (fd: number, text: string) => number {
  const fs = builtin('fs')!
  let readerGone = false
  // Set when a full disk took only part of a line. Once there is room again, the next line starts with a line break.
  let endsMidLine = false

  const writeAll = (fd: number, text: string): number => {
    if (readerGone) return 0
    if (endsMidLine) text = '\n' + text
    let written = 0
    let bytes: Buffer | undefined
    for (;;) {
      try {
        written += bytes ? fs.writeSync(fd, bytes, written) : fs.writeSync(fd, text)
        if (written >= (bytes ? bytes.length : Buffer.byteLength(text))) {
          endsMidLine = false
          return written
        }
        bytes ??= Buffer.from(text)
      } catch (error) {
        if (codeOf(error) === 'EAGAIN') {
          pause(1)
          continue
        }
        readerGone = codeOf(error) === 'EPIPE'
        if (written) endsMidLine = bytes?.[written - 1] !== LINE_FEED
        reportFailure(destination, error)
        return written
      }
    }
  }

  // PIPE_BUF: a longer write to a pipe can be mixed with the writes of other processes, such as cluster workers.
  const atomicBytes = hostProcess()?.platform === 'linux' ? 4096 : 512
  let isFile: boolean | undefined
  const checkFile = (fd: number): boolean => {
    try {
      return fs.fstatSync(fd).isFile()
    } catch {
      // The write will fail too, and report it.
      return false
    }
  }

  return (fd, text) => {
    if ((isFile ??= checkFile(fd)) || Buffer.byteLength(text) <= atomicBytes) return writeAll(fd, text)
    let written = 0
    for (const piece of wholeLines(text, atomicBytes)) written += writeAll(fd, piece)
    return written
  }
}
