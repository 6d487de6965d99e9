import type { ArrowFunctionExpression, ImportExpression } from 'oxc-parser'
import { callOf, keyOf, memberOn, type Node, parentOf, unwrap } from './nodes.js'

/** The arrow of `promise.then(value => …)`. */
export function callbackOf(promise: Node): ArrowFunctionExpression | undefined {
  const then = memberOn(promise)
  const callback = then && keyOf(then) === 'then' ? callOf(then)?.arguments[0] : undefined
  return callback?.type === 'ArrowFunctionExpression' ? callback : undefined
}

/** The `import(…)` whose module this function is called with. */
export function importBefore(callback: Node): ImportExpression | undefined {
  const call = parentOf(callback)
  const then = call.type === 'CallExpression' ? unwrap(call.callee) : undefined
  const promise = then?.type === 'MemberExpression' ? unwrap(then.object) : undefined
  return promise?.type === 'ImportExpression' && callbackOf(promise) === callback ? promise : undefined
}
