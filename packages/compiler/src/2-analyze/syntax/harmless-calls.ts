// The calls that even `keepCalls` drops: built-ins that do not throw on ordinary input and run no unseen code.
import { globalName, initOf, words } from './built-ins.js'
import { type Call, calleeOf, isCall, isFunction, keyOf, type Name, type Node, parentOf, unwrap } from './nodes.js'
import type { Scopes } from './scopes.js'
import type { Tree } from './tree.js'

/** What a value provably is. `primitives` is an array of them, and `now` a date that is valid. */
type Kind = 'primitive' | 'primitives' | 'array' | 'date' | 'now' | 'other'

interface Names {
  scopes: Scopes
  tree: Tree
}

const maxDepth = 50

const giving = (kind: Kind, names: string): [string, Kind][] => Array.from(words(names), name => [name, kind])

const functions = new Map([
  ...giving(
    'primitive',
    `String Number Boolean Date parseInt parseFloat isNaN isFinite encodeURI encodeURIComponent JSON.stringify Date.now
    Date.parse Date.UTC performance.now Array.isArray Object.is Object.hasOwn String.fromCharCode Number.isNaN
    Number.isFinite Number.isInteger Number.isSafeInteger Number.parseInt Number.parseFloat`,
  ),
  ...giving('primitives', 'Object.keys Object.getOwnPropertyNames'),
  ...giving('array', 'Object.values Object.entries Array.of'),
])

/** `sumPrecise` uses up an iterator. */
const mathFunction = /^Math\.(?!sumPrecise)\w+$/
const errors = words('Error TypeError RangeError SyntaxError ReferenceError')

const primitiveMethods = new Map([
  ...giving(
    'primitive',
    `toString toFixed toPrecision toExponential toUpperCase toLowerCase trim trimStart trimEnd padStart padEnd slice
    substring at charAt charCodeAt startsWith endsWith includes indexOf lastIndexOf concat`,
  ),
  ...giving('primitives', 'split'),
])
const arrayMethods = new Map([
  ...giving('primitive', 'join toString includes indexOf lastIndexOf some every findIndex'),
  ...giving('array', 'map flatMap flat concat'),
])
/** These give an array of the same items. */
const selectingMethods = words('slice filter toReversed toSorted')
const callbackMethods = words('map flatMap filter some every findIndex toSorted')

/** Nothing but a number has these, unless the file says otherwise. */
const numberFormats = words('toFixed toPrecision toExponential')

/** What the call's arguments do, and the callbacks that are written among them, is another question. */
export const isHarmlessCall = (call: Call, names: Names): boolean => resultOf(call, names, 0) !== undefined

/** Absent unless the call is harmless. */
function resultOf(call: Call, names: Names, depth: number): Kind | undefined {
  const callee = calleeOf(call)
  const name = globalName(callee, names.scopes)
  const [first, second] = call.arguments
  if (errors.has(name)) return 'other'
  if (call.type === 'NewExpression') return name !== 'Date' ? undefined : first ? 'date' : 'now'
  if (name === 'JSON.stringify' && second && !isSeenCallback(second, names) && !kindOf(second, names, depth))
    return undefined
  const result = resultOfGlobal(name)
  if (result || callee.type !== 'MemberExpression') return result

  const method = keyOf(callee) ?? ''
  if (numberFormats.has(method) && !definesMethod(method, names.tree)) return 'primitive'
  const receiver = kindOf(callee.object, names, depth + 1)
  if (method === 'toLocaleString') return receiver && receiver !== 'other' && !first ? 'primitive' : undefined
  switch (receiver) {
    case 'primitive':
      return primitiveMethods.get(method)
    case 'primitives':
    case 'array':
      if (callbackMethods.has(method) && first && !isSeenCallback(first, names)) return undefined
      return selectingMethods.has(method) ? receiver : arrayMethods.get(method)
    case 'date':
    case 'now':
      // `toISOString` throws on an invalid date, and programs test dates that way.
      return /^(?:get[A-Z]\w+|toString)$/.test(method) || (method === 'toISOString' && receiver === 'now')
        ? 'primitive'
        : undefined
    default:
      return undefined
  }
}

const resultOfGlobal = (name: string): Kind | undefined => (mathFunction.test(name) ? 'primitive' : functions.get(name))

const isSeenCallback = (node: Node, { scopes }: Names): boolean =>
  isFunction(unwrap(node)) || resultOfGlobal(globalName(node, scopes)) !== undefined

const definesMethod = (method: string, tree: Tree): boolean =>
  (tree.names.get(method) ?? []).some(name => {
    const parent = parentOf(name)
    return parent.type !== 'MemberExpression' || parentOf(parent).type === 'AssignmentExpression'
  })

function kindOf(expression: Node, names: Names, depth: number): Kind | undefined {
  const node = unwrap(expression)
  if (depth > maxDepth) return undefined
  if (isCall(node)) return resultOf(node, names, depth + 1)
  switch (node.type) {
    case 'Literal':
      return 'regex' in node ? undefined : 'primitive'
    case 'TemplateLiteral':
    case 'UnaryExpression':
    case 'BinaryExpression':
      return 'primitive'
    case 'ArrayExpression':
      // Only what is spelt out: following each item's variables could multiply the work.
      return node.elements.every(item => item && kindOf(item, names, maxDepth) === 'primitive') ? 'primitives' : 'array'
    case 'Identifier':
      return kindOfVariable(node, names, depth + 1)
    default:
      return undefined
  }
}

function kindOfVariable(name: Name, names: Names, depth: number): Kind | undefined {
  const { scopes } = names
  const binding = scopes.bindingOf(name)
  if (binding?.declarations.length !== 1 || binding.writes.length) return undefined
  if (scopes.isUncertain(name) || scopes.isSeenByEval(binding)) return undefined
  const declaration = binding.declarations[0]!
  const declarer = parentOf(declaration)
  if (isFunction(declarer)) return declarer.params[0] === declaration ? kindOfItem(declarer, names, depth) : undefined
  const init = initOf(declaration)
  const kind =
    init && (parentOf(declarer) as { kind: string }).kind === 'const' ? kindOf(init, names, depth) : undefined
  // Other code may have changed what the variable holds.
  return kind === 'primitives' ? 'array' : kind === 'now' ? 'date' : kind
}

/** The `key` of `Object.keys(table).map(key => …)`, given the callback. */
function kindOfItem(callback: Node, names: Names, depth: number): Kind | undefined {
  const call = parentOf(callback)
  const callee = isCall(call) && call.arguments[0] === callback && calleeOf(call)
  if (!callee || callee.type !== 'MemberExpression' || !callbackMethods.has(keyOf(callee) ?? '')) return undefined
  return kindOf(callee.object, names, depth) === 'primitives' ? 'primitive' : undefined
}
