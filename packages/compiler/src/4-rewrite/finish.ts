// From the collected edits to the output and its source map.
import MagicString from 'magic-string'
import type { Compilation, SourceMap } from '../findings.js'
import type { Source } from '../host.js'
import type { Editor } from './editor.js'

/** A string if no code has moved. */
export type Rewritten = MagicString | string

/** `epilogue` holds the statements to add at `end`. */
export function finish(editor: Editor, epilogue: string[], end: number, mayLeaveBlanks: boolean): Rewritten {
  const inPlace = mayLeaveBlanks && !epilogue.length && editor.applyInPlace()
  if (inPlace) return inPlace
  const output = editor.apply()
  return epilogue.length ? output.appendLeft(end, `\n;${epilogue.join(' ')}\n`) : output
}

export function outputOf(text: Rewritten, { code, needsMap }: Source): NonNullable<Compilation['output']> {
  const keepsPositions = typeof text === 'string'
  const makeMappings = (): string =>
    (keepsPositions ? new MagicString(text) : text).generateMap({ hires: 'boundary' }).mappings
  const early = needsMap && !keepsPositions ? makeMappings() : undefined
  return {
    code: text.toString(),
    keepsPositions,
    map(sourceName: string): SourceMap {
      const mappings = early ?? makeMappings()
      return { version: 3, sources: [sourceName], sourcesContent: [code], names: [], mappings }
    },
  }
}
