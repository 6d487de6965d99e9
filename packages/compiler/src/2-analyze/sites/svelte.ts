import { type Call, calleeOf, keyOf, type Node, parentOf, unwrap, wrapped } from '../syntax/nodes.js'
import type { Scopes } from '../syntax/scopes.js'
import { initOf } from '../syntax/built-ins.js'

const writes = /^(?:set|update(?:_pre)?(?:_prop|_store|_derived)?|store_(?:set|mutate)|mutate|assign\w*)$/

/** Svelte compiles `n++` and `prop = value` in a template to calls. They are still assignments. */
export function isSvelteWrite(call: Call, scopes: Scopes): boolean {
  const callee = calleeOf(call)
  if (callee.type !== 'Identifier') return writes.test(internalName(callee, scopes) ?? '')
  const [declaration] = scopes.bindingOf(callee)?.declarations ?? []
  const init = declaration && initOf(declaration)
  return call.arguments.length > 0 && init?.type === 'CallExpression' && internalName(calleeOf(init), scopes) === 'prop'
}

/** Svelte lists what a `$:` statement or a piece of markup reads, only to subscribe to it: `() => (n(), log)`. */
export function isSvelteDependency(expression: Node, scopes: Scopes): boolean {
  let node = wrapped(expression)
  if (parentOf(node).type === 'SequenceExpression') node = wrapped(parentOf(node))
  const isResult = parentOf(node).type === 'ArrowFunctionExpression'
  if (isResult) node = parentOf(node)
  const call = parentOf(node)
  if (call.type !== 'CallExpression' || call.arguments[0] !== node) return false
  return internalName(calleeOf(call), scopes) === (isResult ? 'legacy_pre_effect' : 'deep_read_state')
}

function internalName(callee: Node, scopes: Scopes): string | undefined {
  const object = callee.type === 'MemberExpression' && unwrap(callee.object)
  if (!object || object.type !== 'Identifier') return undefined
  const [declaration] = scopes.bindingOf(object)?.declarations ?? []
  const statement = declaration && parentOf(parentOf(declaration))
  return statement?.type === 'ImportDeclaration' && statement.source.value.startsWith('svelte/internal')
    ? keyOf(callee)
    : undefined
}
