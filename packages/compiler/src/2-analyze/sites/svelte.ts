import { type Call, calleeOf, keyOf, type Node, parentOf, unwrap } from '../syntax/nodes.js'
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

function internalName(callee: Node, scopes: Scopes): string | undefined {
  const object = callee.type === 'MemberExpression' && unwrap(callee.object)
  if (!object || object.type !== 'Identifier') return undefined
  const [declaration] = scopes.bindingOf(object)?.declarations ?? []
  const statement = declaration && parentOf(parentOf(declaration))
  return statement?.type === 'ImportDeclaration' && statement.source.value.startsWith('svelte/internal')
    ? keyOf(callee)
    : undefined
}
