// The ways in which `outlineOf` finds imports that are not at the head of a file.
import type { ImportKind } from '../host.js'
import { comment, endOfComment, matchAt } from './comments.js'

export interface Import {
  specifier: string
  kind: ImportKind
  /** An `import()`. */
  isDynamic?: boolean | undefined
}

/** A backslash can continue it on the next line. */
const quoted = /(['"`])([^'"`\n\r]+(?:(?<=\\)\r?\n[^'"`\n\r]*)*)\1/.source
const opening = String.raw`(?:[\s(]|${comment})*`
const closing = String.raw`(?:[\s)!]|\?\.|${comment})*`
const cast = String.raw`(?:(?:as|satisfies)\s[^]{0,200}?\)${closing})?`
const typeInAngles = String.raw`<[^]{0,200}?>`
/** All that the analysis sees through, as in `(require as any)(` and `require?.<T>(`. */
const upToArgument = String.raw`${closing}${cast}(?:${typeInAngles}\s*)?\(${opening}(?:${typeInAngles}${opening})?`

// These look ahead, so that a stray quote in text cannot swallow the import behind it.
const requireCall = new RegExp(String.raw`\brequire(?<![^.]\.require)(?=${upToArgument}${quoted})`, 'y')
const importClause = new RegExp(
  String.raw`\b(?:from|import)(?=(?:[\s(]|\/\*(?:[^*]|\*(?!\/)){0,999}\*\/|\/\/.*$)*${quoted})`,
  'gm',
)
export const endOfTag: RegExp = /<\/[\w$.:\s-]*>|\/>/
/** A line of a comment, whose examples would send the bundler looking for modules. */
const commentLine = /^[ \t]*(?:\*|\/\/)(?!\/|\s*as\s+[\w$]+\s+from\b|.*(?:\*\/|<\/)).*/gm

type Lexer = typeof import('es-module-lexer')
let lexer: Promise<Lexer> | undefined

export const loadLexer = (): Promise<Lexer> =>
  (lexer ??= import('es-module-lexer').then(loaded => loaded.init().then(() => loaded)))

/** A copy. V8 keeps a whole file in memory for as long as a slice of it lives. */
export const detached = (slice: string): string => ` ${slice}`.slice(1)

const escape = /\\(?:x([\da-f]{2})|u([\da-f]{4})|u\{0*(10[\da-f]{4}|[\da-f]{1,5})\}|(.))/gi

/** From what stands between the quotes. No path holds a control character, so `\n` and the like need no care. */
const specifierOf = (written: string): string =>
  detached(written)
    .replace(/\\\r?\n/g, '')
    .replace(
      escape,
      (_, narrow?: string, wide?: string, braced?: string, plain?: string) =>
        plain ?? String.fromCodePoint(Number.parseInt((narrow ?? wide ?? braced)!, 16)),
    )

export function requiresIn(code: string): Import[] {
  const requires: Import[] = []
  // The rare first letter makes this search six times as fast as the pattern's own.
  for (let at = code.indexOf('quire', 2); at >= 0; at = code.indexOf('quire', at + 1)) {
    const match = matchAt(code, requireCall, at - 2)
    if (!match) continue
    const end = endOfComment(code, match.index)
    if (end === undefined) requires.push({ specifier: specifierOf(match[2]!), kind: 'require' })
    else at = Math.max(at, end)
  }
  return requires
}

/** For code that the lexer cannot be trusted with. */
export const importsByPattern = (code: string): Import[] =>
  Array.from(code.replace(commentLine, '').matchAll(importClause), ({ 2: specifier, index, input }) => ({
    specifier: specifierOf(specifier!),
    kind: 'import',
    isDynamic: input.startsWith('import(', index),
  }))
