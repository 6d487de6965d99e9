import { AnyMap, eachMapping, type SourceMapInput } from '@jridgewell/trace-mapping'
import MagicString from 'magic-string'
import { splitLines } from '../core/lines.js'
import type { InputMap } from '../core/maps.js'

const keepComment = /^\s*(?:\/\/|\/\*)\s*logshake-keep\b/

/**
 * Writes the `logshake-keep` comments that a tool dropped above the lines that they stood above.
 * Gives `undefined` if none is missing.
 */
export function restoreKeepComments(code: string, original: string, map: InputMap): MagicString | undefined {
  const originalRows = splitLines(original)
  const rows = splitLines(code)
  const indentOf = (row: string | undefined): number | undefined => row?.search(/\S/)
  const isBelowComment = (text: string[], line: number): boolean => keepComment.test(text[line - 2] ?? '')

  const lines = new Set<number>()
  eachMapping(new AnyMap(map as SourceMapInput), ({ generatedLine, generatedColumn, originalLine, originalColumn }) => {
    if (originalLine === null || !isBelowComment(originalRows, originalLine)) return
    // Only from the start of a line to the start of a line: elsewhere a line break could change the code's meaning.
    if (originalColumn !== indentOf(originalRows[originalLine - 1])) return
    if (generatedColumn !== indentOf(rows[generatedLine - 1])) return
    if (!isBelowComment(rows, generatedLine)) lines.add(generatedLine)
  })
  if (lines.size === 0) return undefined

  const restored = new MagicString(code)
  let offset = 0
  for (const [index, row] of rows.entries()) {
    if (lines.has(index + 1)) restored.appendLeft(offset, '// logshake-keep\n')
    offset += row.length + (code.startsWith('\r\n', offset + row.length) ? 2 : 1)
  }
  return restored
}
