import { builtin } from '../host.js'
import { codeOf, reportFailure } from './writer.js'

const LINE_FEED = 10

/** Blocks the thread. */
export const pause = (milliseconds: number): void =>
  void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)

/**
 * Makes a function that writes all of a text before it returns, and gives the bytes written. So nothing is left
 * to lose at exit, and a slow reader slows the program down instead of filling its memory.
 */
export function blockingWrite(destination: object): (fd: number, text: string) => number {
  const fs = builtin('fs')!
  let readerGone = false
  // Set when a full disk took only part of a line. Once there is room again, the next line starts with a line break.
  let endsMidLine = false

  return (fd, text) => {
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
}
