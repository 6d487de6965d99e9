import {
  calleeName,
  calleeOf,
  callOf,
  closest,
  isFunction,
  keyOf,
  memberOn,
  type Node,
  parentOf,
  wrapped,
} from './nodes.js'
import { calleeText } from './paths.js'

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
      case 'ReturnStatement': {
        const owner = closest(parent, isFunction)
        return !owner || !isResultIgnored(owner)
      }
      default:
        return true
    }
  }
}

/** Whether its function returns the value, as in `() => ready && value`. */
export function isReturned(expression: Node): boolean {
  const parent = parentOf(wrapped(expression))
  if (parent.type === 'LogicalExpression' || parent.type === 'ConditionalExpression') return isReturned(parent)
  return parent.type === 'ReturnStatement' || parent.type === 'ArrowFunctionExpression'
}

const listens = /^(?:on|once|addListener|prependListener|prependOnceListener|addEventListener)$/

const schedules =
  /^(?:(?:window|self|global|globalThis)\.)?(?:set(?:Timeout|Interval|Immediate)|queueMicrotask|request(?:AnimationFrame|IdleCallback))$|^process\.nextTick$/

/** Whether a function is a listener, a timer's callback, or one whose result goes to a promise that nobody reads. */
function isResultIgnored(callback: Node): boolean {
  const call = parentOf(wrapped(callback))
  if (call.type !== 'CallExpression') return false
  const index = (call.arguments as Node[]).indexOf(wrapped(callback))
  if (index === 0 && schedules.test(calleeText(calleeOf(call)))) return true
  const method = calleeOf(call).type === 'MemberExpression' ? (calleeName(call) ?? '') : ''
  if (listens.test(method)) return index === 1
  // A server's `listen(port, callback)` adds a listener.
  if (method === 'listen') return index > 0
  return /^(?:then|catch|finally|forEach)$/.test(method) && !isOutcomeUsed(call)
}

/** `catch` and `finally` pass a promise's value on without seeing it. */
function isOutcomeUsed(promise: Node): boolean {
  const member = memberOn(promise)
  const next = member && /^(?:catch|finally)$/.test(keyOf(member) ?? '') ? callOf(member) : undefined
  if (next) return isOutcomeUsed(next)
  const outer = parentOf(wrapped(promise))
  return isValueUsed(outer.type === 'AwaitExpression' ? outer : promise)
}
