import { type AnyFunction, isCall, isFunction, type Node, unwrap } from '../syntax/nodes.js'
import { isPlain } from '../syntax/plain.js'
import { visit } from '../syntax/visit.js'
import type { Terms } from './builder.js'
import { type Term, unknown } from './term.js'

/** What a function returns, if it does so in one place, at its end. */
export function soleResultOf({ body, async, generator }: AnyFunction): Node | undefined {
  if (!body || async || generator) return undefined
  if (body.type !== 'BlockStatement') return body
  const last = body.body.at(-1)
  if (last?.type !== 'ReturnStatement' || !last.argument) return undefined
  return body.body.slice(0, -1).some(holdsReturn) ? undefined : last.argument
}

export function holdsReturn(statement: Node): boolean {
  let found = false
  visit(statement, node => {
    found ||= node.type === 'ReturnStatement'
    return !found && !isFunction(node) && !node.type.endsWith('Expression')
  })
  return found
}

export function functionTerm(node: AnyFunction, terms: Terms): Term {
  const returned = soleResultOf(node)
  const result = returned ? terms.of(returned) : unknown
  if (result === unknown) return unknown
  const parameters = node.params.filter(parameter => !('name' in parameter && parameter.name === 'this'))
  const call = unwrap(returned!)
  const onlyForwards =
    (node.body!.type !== 'BlockStatement' || node.body!.body.length === 1) &&
    [...parameters, ...(isCall(call) ? [call.callee, ...call.arguments] : [call])].every(isPlain)
  return { kind: 'function', parameters: parameters.map(each => terms.variables.parameter(each)), result, onlyForwards }
}
