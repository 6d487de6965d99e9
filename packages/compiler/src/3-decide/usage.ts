import { closest, isFunction, type Node, parentOf, wrapped } from '../2-analyze/syntax/nodes.js'

/** A statement or arrow body that ends in a call and ignores its value, and so can become a block. */
export interface BlockPlace {
  node: Node
  /** The `a` of `a && call()`. */
  condition?: Node
  returns?: boolean
}

export function blockPlaceOf(call: Node): BlockPlace | undefined {
  const outer = wrapped(call)
  const parent = parentOf(outer)
  switch (parent.type) {
    case 'ExpressionStatement':
      return { node: parent }
    case 'ArrowFunctionExpression':
      return { node: outer }
    case 'ReturnStatement': {
      // An async generator awaits what it returns, so there a bare `return` would come a tick early.
      const owner = closest(parent, isFunction)
      return owner?.async && owner.generator ? undefined : { node: parent, returns: true }
    }
    case 'LogicalExpression': {
      const statement = parentOf(wrapped(parent))
      const isLast = parent.operator === '&&' && parent.right === outer && statement.type === 'ExpressionStatement'
      return isLast ? { node: statement, condition: parent.left } : undefined
    }
    default:
      return undefined
  }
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
