import type { Place } from '../diagnostics.js'
import { findJsonKey, parseJson } from './json.js'
import type { KeyPath } from './keys.js'
import { readLiteral } from './literal.js'
import { pathFrom } from './paths.js'
import { findScriptKey } from './syntax.js'
import { positionAt, readText } from './text.js'

/** A config as it was written, not yet checked. */
export interface Written {
  value: unknown
  /** The files that it was read from. */
  files: string[]
  locate(path: KeyPath): Promise<Place>
}

/** Reads the file afresh, by the cheapest means that its content allows. */
export async function readConfig(file: string, root: string): Promise<Written> {
  const text = readText(file, root)
  const name = pathFrom(root, file)
  const isJson = /\.jsonc?$/i.test(file)
  const locate = async (path: KeyPath): Promise<Place> => ({
    file: name,
    ...positionAt(text, await (isJson ? findJsonKey(text, path) : findScriptKey(text, file, path))),
  })

  const value = await (isJson ? parseJson(text, name) : readLiteral(text, file))
  if (value !== undefined) return { value, files: [file], locate }
  const { ScriptRun } = await import('./run.js')
  const run = new ScriptRun(file, root)
  return { value: await run.config(), files: run.files, locate }
}
