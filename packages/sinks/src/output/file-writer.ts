import { builtin } from '../host.js'
import { reportOnce } from '../report.js'
import { escapeControls } from '../safe-text.js'
import { blockingWrite } from './descriptor.js'
import { reportFailure, type Writer } from './writer.js'

export interface FileWriter extends Writer {
  close(): void
  /** Never throws. If the path cannot be opened, that is reported and the old file stays in use. */
  reopen(): void
}

/** Appends to a file, which it makes with its folders. Throws if that cannot be done. */
export function fileWriter(file: string | URL): FileWriter {
  const fs = builtin('fs')
  const path = builtin('path')
  if (!fs || !path) throw new Error('there is no file system here')
  // Absolute, so that `reopen` finds it after `process.chdir`.
  const absolute = typeof file === 'string' ? path.resolve(file) : file
  const folder = typeof absolute === 'string' ? path.dirname(absolute) : new URL('.', absolute)

  const open = (): { fd: number | undefined; destination: object; writeAll: ReturnType<typeof blockingWrite> } => {
    if (!fs.existsSync(folder)) fs.mkdirSync(folder, { recursive: true })
    // A new object, so that each opened file has its own warning.
    const destination = { path: String(file) }
    return { fd: fs.openSync(absolute, 'a'), destination, writeAll: blockingWrite(destination) }
  }
  let current = open()

  const close = (): void => {
    try {
      if (current.fd !== undefined) fs.closeSync(current.fd)
    } catch (error) {
      reportFailure(current.destination, error)
    }
    current.fd = undefined
  }

  return {
    write(text) {
      if (current.fd === undefined) reportFailure(current.destination, 'it is closed')
      else current.writeAll(current.fd, text)
      return true
    },
    flush() {},
    close,
    reopen() {
      try {
        const next = open()
        close()
        current = next
      } catch (error) {
        const problem = `cannot reopen ${String(file)} (${(error as Error).message})`
        reportOnce(current, escapeControls(`${problem}. Lines still go to the old file.`))
      }
    },
  }
}
