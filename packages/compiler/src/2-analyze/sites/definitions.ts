import type { File } from '../file.js'
import type { Candidates } from '../modules/flow.js'
import { isQuietBuiltIn } from '../syntax/built-ins.js'
import { type Call, calleeOf, isCall, isFunction, keyOf, type Node, parentOf, unwrap } from '../syntax/nodes.js'
import { pathCode } from '../syntax/paths.js'
import { hasPureComment, isPlain } from '../syntax/plain.js'
import type { Definition } from '../syntax/tree.js'
import type { Evaluator } from '../values/evaluator.js'
import type { Api, Value } from '../values/value.js'
import type { FactoryCall } from './site.js'

/** A definition that makes or reads a logger or its labels. All but its effects can go when nothing uses it. */
export interface RemovableDefinition extends Definition {
  api: Api | undefined
  /** What the value is made from, in the order of evaluation, without literals and functions. */
  operands: Node[]
  /** The operands that are the program's own work, as `readLevel()` is in `{ level: readLevel() }`. */
  effects: Node[]
}

interface KnownCalls {
  factoryCalls: FactoryCall[]
  pureCalls: Set<Node>
  pureImports: Set<Node>
}

const maxDepth = 40

export function findRemovableDefinitions(
  file: File,
  evaluator: Evaluator,
  found: KnownCalls,
  mayBeLogger: Candidates,
): RemovableDefinition[] {
  const { terms, scopes, code } = file
  const { pureCalls, pureImports } = found
  // A function that is called where it stands is how an earlier build wrote a read.
  const hasFactoryCalls = found.factoryCalls.some(({ call }) => !isFunction(calleeOf(call)) && !isGeneratedBind(call))
  const valueOf = (node: Node): Value | undefined =>
    mayBeLogger(node) ? evaluator.evaluate(terms.of(node)) : undefined
  const ofLibrary = (value: Value | undefined): Value | undefined =>
    (value?.kind === 'api' || value?.kind === 'table') && !value.uncertainty ? value : undefined
  const frozenBy = (call: Node): Node | undefined => {
    const object = terms.isStaticCall(call, 'Object', 'freeze') && call.arguments[0] && unwrap(call.arguments[0])
    return object && object.type === 'ObjectExpression' ? object : undefined
  }
  const isPure = (call: Call): boolean =>
    pureCalls.has(call) ||
    pureImports.has(call) ||
    !!frozenBy(call) ||
    isQuietBuiltIn(call, scopes) ||
    hasPureComment(call, code)

  const firstOf = (parts: Node[], depth: number): Value | undefined =>
    parts.reduce<Value | undefined>((first, part) => first ?? libraryIn(part, depth + 1), undefined)

  /** The first logger or label table that an expression gives or holds, as `log` in `{ log }`. */
  const libraryIn = (expression: Node, depth = 0): Value | undefined => {
    const node = unwrap(expression)
    if (depth > maxDepth) return undefined
    if (pureCalls.has(node) || pureImports.has(node) || node.type === 'Identifier') return ofLibrary(valueOf(node))
    if (node.type === 'BinaryExpression') {
      const mask = '|&^'.includes(node.operator) && isPlain(node) ? valueOf(node) : undefined
      return mask?.kind === 'mask' || (mask?.kind === 'constant' && mask.isFromTable) ? mask : undefined
    }
    if (node.type === 'MemberExpression') {
      if (keyOf(node) === undefined || !(pathCode(node) || libraryIn(node.object, depth + 1))) return undefined
      const object = valueOf(node.object)
      return object?.kind === 'table' ? object : ofLibrary(valueOf(node))
    }
    // Looking into every object of every file would follow many imports for nothing.
    if (!hasFactoryCalls) return undefined
    if (node.type === 'ConditionalExpression') return firstOf([node.consequent, node.alternate], depth)
    if (node.type === 'LogicalExpression') return firstOf([node.left, node.right], depth)
    const object = frozenBy(node) ?? node
    if (object.type !== 'ObjectExpression') return undefined
    return firstOf(
      object.properties.map(each => (each.type === 'Property' ? each.value : each.argument)),
      depth,
    )
  }

  const operandsOf = (expression: Node, depth = 0): Node[] => {
    const node = unwrap(expression)
    const within = (parts: Node[]): Node[] => parts.flatMap(part => operandsOf(part, depth + 1))
    if (node.type === 'Literal' || isFunction(node) || pureImports.has(node)) return []
    if (depth > maxDepth) return [expression]
    if (node.type === 'ObjectExpression' && !node.properties.some(each => each.type === 'Property' && each.computed))
      return within(node.properties.map(each => (each.type === 'Property' ? each.value : each)))
    if (node.type === 'MemberExpression' && !pathCode(node) && libraryIn(node)) return within([node.object])
    if (!isCall(node) || !pureCalls.has(node) || node.arguments.some(({ type }) => type === 'SpreadElement'))
      return [expression]
    // A method stays with its object, which it may need as `this`.
    const callee = calleeOf(node)
    const source = callee.type === 'MemberExpression' ? callee.object : callee
    return within([...(pathCode(callee) ? [] : [source]), ...node.arguments])
  }

  const removable: RemovableDefinition[] = []
  for (const { node, target, value } of definitionsOf(file)) {
    const made = (!target.type.endsWith('Pattern') || isFlat(target)) && libraryIn(value)
    if (!made) continue
    const operands = operandsOf(value)
    const effects = operands.filter(operand => !isPlain(operand, isPure))
    // Only a call that makes a logger is split into its effects and the rest.
    if (effects.length && (effects[0] === value || unwrap(value).type === 'ObjectExpression')) continue
    removable.push({ node, target, value, api: made.kind === 'api' ? made : undefined, operands, effects })
  }
  return removable
}

/** The `log.warn.bind(log)` that an earlier build wrote after `log.warn.$logger ? … :`. */
function isGeneratedBind(call: Call): boolean {
  const choice = parentOf(call)
  return (
    choice.type === 'ConditionalExpression' &&
    choice.test.type === 'MemberExpression' &&
    keyOf(choice.test) === '$logger'
  )
}

/** Declarators and fields; the default export; and the statements that set a private field of `this`. */
function definitionsOf({ tree }: File): Definition[] {
  const definitions = [...tree.definitions]
  const exported = tree.program.body.find(node => node.type === 'ExportDefaultDeclaration')
  if (exported) definitions.push({ node: exported, target: exported, value: exported.declaration })
  for (const target of tree.privateNames.flat()) {
    const field = parentOf(target)
    const assignment = parentOf(field)
    if (field.type !== 'MemberExpression' || field.object.type !== 'ThisExpression') continue
    if (assignment.type !== 'AssignmentExpression' || assignment.operator !== '=' || assignment.left !== field) continue
    const node = parentOf(assignment)
    if (node.type === 'ExpressionStatement') definitions.push({ node, target, value: assignment.right })
  }
  return definitions
}

/** `{ a, b: c }`, with no default, rest or computed key. */
function isFlat(pattern: Node): boolean {
  if (pattern.type !== 'ObjectPattern' || !pattern.properties.length) return false
  return pattern.properties.every(
    each => each.type === 'Property' && keyOf(each) !== undefined && each.value.type === 'Identifier',
  )
}
