import type { Shape, Topic } from '../../libraries/library.js'
import type { File } from '../file.js'
import {
  calleeName,
  callOf,
  closest,
  isFunction,
  keyOf,
  memberOn,
  type Node,
  parentOf,
  unwrap,
  wrapped,
} from '../syntax/nodes.js'
import { isVariable, isWritten, scopeDeclaredIn } from '../syntax/roles.js'
import { isInteropCall } from '../terms/builder.js'
import { ownerOf } from '../terms/classes.js'
import { soleResultOf } from '../terms/functions.js'
import { isSealed } from '../terms/objects.js'
import type { Evaluator } from '../values/evaluator.js'
import { entriesOf, memberOf } from '../values/members.js'
import type { Api, Value } from '../values/value.js'

/** A logger, or something that holds or makes one, in a place from which its calls cannot be found. */
export interface Escape {
  node: Node
  api: Api
  /** What the calls that can be made through it are about. */
  topics: Topic[]
}

const maxNesting = 2

export function findEscapes(file: File, evaluator: Evaluator): Escape[] {
  const { tree, terms } = file
  const anyArguments = evaluator.argumentsOf({ args: [], hasSpread: true })
  const topicsOf = (api: Api, shape: Shape, depth = 0): Topic[] => {
    if (depth > maxNesting) return []
    const own = shape.site && !shape.site.isTest ? [shape.site.topic(anyArguments, api.logger)] : []
    const made = shape.call?.(anyArguments, api.logger)
    const inner = [...Object.values(shape.members ?? {}), ...(made && 'shape' in made ? [made.shape] : [])]
    return [...own, ...inner.flatMap(next => topicsOf(api, next, depth + 1))]
  }
  const loggerIn = (value: Value | undefined, depth = 0): Api | undefined => {
    if (value?.kind === 'api') return topicsOf(value, value.shape).length ? value : undefined
    if (!value || depth > maxNesting) return undefined
    for (const part of partsOf(value, evaluator)) {
      const found = loggerIn(part, depth + 1)
      if (found) return found
    }
    return undefined
  }

  const reads = [...tree.names.values()]
    .flat()
    .filter(name => isVariable(name) && !scopeDeclaredIn(name) && !isWritten(name))
  const starts: Node[] = [...reads, ...tree.thisNodes, ...tree.dynamicImports]
  const escapes = new Map<Node, Escape>()
  for (const start of starts) {
    const node = endOfChain(start)
    if (isWritten(node) || isFollowed(node, file)) continue
    const term = node.type === 'ImportExpression' ? terms.moduleNamed(node.source, 'import', true) : terms.of(node)
    const api = loggerIn(evaluator.evaluate(term))
    if (api && !isOwnReceiver(node, file, evaluator)) escapes.set(node, { node, api, topics: topicsOf(api, api.shape) })
  }
  return [...escapes.values()].sort((first, second) => first.node.start - second.node.start)
}

function partsOf(value: Value, evaluator: Evaluator): (Value | undefined)[] {
  if (value.kind === 'function') return [evaluator.evaluate(value.term.result, value.frame)]
  if (value.kind === 'module') return [...value.exports.names.keys()].map(name => memberOf(value, name, evaluator))
  // A logger that goes into any other object is reported where it does.
  if (value.kind !== 'object' || !value.term.isSealed) return []
  return (
    entriesOf(value, evaluator)?.map(([, part]) => part) ??
    value.term.entries.map(entry => evaluator.evaluate(entry.value, value.frame))
  )
}

/** The whole of `a.b().c` from its `a`. */
function endOfChain(node: Node): Node {
  if (node.type === 'ImportExpression') {
    if (parentOf(wrapped(node)).type !== 'AwaitExpression') return node
    node = parentOf(wrapped(node))
  }
  for (let next = memberOn(node) ?? callOf(node); next; next = memberOn(node) ?? callOf(node)) node = next
  return node
}

