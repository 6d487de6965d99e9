// Which expressions can read a signal, a ref or an observable.
import type { File } from '../file.js'
import { initOf } from '../syntax/built-ins.js'
import {
  type Call,
  calleeName,
  calleeOf,
  closest,
  isCall,
  isFunction,
  type Name,
  type Node,
  parentOf,
  unwrap,
} from '../syntax/nodes.js'
import { calleeText, rootOf } from '../syntax/paths.js'
import { declarerOf, isVariable } from '../syntax/roles.js'
import { visit } from '../syntax/visit.js'

/** The source of a pattern, in any case. Svelte's `$state` and `$derived` have their own. */
export const signalMakers: string =
  '(?:shallow|custom)?ref|(?:shallow)?reactive|computed|signal|create(?:Signal|Store|Memo|Mutable)|observable|state|proxy'

const makesSignal = new RegExp(`^(?:\\$state|\\$derived|${signalMakers})$`, 'i')

/** Whether evaluating an argument may read one. A thunk does not: it only runs if the log is on. */
export function mayReadSignal(argument: Node, file: File): boolean {
  let found = false
  visit(argument, node => {
    if (found || (isFunction(node) && !isCall(parentOf(node))) || isFunction(unwrap(argument))) return false
    // Turning an array into text reads its items.
    if (node.type === 'TemplateLiteral') found = node.expressions.some(part => isSignal(part, file))
    else if (node.type === 'BinaryExpression') found = [node.left, node.right].some(part => isSignal(part, file))
    else if (node.type === 'SpreadElement') found = true
    else if (node.type === 'MemberExpression') found = !isGlobal(rootOf(node), file) || node.computed
    else if (node.type === 'Identifier') found = isVariable(node) && isCompiledToRead(node, file)
    else if (isCall(node) && isGlobal(rootOf(calleeOf(node)), file))
      found = node.arguments.some(({ type }) => type !== 'Literal')
    else if (isCall(node)) found = !onlyFormats(node, file)
    return true
  })
  return found
}

/** Whether an argument names a signal that this module makes, outside the function with the log. */
export function readsOwnSignal(argument: Node, file: File): boolean {
  let found = false
  visit(argument, node => {
    found ||=
      node.type === 'Identifier' &&
      isSignal(node, file) &&
      closest(file.scopes.bindingOf(node)!.declarations[0]!, isFunction) !== closest(argument, isFunction)
  })
  return found && mayReadSignal(argument, file)
}

/** A call of one of the file's own functions that can read nothing but its arguments, as `n => 'page ' + n`. */
export function onlyFormats(call: Call, { scopes }: File): boolean {
  const callee = calleeOf(call)
  const binding = callee.type === 'Identifier' ? scopes.bindingOf(callee) : undefined
  const declared = binding?.declarations.length === 1 && !binding.writes.length && binding.declarations[0]!
  const definition = declared && (initOf(declared) ?? parentOf(declared))
  if (!definition || !isFunction(definition) || definition.params.some(({ type }) => type !== 'Identifier'))
    return false
  if (definition.params.includes(declared as never)) return false
  let reads = false
  visit(definition.body!, node => {
    const isOuter = node.type === 'Identifier' && scopes.bindingOf(node)?.scope !== definition
    reads ||= isOuter || isCall(node) || node.type === 'MemberExpression' || node.type === 'SpreadElement'
  })
  return !reads
}

/** `Math`, `JSON` and the like. A lower-case name may be an auto-import. */
const isGlobal = (node: Node, { scopes }: File): boolean =>
  node.type === 'Identifier' && /^(?:[A-Z]|performance$|process$)/.test(node.name) && scopes.isGlobal(node, node.name)

/** The call that a variable, or the pattern around it, gets its value from. */
function sourceOf(name: Name, { scopes }: File): Call | undefined {
  const [declared] = scopes.bindingOf(name)?.declarations ?? []
  const declarer = declared && declarerOf(declared)
  const value = declarer?.type === 'VariableDeclarator' && declarer.init ? unwrap(declarer.init) : undefined
  return value && isCall(value) ? value : undefined
}

function isSignal(expression: Node, file: File): boolean {
  const node = unwrap(expression)
  const source = node.type === 'Identifier' && sourceOf(node, file)
  return !!source && [calleeName(source) ?? '', calleeText(rootOf(source.callee))].some(name => makesSignal.test(name))
}

/** Svelte's state and stores, and Vue's destructured props, look like plain variables. */
function isCompiledToRead(name: Name, file: File): boolean {
  if (file.isComponent && name.name.startsWith('$') && file.scopes.isGlobal(name, name.name)) return true
  const source = sourceOf(name, file)
  return !!source && /^(?:\$(?:state|derived|props)\b|defineProps$)/.test(calleeText(source.callee))
}
