// Sums up what a short function does, so that a call in another file can tell whether it is a wrapper around a log.
import { isFresh, initOf, mutatedBy } from '../syntax/built-ins.js'
import { nameOf } from '../syntax/function-uses.js'
import { isHarmlessCall } from '../syntax/harmless-calls.js'
import {
  type AnyFunction,
  type Call,
  calleeName,
  calleeOf,
  closest,
  contains,
  isCall,
  isClass,
  isFunction,
  keyOf,
  leadingArguments,
  type Node,
  parentOf,
  unwrap,
  wrapped,
} from '../syntax/nodes.js'
import { calleeText, rootOf } from '../syntax/paths.js'
import { isNamedAsLogger, levelOfFunction, spelledLevel } from '../syntax/spelling.js'
import { isValueUsed } from '../syntax/value-use.js'
import { visit } from '../syntax/visit.js'
import { isLevelName, levelInValue } from '../transports/names.js'
import type { Terms } from './builder.js'
import type { Body, Step } from './term.js'

const maxLength = 3000

/** Where their value is used, methods of these names only make text or test it. */
const formatting =
  /^(?:join|split|concat|slice|substring|replace(?:All)?|repeat|trim\w*|pad(?:Start|End)|to[A-Z]\w*(?:String|Case)|toString|toFixed|stringify|format|inspect|map|filter|flat|some|every|includes|indexOf|startsWith|endsWith|has|test|match|get(?:UTC)?(?:Time|Hours|Minutes|Seconds|Milliseconds|Date|Month|FullYear)|from)$/

/** Absent if the function is too long, or waits; unless it is named for a level and so needs proof to the contrary. */
export function bodyOf(node: AnyFunction, terms: Terms): Body | undefined {
  const mayBeWrapper = !node.async && !node.generator && node.end - node.start <= maxLength
  if (!node.body || (!mayBeWrapper && !levelOfFunction(nameOf(node)))) return undefined
  const isKept = terms.code.slice(node.start, node.end).includes('logshake-keep')
  let doesMore = isKept
  let returnsValue = node.body.type !== 'BlockStatement' && !givesNothingOwn(node.body, terms)
  let trustsNames = false
  const calls: Call[] = []
  visit(node, part => {
    if (doesMore || (part !== node && isFunction(part) && !isCall(parentOf(wrapped(part))))) return false
    const changed = changedBy(part, terms)
    if (changed) doesMore = !isOwn(changed, isCall(part), node, terms)
    else if (/^(?:ThrowStatement|ImportExpression|TaggedTemplateExpression)$/.test(part.type) || isClass(part))
      doesMore = true
    else if (isCall(part) && !onlyFormats(part, terms)) calls.push(part)
    else if (isCall(part)) trustsNames ||= !isHarmlessCall(part, terms)
    if (part.type === 'ReturnStatement' && part.argument && closest(part, isFunction) === node)
      returnsValue ||= !givesNothingOwn(part.argument, terms)
    return true
  })
  if (!mayBeWrapper && !doesMore) return undefined
  const takesLevel = node.params.some(parameter => parameter.type === 'Identifier' && isLevelName(parameter.name))
  const steps = doesMore ? [] : calls.map(call => stepOf(call, node, terms))
  return { name: nameOf(node), doesMore, isKept, returnsValue, trustsNames, takesLevel, steps }
}

/** `this` for chaining, or what another call gives, also behind a test: `enabled && log.debug(text)`. */
function givesNothingOwn(result: Node, terms: Terms): boolean {
  let node = unwrap(result)
  while (node.type === 'LogicalExpression') node = unwrap(node.right)
  if (isCall(node)) return !onlyFormats(node, terms)
  return node.type === 'ThisExpression' || (node.type === 'UnaryExpression' && node.operator === 'void')
}

function changedBy(node: Node, { scopes }: Terms): Node | undefined {
  if (node.type === 'AssignmentExpression') return node.left
  if (node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete'))
    return node.argument
  return isCall(node) ? mutatedBy(node, scopes) : undefined
}

/**
 * A local variable, or an object that the function has made itself, as the array of `...args`; not what that object
 * holds. With `isObject`, the target is changed from within, as by `push`, and not assigned to.
 */
function isOwn(target: Node, isObject: boolean, owner: AnyFunction, { scopes }: Terms): boolean {
  const node = unwrap(target)
  const isMember = !isObject && node.type === 'MemberExpression'
  const holder = isMember ? unwrap(node.object) : node
  if (holder.type !== 'Identifier') return isFresh(holder, scopes)
  // Loggers swap the console's methods while they print.
  if (holder.name === 'console') return true
  const binding = scopes.bindingOf(holder)
  const [declared] = binding?.declarations ?? []
  if (!declared || declared === owner.id || !contains(owner, declared)) return false
  if (!isObject && !isMember) return true
  const value = initOf(declared)
  return !binding!.writes.length && (parentOf(declared).type === 'RestElement' || (!!value && isFresh(value, scopes)))
}

function onlyFormats(call: Call, terms: Terms): boolean {
  if (isHarmlessCall(call, terms)) return true
  if (calleeOf(call).type !== 'MemberExpression') return false
  const name = calleeName(call) ?? ''
  // The calls in the callback are looked at in their turn.
  if (name === 'forEach') return !!call.arguments[0] && isFunction(call.arguments[0])
  const isBorrowedSlice = /\bslice\.(?:call|apply)$/.test(calleeText(call.callee))
  return (formatting.test(name) || isBorrowedSlice) && isValueUsed(call)
}

/** What `pipe(logWarning(text), retry)` hands on is a value, whatever its name. */
function isArgument(call: Call): boolean {
  const parent = parentOf(wrapped(call))
  return isCall(parent) && parent.callee !== wrapped(call)
}

export function stepOf(call: Call, owner: AnyFunction | undefined, terms: Terms): Step {
  const { scopes } = terms
  const borrowed = /^(?:call|apply)$/.test(calleeName(call) ?? '') && calleeOf(call)
  const callee = borrowed && borrowed.type === 'MemberExpression' ? unwrap(borrowed.object) : calleeOf(call)
  const member = callee.type === 'MemberExpression' ? callee : undefined
  const { nodes, hasSpread } = leadingArguments(call)
  const [declared] = (callee.type === 'Identifier' && scopes.bindingOf(callee)?.declarations) || []
  const isConsole = member && /^(?:(?:globalThis|window|self|global)\.)?console$/.test(calleeText(member.object))
  const isComputed = member && keyOf(member) === undefined && isNamedAsLogger(member.object, scopes)
  return {
    callee: terms.of(call.callee),
    args: nodes.map(arg => terms.of(arg)),
    hasSpread,
    name: member ? keyOf(member) : callee.type === 'Identifier' ? callee.name : undefined,
    isConsole: !!isConsole && scopes.isGlobal(rootOf(member), calleeText(rootOf(member))),
    spelled: isArgument(call) ? undefined : isComputed ? 'computed' : spelledLevel(call, scopes),
    passesLevel: nodes.map(levelInValue).find(Boolean),
    runsCallback: !!declared && !!owner?.params.includes(declared as never) && !isValueUsed(call),
    asksIfEnabled: /enabled$/i.test(calleeName(call) ?? '') && isValueUsed(call),
    isReturned: /^(?:ReturnStatement|ArrowFunctionExpression)$/.test(parentOf(wrapped(call)).type),
  }
}
