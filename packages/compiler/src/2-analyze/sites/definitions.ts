import type { File } from '../file.js'
import { calleeOf, isCall, keyOf, type Node, unwrap } from '../syntax/nodes.js'
import { pathCode } from '../syntax/paths.js'
import { isPlain } from '../syntax/plain.js'
import type { Definition } from '../syntax/tree.js'
import type { Evaluator } from '../values/evaluator.js'
import type { Api, Value } from '../values/value.js'
import type { Survey } from './survey.js'

/** A definition that only makes or reads a logger or its labels. It can go when nothing uses it. */
export interface Inert extends Definition {
  api: Api | undefined
  /** It reads members, which bundlers take for an effect. */
  readsMembers: boolean
}

type Pure = Pick<Survey, 'pureCalls' | 'pureImports'>

const maxDepth = 40

export function findInertDefinitions(file: File, evaluator: Evaluator, pure: Pure): Inert[] {
  const valueOf = (node: Node): Value | undefined => evaluator.evaluate(file.terms.of(node))
  const isOfLibrary = (value: Value | undefined): boolean =>
    (value?.kind === 'api' || value?.kind === 'table') && !value.doubt

  const isInert = (expression: Node, depth: number): boolean => {
    const node = unwrap(expression)
    if (depth > maxDepth) return false
    if (pure.pureImports.has(node)) return true
    if (isCall(node)) {
      const callee = calleeOf(node)
      const isInertArgument = (arg: Node): boolean => isPlain(arg) || isInert(arg, depth + 1)
      return (
        pure.pureCalls.has(node) &&
        (pathCode(callee) !== undefined || isInert(callee, depth + 1)) &&
        node.arguments.every(isInertArgument)
      )
    }
    if (node.type === 'BinaryExpression') {
      const mask = '|&^'.includes(node.operator) && isPlain(node) ? valueOf(node) : undefined
      return mask?.kind === 'mask' || (mask?.kind === 'constant' && mask.isFromTable === true)
    }
    if (node.type === 'Identifier') return isOfLibrary(valueOf(node))
    if (node.type !== 'MemberExpression' || keyOf(node) === undefined) return false
    if (pathCode(node) === undefined && !isInert(node.object, depth + 1)) return false
    return valueOf(node.object)?.kind === 'table' || isOfLibrary(valueOf(node))
  }

  return file.tree.definitions.flatMap(definition => {
    const { target, value } = definition
    const isPattern = target.type === 'ObjectPattern'
    if (!(isPattern ? isFlat(target) : target.type.endsWith('Identifier')) || !isInert(value, 0)) return []
    const made = valueOf(value)
    const { type } = unwrap(value)
    const readsMembers = isPattern || type === 'MemberExpression' || type === 'BinaryExpression'
    return { ...definition, api: made?.kind === 'api' ? made : undefined, readsMembers }
  })
}

/** `{ a, b: c }`, with no default, rest or computed key. */
export function isFlat(pattern: Node): boolean {
  if (pattern.type !== 'ObjectPattern' || !pattern.properties.length) return false
  return pattern.properties.every(
    each => each.type === 'Property' && keyOf(each) !== undefined && each.value.type === 'Identifier',
  )
}
