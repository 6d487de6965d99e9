// Cuts a module into its top-level declarations by its layout alone, so that each can be parsed when it is needed.
// A piece whose end is in doubt is parsed at once. If the cut was in the wrong place, that fails.
import { hasInCode } from './comments.js'
import { togglesTemplate } from './open-text.js'

/** A line that starts with a keyword, and what follows up to the next such line. */
export interface Piece {
  start: number
  text: string
  /** The one variable, function, class or the like that it declares. */
  name: string | undefined
  exportedAs: string | undefined
  /** Declared with `let` or `var`. */
  isAssignable: boolean
  /** Only a parser can tell what it declares, as for an import or a list of exports. */
  isHead: boolean
}

/** A shorter file is as quickly parsed whole. */
const minLength = 6000

const pieceStart =
  /\n(?=(?:export|import|const|let|var|function|async|class|abstract|enum|namespace|interface|type)[ *{])/g
const declaration =
  /^(export (default )?)?(?:(const|let|var)|(?:async )?function ?\*?|(?:abstract )?class|enum|namespace) (?!enum |extends |implements )([\w$]+)(?=[\s(<:=;{])/
const typeDeclaration = /^(?:export )?(?:interface|type|declare) [\w$]/
const secondStatement = /[;}][ \t]*(?:export|import|const|let|var|function|class) /g
/** One that is indented, or stands behind a comment. The types of a namespace do not count. */
const innerExport =
  /export(?<=[\n/][ \t]*export)\s+(?:[{*]|(?:const|let|var|function|async|class|abstract|enum|default)\b|$)/g
/** Also matches a parameter with a default. */
const laterDeclarator = /,\s*[\w$]+\s*(?:=[^=>]|;)/
const bracketOrComma = /([([{]|<(?![\s=]))|([)\]}]|(?<![\s=])>|(?<=\n *)>)|,|\n\/\*/g

/** Gives `undefined` for what has to be parsed whole. */
export function piecesOf(code: string): Piece[] | undefined {
  // A comment for logshake would stay with the piece above the one that it is meant for.
  if (code.length < minLength || /logshake-keep|@logshake\s/.test(code)) return undefined
  const pieces: Piece[] = []
  let start = 0
  let countedUpTo = 0
  let isInTemplate = false
  let hasPassedCut = false
  const passBackticks = (end: number): void => {
    if (togglesTemplate(code.slice(countedUpTo, end))) isInTemplate = !isInTemplate
    countedUpTo = end
  }
  for (pieceStart.lastIndex = 0; pieceStart.test(code);) {
    const end = pieceStart.lastIndex
    passBackticks(end)
    // Code in a template can parse, with the real code up to the next template as its text.
    hasPassedCut ||= isInTemplate
    if (isInTemplate) continue
    const text = code.slice(start, end)
    if (endsInComment(text)) return undefined
    pieces.push(pieceOf(text, start, hasPassedCut || countOf('{', text) > countOf('}', text)))
    start = end
    hasPassedCut = false
  }
  passBackticks(code.length)
  pieces.push(pieceOf(code.slice(start), start, hasPassedCut))
  return !isInTemplate && pieces.some(({ text }) => text.startsWith('export ')) ? pieces : undefined
}

/** Not the `/*` of a glob in a string. */
function endsInComment(text: string): boolean {
  const closed = text.lastIndexOf('*/')
  return /(?<=^|[\s;])\/\*/.test(closed < 0 ? text : text.slice(closed + 2))
}

function countOf(character: string, text: string): number {
  let count = 0
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++
  return count
}

function pieceOf(text: string, start: number, isEndInDoubt: boolean): Piece {
  const [, exported, isDefault, kind, declared] = declaration.exec(text) ?? []
  const hasMore = hasInCode(text, secondStatement) || hasInCode(text, innerExport) || (kind && declaresMore(text))
  const isPlain = !isEndInDoubt && !hasMore
  const name = isPlain ? declared : undefined
  return {
    start,
    text,
    name,
    exportedAs: name && exported && (isDefault ? 'default' : name),
    isAssignable: !!kind && kind !== 'const',
    isHead: !isPlain || !(name || typeDeclaration.test(text)),
  }
}

/** As `const a = 1, b = 2` does. */
function declaresMore(text: string): boolean {
  if (!laterDeclarator.test(text)) return false
  let depth = 0
  for (const [mark, opens, closes] of text.matchAll(bracketOrComma)) {
    if (opens || closes) depth += opens ? 1 : -1
    else if (depth <= 0) return mark === ','
  }
  return false
}
