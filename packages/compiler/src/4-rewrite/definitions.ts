// Puts the definitions at the top of a module into a form that every bundler drops when nothing uses them.
import type { Analysis } from '../2-analyze/analyze.js'
import type { File } from '../2-analyze/file.js'
import type { RemovableDefinition } from '../2-analyze/sites/definitions.js'
import { isCall, isFunction, keyOf, type Node, parentOf, unwrap } from '../2-analyze/syntax/nodes.js'
import { pathCode } from '../2-analyze/syntax/paths.js'
import { hasPureComment } from '../2-analyze/syntax/plain.js'
import type { Part } from './editor.js'
import { type RewriteContext, joined, quote } from './placement.js'
import { pure } from './purity.js'
import { evaluated } from './remove.js'
import { isLiteral } from './thunks.js'

const asPureCall = (parts: Part[], isObject = false): Part[] =>
  isObject ? [`${pure}(() => (`, ...parts, '))()'] : [`${pure}(() => `, ...parts, ')()']

/** Whether an earlier build has done this already. The rest is then the bundler's work. */
export const isMadeDroppable = ({ value }: RemovableDefinition, { code }: File): boolean =>
  isCall(value) && isFunction(unwrap(value.callee)) && hasPureComment(value, code)

/** Bundlers keep `L.net | L.db` and `createLogger(process.env.APP)` in case a getter runs. As pure calls, they can go. */
export function makeDroppable(
  context: RewriteContext,
  definition: RemovableDefinition,
  file: File,
  analysis: Analysis,
  removed: Set<Node>,
): void {
  const { node, target, value, effects } = definition
  const declaration = node.type === 'VariableDeclarator' ? parentOf(node) : node
  const statement = parentOf(declaration).type === 'ExportNamedDeclaration' ? parentOf(declaration) : declaration
  if (parentOf(statement).type !== 'Program') return
  const { code, editor } = context
  const all: Node[] = declaration.type === 'VariableDeclaration' ? declaration.declarations : [node]
  const declarators = all.filter(declarator => !removed.has(declarator))
  if (effects.length && declarators[0] !== node) return

  const [early, rest] = splitAtEffects(context, definition)
  const isReady = !effects.length && isDroppable(value, file, analysis)
  const made = isReady ? rest : asPureCall(rest, code[value.start] === '{')
  if (target.type !== 'ObjectPattern') {
    if (isReady) return
    const head = { start: effects.length ? statement.start : value.start, end: value.start }
    const parts = [...early, ...(effects.length ? [head] : []), ...made, value.end === statement.end ? ';' : '']
    return editor.replace({ start: head.start, end: value.end }, parts)
  }

  const reads = (from: string): Part[] =>
    joined(
      target.properties.flatMap(property =>
        property.type === 'Property' && property.value.type === 'Identifier'
          ? [[`${property.value.name} = `, ...asPureCall([`${from}[${quote(keyOf(property)!)}]`])]]
          : [],
      ),
      ', ',
    )
  const path = pathCode(value)
  if (path) return editor.replace(node, reads(path))
  if (declaration.type !== 'VariableDeclaration' || declarators.length > 1) return
  const source = `${editor.name('source')}${node.start}`
  const keywords = `${statement === declaration ? '' : 'export '}${declaration.kind}`
  editor.replace(statement, [...early, `const ${source} = `, ...made, `; ${keywords} `, ...reads(source), ';'])
}

/** Constants for the operands up to the last effect, which keep their order; and the value, made from those. */
function splitAtEffects(
  { code, editor }: RewriteContext,
  { value, operands, effects }: RemovableDefinition,
): [Part[], Part[]] {
  const early: Part[] = []
  const rest: Part[] = []
  let start = value.start
  for (const operand of operands.slice(0, operands.indexOf(effects.at(-1)!) + 1)) {
    const name = `${editor.name('option')}${operand.start}`
    const parent = parentOf(operand)
    const isSpread = operand.type === 'SpreadElement'
    const isBare = effects.includes(operand) || operand.type === 'Identifier'
    const own = isBare ? evaluated(operand) : asPureCall(evaluated(operand), isSpread || code[operand.start] === '{')
    const prefix = isSpread ? '...' : parent.type === 'Property' && parent.shorthand ? `${keyOf(parent)}: ` : ''
    early.push(`const ${name} = `, ...own, '; ')
    if (start < operand.start) rest.push({ start, end: operand.start })
    rest.push(prefix + name)
    start = operand.end
  }
  return [early, [...rest, { start, end: value.end }]]
}

/** Whether bundlers see for themselves that the value has no effect, once its pure calls are marked. */
function isDroppable(expression: Node | null, file: File, analysis: Analysis): boolean {
  const node = expression && unwrap(expression)
  const all = (parts: (Node | null)[]): boolean => parts.every(part => isDroppable(part, file, analysis))
  if (!node || isLiteral(node) || isFunction(node) || analysis.pureImports.has(node)) return true
  if (node.type === 'Identifier') return node.name === 'undefined' || !file.scopes.isGlobal(node, node.name)
  if (node.type === 'UnaryExpression') return isLiteral(node.argument)
  if (node.type === 'ArrayExpression') return all(node.elements)
  if (node.type === 'ObjectExpression')
    return node.properties.every(each => each.type === 'Property' && !each.computed && all([each.value]))
  if (!isCall(node) || !(analysis.pureCalls.has(node) || hasPureComment(node, file.code))) return false
  return (!!pathCode(node.callee) || isFunction(unwrap(node.callee))) && all(node.arguments)
}
