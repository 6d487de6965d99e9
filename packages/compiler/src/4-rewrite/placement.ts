// Puts new code in the place of old, so that it binds and ends as the old did.
import { closest, type Node, parentOf, siblingsOf } from '../2-analyze/syntax/nodes.js'
import type { Editor, Part } from './editor.js'

export interface RewriteContext {
  code: string
  editor: Editor
}

/** Parents in which any expression but a sequence needs no parentheses. */
const looseParents = new Set<Node['type']>([
  'ExpressionStatement',
  'ParenthesizedExpression',
  'ArrowFunctionExpression',
  'ReturnStatement',
  'VariableDeclarator',
  'AssignmentExpression',
  'Property',
  'ArrayExpression',
  'TemplateLiteral',
  'JSXExpressionContainer',
  'IfStatement',
])

/** Parents in which `void 0` needs none. */
const unaryParents = new Set<Node['type']>(['LogicalExpression', 'ConditionalExpression', 'SequenceExpression'])

/** The whole comment, if it holds nothing else. */
const annotation = /\/\* *[@#]__(?:PURE|NO_SIDE_EFFECTS)__ *\*\/|[@#]__(?:PURE|NO_SIDE_EFFECTS)__/g

const wordCharacter = /[\w$\x80-\uffff]/

/** `binds` says how tightly the new expression holds together. */
export function replaceExpression(
  { code, editor }: RewriteContext,
  node: Node,
  parts: Part[],
  binds: 'tightly' | 'unary' | 'loosely',
): void {
  const outer = parentOf(node).type === 'ChainExpression' ? parentOf(node) : node
  const parent = parentOf(outer)
  const isArgument = parent.type === 'CallExpression' && parent.callee !== outer
  const isSafe =
    binds === 'tightly' ||
    isArgument ||
    looseParents.has(parent.type) ||
    (binds === 'unary' && unaryParents.has(parent.type))
  const all = isSafe ? parts : ['(', ...parts, ')']

  const statement = closest(node, ancestor => ancestor.start < node.start || ancestor.type === 'ExpressionStatement')
  const startsStatement = statement?.type === 'ExpressionStatement' && statement.start === node.start
  const startsWithWord = typeof all[0] === 'string' && /^\w/.test(all[0])
  // This is an edit of its own, because another edit can move the expression into an `if`.
  if (startsStatement && !startsWithWord && followsOpenStatement(statement, code)) editor.insert(node.start, ';')
  const before = wordCharacter.test(code[node.start - 1] ?? '') ? ' ' : ''
  editor.replace(node, [before, ...all, wordCharacter.test(code[node.end] ?? '') ? ' ' : ''])
}

/** `parts` are a whole block if they start with a brace; anything else gets one unless it stands in a list. */
export function replaceStatement({ code, editor }: RewriteContext, statement: Node, parts: Part[]): void {
  const isBlock = typeof parts[0] === 'string' && parts[0].startsWith('{')
  const isListed = statement.type.endsWith('Statement') && siblingsOf(statement) !== undefined
  const before = isBlock && isListed && followsOpenStatement(statement, code) ? ';' : ''
  editor.replace(statement, isBlock || isListed ? [before, ...parts] : ['{ ', ...parts, ' }'])
}

export function removeStatement({ code, editor }: RewriteContext, statement: Node): void {
  const siblings = siblingsOf(statement)
  const next = siblings?.[indexIn(siblings, statement) + 1]
  // After a statement with no semicolon, the next one either starts with a word or is given its own.
  const isNextSafe = !next || (!';}'.includes(code[statement.end - 1]!) && wordCharacter.test(code[next.start]!))
  editor.removeStatement(statement, !siblings ? '{}' : !isNextSafe && followsOpenStatement(statement, code) ? ';' : '')
  if (siblings) removeAnnotationsBefore(statement, { code, editor })
  // In `{ log.debug(); 'use strict' }`, the string must not become a directive.
  if (
    next?.type === 'ExpressionStatement' &&
    next.expression.type === 'Literal' &&
    typeof next.expression.value === 'string'
  ) {
    editor.replace(next.expression, ['void ', next.expression])
  }
}

/** Each would apply to the next statement, which a bundler could then drop. */
function removeAnnotationsBefore(statement: Node, { code, editor }: RewriteContext): void {
  const parent = parentOf(statement)
  const before = previousOf(statement) ?? (parent.type === 'SwitchCase' ? parent.test : undefined)
  const from = before?.end ?? (parent.type === 'Program' ? 0 : parent.start)
  const gap = code.slice(from, statement.start)
  if (!gap.includes('__')) return
  for (const { 0: text, index } of gap.matchAll(annotation)) {
    editor.removeStatement({ start: from + index, end: from + index + text.length }, '')
  }
}

export function previousOf(statement: Node): Node | undefined {
  const siblings = siblingsOf(statement)
  return siblings?.[indexIn(siblings, statement) - 1]
}

/** Whether the statement before relies on this one's first token to end it. */
function followsOpenStatement(statement: Node, code: string): boolean {
  const previous = previousOf(statement)
  if (!previous || code[previous.end - 1] === ';') return false
  return (
    code[previous.end - 1] !== '}' ||
    !/^(?:(?:Function|Class)Declaration|(?:Block|Try|Switch)Statement)$/.test(lastPartOf(previous).type)
  )
}

function lastPartOf(statement: Node): Node {
  for (;;) {
    const last =
      statement.type === 'IfStatement'
        ? (statement.alternate ?? statement.consequent)
        : /^(?:For\w*|While)Statement$/.test(statement.type) && (statement as { body: Node }).body
    if (!last) return statement
    statement = last
  }
}

function indexIn(siblings: Node[], { start }: Node): number {
  let low = 0
  let high = siblings.length - 1
  while (low < high) {
    const middle = (low + high) >> 1
    if (siblings[middle]!.start < start) low = middle + 1
    else high = middle
  }
  return low
}

/** A string as code that is safe inside a `<script>` too. */
export const quote = (text: string): string =>
  JSON.stringify(text).replace(/[<\u2028\u2029]/g, char => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)

export const joined = (items: Part[][], separator: string): Part[] =>
  items.flatMap((item, index) => (index ? [separator, ...item] : item))
