import type { File } from '../2-analyze/file.js'
import type { Editor } from './editor.js'

/** Vue ignores an empty `<script setup>`, and without one the template no longer sees what the other script imports. */
export function keepScriptsFilled(editor: Editor, { scriptStarts, program }: File): void {
  for (const [index, start] of scriptStarts.entries()) {
    const end = scriptStarts[index + 1] ?? Infinity
    const statements = program.body.filter(statement => statement.start >= start && statement.start < end)
    if (statements.length > 0 && statements.every(statement => editor.isDropped(statement))) editor.insert(start, ';')
  }
}
