import { resolve } from 'node:path'
import type { Diagnostic } from '@logshake/compiler'
import type { PartialMessage } from 'esbuild'
import { readOriginal } from '../compiled/transform.js'
import { splitLines } from '../core/lines.js'
import { LogshakeError, printable } from '../diagnostics.js'
import type { Messages } from './types.js'

const pluginName = 'logshake'

const rowsOf = (source: string | undefined): string[] => (source === undefined ? [] : splitLines(source))

function toMessage({ file, line, column, message, code, fix }: Diagnostic, rows: string[]): PartialMessage {
  const row = rows[line - 1]
  // esbuild counts columns from 0, in bytes.
  const position =
    row === undefined
      ? { column: Math.max(0, column - 1) }
      : { column: Buffer.byteLength(row.slice(0, column - 1)), lineText: row.replace(/[^\P{Cc}\t]/gu, ' ') }
  return {
    pluginName,
    text: `${printable(message.replace(/\s*\n\s*/g, ' '))} [${code}]`,
    location: { file, line, ...position },
    notes: [{ text: printable(fix) }],
  }
}

/** `source` is the text that the positions are in, for the line that esbuild shows. */
export function toMessages(diagnostics: readonly Diagnostic[], source?: string): Required<Messages> {
  const rows = rowsOf(source)
  const of = (severity: Diagnostic['severity']): PartialMessage[] =>
    diagnostics.filter(diagnostic => diagnostic.severity === severity).map(diagnostic => toMessage(diagnostic, rows))
  return { errors: of('error'), warnings: of('warning') }
}

export function failureToMessages(failure: unknown, root: string): Messages {
  if (!(failure instanceof LogshakeError)) throw failure
  const errors = failure.diagnostics.map(one => toMessage(one, rowsOf(readOriginal(resolve(root, one.file)))))
  return { errors, warnings: [] }
}
