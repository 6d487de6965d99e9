import { isAscii } from 'node:buffer'
import { closeSync, openSync, readFileSync, readSync } from 'node:fs'
import { TextDecoder } from 'node:util'
import type { Position } from '@logshake/compiler'
import { splitLines } from '../core/lines.js'
import { diagnose, LogshakeError } from '../diagnostics.js'
import { pathFrom } from './paths.js'

// A config or a script starts with an ASCII character, so a zero byte gives away UTF-16 that has no byte-order mark.
function encodingOf({ 0: first, 1: second }: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return 'utf-8'
}

/** A build reads thousands of scripts, and a buffer for each would take as long as the reading. */
const scratch = Buffer.allocUnsafeSlow(1 << 20)

/** The result only lasts until the next call. */
function bytesOf(file: string): Buffer {
  const descriptor = openSync(file, 'r')
  try {
    for (let length = 0; length < scratch.length;) {
      const count = readSync(descriptor, scratch, length, scratch.length - length, null)
      if (count === 0) return scratch.subarray(0, length)
      length += count
    }
    return Buffer.concat([scratch, readFileSync(descriptor)])
  } finally {
    closeSync(descriptor)
  }
}

/** Reads a script. TypeScript compiles UTF-16 too, and read as UTF-8 such a file would seem to hold no log. */
export function readScript(file: string): string {
  const bytes = bytesOf(file)
  const encoding = encodingOf(bytes)
  if (encoding !== 'utf-8') return new TextDecoder(encoding).decode(bytes)
  return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8')
}

/** Reads a file as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function readText(file: string, root: string): string {
  try {
    const bytes = readFileSync(file)
    return new TextDecoder(encodingOf(bytes)).decode(bytes)
  } catch (cause) {
    const message = `This file cannot be read (${(cause as NodeJS.ErrnoException).code})`
    const place = { file: pathFrom(root, file) }
    throw new LogshakeError(diagnose('config-unreadable', place, message, 'Check its permissions.'))
  }
}

export function positionAt(text: string, offset: number): Position {
  const lines = splitLines(text.slice(0, offset))
  return { line: lines.length, column: lines.at(-1)!.length + 1 }
}
