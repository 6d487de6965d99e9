import { calleeName, calleeOf, closest, isFunction, type Node, parentOf, wrapped } from '../2-analyze/syntax/nodes.js'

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
      case 'ArrowFunctionExpression':
        return parent.body !== node || !isResultIgnored(parent)
      default:
        return true
    }
  }
}

/** As in `work().catch(error => log.error(error))`: what the callback returns goes to a promise that nobody reads. */
function isResultIgnored(callback: Node): boolean {
  const call = parentOf(wrapped(callback))
  if (call.type !== 'CallExpression' || calleeOf(call).type !== 'MemberExpression') return false
  if (!['then', 'catch', 'finally', 'forEach'].includes(calleeName(call)!)) return false
  const outer = parentOf(wrapped(call))
  return !isValueUsed(outer.type === 'AwaitExpression' ? outer : call)
}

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
