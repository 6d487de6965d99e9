import { calleeName, calleeOf, type Node, parentOf, wrapped } from './nodes.js'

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