/** Whether the compiler knows what becomes of the value here. */
function isFollowed(expression: Node, file: File): boolean {
  const { terms } = file
  const node = wrapped(expression)
  const parent = parentOf(node)
  const goesOn = (outer: Node): boolean => endOfChain(outer) !== outer || isFollowed(outer, file)
  const isResultOf = (owner: Node | undefined): boolean => {
    if (!owner || !isFunction(owner) || soleResultOf(owner) !== node) return false
    // What a getter gives is never followed.
    const holder = parentOf(owner)
    if (holder.type === 'Property' && holder.kind === 'get') return false
    return owner.type === 'FunctionDeclaration' || goesOn(owner) || isExportGetter(owner, file)
  }
  // Nobody awaits this import here, so its module goes into a promise.
  if (expression.type === 'ImportExpression') return parent.type === 'ExpressionStatement'
  switch (parent.type) {
    case 'ExpressionStatement':
    case 'UnaryExpression':
    case 'BinaryExpression':
    case 'IfStatement':
    case 'ExportSpecifier':
    case 'ExportDefaultDeclaration':
    case 'TSExportAssignment':
    case 'TSImportEqualsDeclaration':
    case 'TSQualifiedName':
    case 'PropertyDefinition':
    case 'AssignmentPattern':
      return true
    case 'ArrayExpression': {
      // `false && [log]` is how the compiler itself keeps an import in TypeScript.
      const test = parentOf(parent)
      return (
        test.type === 'LogicalExpression' && test.operator === '&&' && test.left.type === 'Literal' && !test.left.value
      )
    }
    case 'VariableDeclarator':
      return isFollowedTarget(parent.id, file)
    case 'AssignmentExpression':
      return isFollowedTarget(unwrap(parent.left), file) && goesOn(parent)
    case 'ConditionalExpression':
      return parent.test === node || goesOn(parent)
    case 'LogicalExpression':
      return (parent.operator === '&&' && parent.left === node) || goesOn(parent)
    case 'SequenceExpression':
      return parent.expressions.at(-1) !== node || goesOn(parent)
    case 'Property':
      return (
        parentOf(parent).type === 'ObjectExpression' && isSealed(parentOf(parent), terms) && goesOn(parentOf(parent))
      )
    case 'ArrowFunctionExpression':
      return isResultOf(parent)
    case 'ReturnStatement':
      return isResultOf(closest(parent, isFunction))
    case 'CallExpression': {
      // What such a call returns is looked at in its turn.
      const isTransparent = isInteropCall(parent) || terms.of(parent) === terms.of(node)
      return isTransparent || parent.arguments.some(arg => terms.isOwnExports(arg))
    }
    default:
      return false
  }
}

/** `console.log.bind(console)` hands the logger to its own method. */
function isOwnReceiver(node: Node, { terms }: File, evaluator: Evaluator): boolean {
  const call = parentOf(wrapped(node))
  if (call.type !== 'CallExpression' || call.arguments[0] !== wrapped(node)) return false
  const callee = evaluator.evaluate(terms.of(call.callee))
  return callee?.kind === 'api' && callee.isIndirect === true
}

function isFollowedTarget(target: Node, { terms, scopes }: File): boolean {
  if (terms.isOwnExports(target)) return true
  if (target.type === 'Identifier') return scopes.bindingOf(target)?.scope !== undefined
  if (target.type === 'ObjectPattern')
    return target.properties.every(each => each.type === 'Property' && keyOf(each) !== undefined)
  if (target.type !== 'MemberExpression' || keyOf(target) === undefined) return false
  const object = unwrap(target.object)
  return terms.isOwnExports(object) || (object.type === 'ThisExpression' && ownerOf(object) !== undefined)
}

/** The getters with which compiled CommonJS exports its names. */
function isExportGetter(getter: Node, { tree }: File): boolean {
  const property = parentOf(getter)
  const call = property.type === 'Property' && parentOf(parentOf(property))
  return (
    !tree.isModule &&
    !!call &&
    call.type === 'CallExpression' &&
    /^(?:_+export\d*|defineProperty)$/.test(calleeName(call) ?? '')
  )
}
