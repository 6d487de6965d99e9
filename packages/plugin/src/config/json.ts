import type { Node, ParseError } from 'jsonc-parser'
import { diagnose, LogshakeError } from '../diagnostics.js'
import { fold, type KeyPath } from './keys.js'
import { positionAt } from './text.js'

/** Parses JSON that may have comments and trailing commas. `path` names the file in errors. */
export async function parseJson(text: string, path: string): Promise<unknown> {
  try {
    return JSON.parse(text)
  } catch {
    // Only now is the lenient parser worth its loading time.
  }
  const { getNodeValue, parseTree, printParseErrorCode } = await import('jsonc-parser')
  const errors: ParseError[] = []
  const tree = parseTree(text, errors, { allowTrailingComma: true })
  const [error] = errors
  if (!error) return getNodeValue(tree!)
  const cause = printParseErrorCode(error.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase()
  const found = text.slice(error.offset, error.offset + Math.min(error.length, 40))
  const message = `This is not JSON: ${cause} at ${found || 'the end of the file'}`
  const fix = 'Put keys and strings in straight double quotes, commas between entries, and all of it in { }.'
  throw new LogshakeError(diagnose('config-syntax', { file: path, ...positionAt(text, error.offset) }, message, fix))
}

/** The offset of a key, or of as much of the way to it as the text has. */
export async function findJsonKey(text: string, path: KeyPath): Promise<number> {
  const { parseTree } = await import('jsonc-parser')
  let node: Node | undefined = parseTree(text)
  let offset = node?.offset ?? 0
  for (const key of path) {
    const entry =
      node?.type === 'array'
        ? node.children?.[Number(key)]
        : node?.children?.findLast(property => fold(property.children?.[0]?.value) === fold(key))
    offset = entry?.offset ?? offset
    node = entry?.type === 'property' ? entry.children?.[1] : entry
  }
  return offset
}
