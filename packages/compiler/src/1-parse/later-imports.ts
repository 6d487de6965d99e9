// Finds the imports behind the head of a file without the lexer, whose start takes as long as reading a hundred files.
import { comment, matchAt, matchesInCode } from './comments.js'
import { endsInText } from './open-text.js'

export interface ImportStatement {
  /** The text up to the specifier, with the opening quote. */
  clause: string
  specifier: string
}

/** Every import has one, and so does some text. */
const sign = /\b(?:from\s*(?:['"]|\/[*/])|import\s*(?:['"(]|\/[*/]|\.\s*defer))/g

const names = String.raw`\{(?:[\w$\s,]|${comment}){0,20000}\} *`
const clause = String.raw`(?:import *|(?:import|export)\b[\w$ ,*]{0,200}(?:${names})?\bfrom *)['"]`
const onOwnLine = new RegExp(String.raw`^(${clause})([\w$@#~./-]+)['"]`, 'gm')

/** After one of these, a statement may be part of a template or of a comment. */
const startOfText = /`|\/\*/g

/** The imports from an offset on, if each is a plain statement that starts a line. Otherwise it takes a lexer. */
export function importStatementsFrom(code: string, offset: number): ImportStatement[] | undefined {
  const statements: ImportStatement[] = []
  let surelyCodeUpTo: number | undefined
  for (let at = offset; ;) {
    const [next] = matchesInCode(code, sign, at)
    if (!next) return statements
    const match = matchAt(code, onOwnLine, at)
    if (!match || match.index + match[1]!.length !== next.index + next[0].length) return undefined
    const specifier = match[2]!
    surelyCodeUpTo ??= matchAt(code, startOfText, offset)?.index ?? code.length
    // Following an import that is only text can make the bundler warn. A package's name does so at once, and generators
    // put such names in nested templates, which counting does not see.
    const mayBeText = !specifier.startsWith('.') && match.index > surelyCodeUpTo
    if (mayBeText || endsInText(code.slice(at, match.index))) return undefined
    statements.push({ clause: match[1]!, specifier })
    at = match.index + match[0].length
  }
}
