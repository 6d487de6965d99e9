import {
  type Call,
  calleeName,
  calleeOf,
  isCall,
  isFunction,
  keyOf,
  type Node,
  parentOf,
  stringOf,
  unwrap,
} from './nodes.js'
import { calleeText, rootOf } from './paths.js'
import type { Scopes } from './scopes.js'

export const words = (text: string): Set<string> => new Set(text.split(/\s+/))

const mutators =
  words(`push pop shift unshift splice sort reverse fill copyWithin set add delete clear next return throw
  getOrInsert getOrInsertComputed append resize grow transfer transferToFixedLength register unregister dispose
  setItem removeItem setAttribute removeAttribute toggleAttribute appendChild removeChild replaceChild insertBefore`)

const dateOrViewSetter =
  /^set(?:(?:UTC)?(?:Date|FullYear|Hours|Milliseconds|Minutes|Month|Seconds)|Time|Year|(?:Big)?(?:Uint|Int|Float)\d+)$/

/** These change their first argument. */
const staticMutator =
  /^(?:Object\.(?:assign|definePropert(?:y|ies)|setPrototypeOf|freeze|seal|preventExtensions)|Reflect\.(?:set|setPrototypeOf|defineProperty|deleteProperty|preventExtensions)|Atomics\.(?!load|isLockFree)\w+)$/

/** These return a new array. */
const copyingMethods = words('slice concat map filter flat flatMap split match toSorted toReversed toSpliced')
const copyingStatic =
  /^(?:Object\.(?:keys|values|entries|fromEntries|getOwnPropertyNames)|Array\.(?:from|of)|JSON\.parse|structuredClone)$/
const containers = words('Array Map Set Date Object URL URLSearchParams')

const pureStatic =
  /^(?:String|Number|Boolean|BigInt|Symbol|parse(?:Int|Float)|is(?:NaN|Finite)|(?:en|de)codeURI(?:Component)?|structuredClone|\w*Error|Date|Map|Set|Array|RegExp|URL|(?:Math|Number|String|JSON|Date)\.\w+|Array\.(?:from|of|isArray)|performance\.now|Object\.(?:keys|values|entries|fromEntries|is|hasOwn|getOwnProperty\w+|getPrototypeOf))$/

/** Names that hardly anything but the built-in methods have. `get` and `join` are not among them. */
const pureMethods =
  words(`toString toFixed toPrecision toISOString toLocaleString toUpperCase toLowerCase trim trimStart
  trimEnd padStart padEnd slice substring charAt charCodeAt startsWith endsWith includes indexOf lastIndexOf concat flat
  toReversed getTime`)
const callbackMethods = words('map filter flatMap some every findIndex reduce toSorted')

/** The name of a global function or static method, such as `JSON.stringify`. */
export function globalName(callee: Node, scopes: Scopes): string {
  const root = rootOf(callee)
  return root.type === 'Identifier' && scopes.isGlobal(root, root.name) ? calleeText(callee) : ''
}

/** A value that is made on the spot, so that nothing else can see it change. */
export function isFresh(expression: Node, scopes: Scopes): boolean {
  let node = unwrap(expression)
  while (isCall(node) && ['sort', 'reverse', 'fill'].includes(calleeName(node) ?? '')) {
    const callee = calleeOf(node)
    if (callee.type !== 'MemberExpression') return false
    node = unwrap(callee.object)
  }
  if (node.type === 'ArrayExpression' || node.type === 'ObjectExpression' || node.type === 'Literal') return true
  if (!isCall(node)) return false
  const callee = calleeOf(node)
  const name = globalName(callee, scopes)
  if (containers.has(name) || copyingStatic.test(name)) return true
  return callee.type === 'MemberExpression' && copyingMethods.has(keyOf(callee) ?? '')
}

/** What a call changes, if it is a built-in mutator. */
export function mutatedBy(call: Call, scopes: Scopes): Node | undefined {
  const callee = calleeOf(call)
  if (callee.type !== 'MemberExpression' || call.type !== 'CallExpression') return undefined
  if (staticMutator.test(globalName(callee, scopes))) return call.arguments[0]
  const method = keyOf(callee) ?? ''
  const inner = unwrap(callee.object)
  const isNewIterator = isCall(inner) && /^(?:keys|values|entries)$/.test(calleeName(inner) ?? '')
  if (isMutator(method)) return method === 'next' && isNewIterator ? undefined : callee.object
  const isBorrowed = (method === 'call' || method === 'apply') && inner.type === 'MemberExpression'
  if (isBorrowed && isMutator(keyOf(inner) ?? '')) return call.arguments[0]
  return (method === 'exec' || method === 'test') && keepsLastIndex(inner, scopes) ? inner : undefined
}

const isMutator = (method: string): boolean => mutators.has(method) || dateOrViewSetter.test(method)

function keepsLastIndex(node: Node, scopes: Scopes): boolean {
  const [declaration] = (node.type === 'Identifier' && scopes.bindingOf(node)?.declarations) || []
  const pattern = declaration && initOf(declaration)
  return pattern?.type === 'Literal' && 'regex' in pattern && /[gy]/.test(pattern.regex.flags)
}

export function initOf(declaration: Node): Node | undefined {
  const declarator = parentOf(declaration)
  return declarator.type === 'VariableDeclarator' && declarator.init ? unwrap(declarator.init) : undefined
}

/** Whether a call is known to change nothing. What its arguments do is another question. */
function isPureBuiltIn(call: Call, scopes: Scopes): boolean {
  const callee = calleeOf(call)
  const name = globalName(callee, scopes)
  const isCallback = (arg: Node | undefined): boolean =>
    !!arg && (isFunction(unwrap(arg)) || pureStatic.test(globalName(arg, scopes)))
  const [first, second] = call.arguments
  if (name === 'Array.from' || name.startsWith('JSON.'))
    return !second || isCallback(second) || second.type === 'Literal'
  if (pureStatic.test(name)) return true
  if (callee.type !== 'MemberExpression') return false
  const method = keyOf(callee) ?? ''
  if (callbackMethods.has(method)) return isCallback(first) || (!first && method === 'toSorted')
  if (method === 'join' || method === 'split')
    return isFresh(callee.object, scopes) || /^\W*$/.test(stringOf(first) ?? 'unknown')
  return (
    pureMethods.has(method) ||
    (isMutator(method) && isFresh(callee.object, scopes) && (method !== 'sort' || !first || isCallback(first)))
  )
}

/** A pure built-in that is given no callback, so that it runs none of the program's code. */
export const isQuietBuiltIn = (call: Call, scopes: Scopes): boolean =>
  isPureBuiltIn(call, scopes) && !call.arguments.some(arg => isFunction(unwrap(arg)))
