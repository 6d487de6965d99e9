import { type Node, parentOf, wrapped } from '../2-analyze/syntax/nodes.js'

/** Whether anything can see the value of an expression. */
export function isValueUsed(expression: Node): boolean {
  for (let node = wrapped(expression); ; node = wrapped(parentOf(node))) {
    const parent = parentOf(node)
    switch (parent.type) {
      case 'ExpressionStatement':
        return false
      case 'UnaryExpression':
        return parent.operator !== 'void'
      case 'ForStatement':
        return parent.test === node
      case 'SequenceExpression':
        if (parent.expressions.at(-1) !== node) return false
        break
      case 'LogicalExpression':
        if (parent.left === node) return true
        break
      case 'ConditionalExpression':
        if (parent.test === node) return true
        break
      default:
        return true
    }
  }
}

/** The statement or arrow body that is nothing but this call, and so can become a block. */
export function blockPlaceOf(call: Node): Node | undefined {
  const outer = wrapped(call)
  const parent = parentOf(outer)
  if (parent.type === 'ExpressionStatement') return parent
  return parent.type === 'ArrowFunctionExpression' && parent.body === outer ? outer : undefined
}

/** Whether this test already stands in front of the call. */
export function isBehind(guard: string, call: Node, code: string): boolean {
  let node = wrapped(call)
  if (parentOf(node).type === 'ExpressionStatement') node = parentOf(node)
  if (parentOf(node).type === 'BlockStatement') node = parentOf(node)
  const parent = parentOf(node)
  const isBranch =
    (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') && parent.consequent === node
  const test = isBranch ? parent.test : parent.type === 'LogicalExpression' && parent.operator === '&&' && parent.left
  const plain = (text: string): string => text.replace(/\s/g, '').replaceAll("'", '"')
  return !!test && plain(code.slice(test.start, test.end)) === plain(guard)
}
