import { isClass, isFunction, type Node, type Range, unwrap } from '../2-analyze/syntax/nodes.js'
import { visit } from '../2-analyze/syntax/visit.js'
import { holdsReturn } from '../2-analyze/terms/functions.js'

/** The body of a thunk that behaves the same without its function around it. */
export interface ThunkBody {
  statements: Range | undefined
  result: Node | undefined
}

export function bodyOfThunk(arg: Node, code: string): ThunkBody | undefined {
  const thunk = unwrap(arg)
  if (!isFunction(thunk) || !thunk.body || thunk.params.length || thunk.async || thunk.generator || thunk.id)
    return undefined
  const ownWords =
    thunk.type === 'ArrowFunctionExpression'
      ? /\b(?:eval|await|yield)\b/
      : /\b(?:eval|await|yield|this|arguments|target)\b/
  const text = code.slice(thunk.start, thunk.end)
  if (ownWords.test(text) && usesOwnContext(thunk, ownWords)) return undefined
  // Unwrapping drops comments, and a later build of this output still needs that one.
  if (text.includes('logshake-keep')) return undefined
  if (thunk.body.type !== 'BlockStatement') return { statements: undefined, result: thunk.body }

  const last = thunk.body.body.at(-1)
  const returns = last?.type === 'ReturnStatement'
  const before: Node[] = returns ? thunk.body.body.slice(0, -1) : thunk.body.body
  if (before.some(statement => holdsReturn(statement) || needsOwnFunction(statement))) return undefined
  return {
    statements: before.length ? { start: before[0]!.start, end: before.at(-1)!.end } : undefined,
    result: (returns && last.argument) || undefined,
  }
}

function usesOwnContext(thunk: Node, words: RegExp): boolean {
  let found = false
  visit(thunk, node => {
    const word =
      node.type === 'ThisExpression'
        ? 'this'
        : node.type === 'Identifier' || node.type === 'JSXIdentifier'
          ? node.name
          : ''
    found ||= words.test(word)
  })
  return found
}

/** Declarations that would leak into the surrounding function, labels that could clash with its own, and directives. */
function needsOwnFunction(statement: Node): boolean {
  let found = 'directive' in statement && typeof statement.directive === 'string'
  visit(statement, node => {
    found ||=
      node.type === 'FunctionDeclaration' ||
      node.type === 'LabeledStatement' ||
      (node.type === 'VariableDeclaration' && node.kind === 'var')
    return !isFunction(node) && !isClass(node)
  })
  return found
}

/** A value whose evaluation cannot throw or have an effect. */
export function isLiteral(expression: Node): boolean {
  const node = unwrap(expression)
  return node.type === 'Literal' || (node.type === 'TemplateLiteral' && !node.expressions.length)
}

export function isNeverFunction(expression: Node): boolean {
  return /^(?:Literal|TemplateLiteral|(?:Object|Array|Binary|Unary|Update)Expression)$/.test(unwrap(expression).type)
}

/** The forms that give no function give no promise either. */
export const isNeverPromise: (expression: Node) => boolean = isNeverFunction
