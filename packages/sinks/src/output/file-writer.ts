import { builtin } from '../host.js'
import { blockingWrite } from './descriptor.js'
import { type Writer, reportFailure } from './writer.js'

/** Appends to a file, which it makes with its folders. Throws if that cannot be done. */
export function fileWriter(file: string | URL): Writer & { close(): void } {
  const fs = builtin('fs')
  if (!fs) throw new Error('there is no file system here')
  const folder = typeof file === 'string' ? builtin('path')!.dirname(file) : new URL('.', file)
  if (!fs.existsSync(folder)) fs.mkdirSync(folder, { recursive: true })
  let fd: number | undefined = fs.openSync(file, 'a')
  const destination = { path: String(file) }
  const writeAll = blockingWrite(destination)

  return {
    write(text) {
      if (fd === undefined) reportFailure(destination, 'it is closed')
      else writeAll(fd, text)
      return true
    },
    flush() {},
    close() {
      try {
        if (fd !== undefined) fs.closeSync(fd)
      } catch (error) {
        reportFailure(destination, error)
      }
      fd = undefined
    },
  }
}
