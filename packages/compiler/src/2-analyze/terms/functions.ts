import { isQuietBuiltIn } from '../syntax/built-ins.js'
import { type AnyFunction, type Call, isFunction, type Node } from '../syntax/nodes.js'
import { isPlain } from '../syntax/plain.js'
import { visit } from '../syntax/visit.js'
import { bodyOf } from './bodies.js'
import type { Terms } from './builder.js'
import { type Term, unknown } from './term.js'

/** What a function returns at its end. */
function lastResultOf({ body, async, generator }: AnyFunction): Node | undefined {
  if (!body || async || generator) return undefined
  if (body.type !== 'BlockStatement') return body
  const last = body.body.at(-1)
  return (last?.type === 'ReturnStatement' && last.argument) || undefined
}

const returnsEarly = ({ body }: AnyFunction): boolean =>
  body?.type === 'BlockStatement' && body.body.slice(0, -1).some(holdsReturn)

/** What a function returns, if it does so in one place, at its end. */
export function soleResultOf(node: AnyFunction): Node | undefined {
  const result = lastResultOf(node)
  return result && !returnsEarly(node) ? result : undefined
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
  const returned = lastResultOf(node)
  const result = returned ? terms.of(returned) : unknown
  // In this order, because most results are unknown and looking for other returns takes a walk.
  const hasResult = result !== unknown && !returnsEarly(node)
  const body = terms.describesFunctions ? bodyOf(node, terms) : undefined
  if (!hasResult && !body) return unknown
  const parameters = node.params.filter(parameter => !('name' in parameter && parameter.name === 'this'))
  return {
    kind: 'function',
    parameters: parameters.map(each => terms.variables.parameter(each)),
    result: hasResult ? result : unknown,
    calls: hasResult ? callsOf(node, terms) : undefined,
    body,
  }
}

function callsOf({ params, body }: AnyFunction, terms: Terms): Term[] | undefined {
  const statements: Node[] = body!.type === 'BlockStatement' ? body!.body : []
  const onlyDefines = (node: Node): boolean => node.type === 'VariableDeclaration' && !node.kind.includes('using')
  if (!statements.slice(0, -1).every(onlyDefines)) return undefined
  const calls: Term[] = []
  const mayBePure = (call: Call): boolean =>
    isQuietBuiltIn(call, terms.scopes) || (terms.of(call).kind === 'call' && calls.push(terms.of(call)) > 0)
  return [...params, body!].every(part => isPlain(part, mayBePure)) ? calls : undefined
}
