import type { ArrayExpression, ObjectExpression } from 'oxc-parser'
import {
  callOf,
  closest,
  isClass,
  isFunction,
  isWrapper,
  keyOf,
  memberOn,
  type Node,
  parentOf,
  unwrap,
  wrapped,
} from '../syntax/nodes.js'
import { isDeclaredExported, isWritten } from '../syntax/roles.js'
import type { Terms } from './builder.js'
import { either, type ObjectTerm, type Term, unknown } from './term.js'

export function objectTerm(node: ObjectExpression | ArrayExpression, terms: Terms): Term {
  const sealed = isSealed(node, terms)
  const open = sealed ? undefined : { module: terms.module, className: `object at ${node.start}` }
  const term: ObjectTerm = {
    kind: 'object',
    entries: [],
    isArray: node.type === 'ArrayExpression',
    isSealed: sealed,
    holder: isModuleExports(node, terms) ? terms.exports.holder : open,
  }
  terms.announce(node, term)
  term.entries =
    node.type === 'ArrayExpression'
      ? node.elements.map(element =>
          element?.type === 'SpreadElement'
            ? { key: undefined, value: terms.of(element.argument) }
            : { key: '', value: element ? terms.of(element) : unknown },
        )
      : node.properties.flatMap(property => {
          if (property.type === 'SpreadElement') {
            const maybeSet = keysOfChoice(property.argument)?.map(key => ({ key, value: unknown }))
            return maybeSet ?? { key: undefined, value: terms.of(property.argument) }
          }
          const key = keyOf(property)
          // A computed key can replace any earlier one, as an unknown spread can.
          const isKnown = key !== undefined && key !== '__proto__' && property.kind === 'init'
          return { key, value: isKnown ? terms.of(property.value) : unknown }
        })
  return term
}

/** The keys that a spread of `test && { a }` or `test ? { a } : {}` can set. */
function keysOfChoice(expression: Node): string[] | undefined {
  const node = unwrap(expression)
  const isAnd = node.type === 'LogicalExpression' && node.operator === '&&'
  const options = node.type === 'ConditionalExpression' ? [node.consequent, node.alternate] : isAnd && [node.right]
  const keys = (options || []).map(unwrap).flatMap(option => {
    if (option.type === 'Literal' && option.value === null) return []
    if (option.type !== 'ObjectExpression') return undefined
    return option.properties.map(property => (property.type === 'Property' ? keyOf(property) : undefined))
  })
  return options && keys.every(key => key !== undefined) ? keys : undefined
}

/** The `this` of an object's method is most likely that object, but the caller decides. */
export function thisOfMethod(node: Node, terms: Terms): Term | undefined {
  const method = closest(node, each => isClass(each) || (isFunction(each) && each.type !== 'ArrowFunctionExpression'))
  const holder = method?.type === 'FunctionExpression' ? parentOf(method) : undefined
  if (holder?.type === 'AssignmentExpression' && holder.left.type === 'MemberExpression')
    return either(unknown, terms.of(holder.left.object))
  if (holder?.type !== 'Property') return undefined
  const user = parentOf(parentOf(holder))
  return either(unknown, terms.of(terms.isStaticCall(user, 'Object', 'assign') ? user : parentOf(holder)))
}

/** Whether no code but this file's own can get at the object to change it. */
export function isSealed(object: Node, terms: Terms): boolean {
  if (isAsConst(object) || isOnlyRead(object)) return true
  const outer = wrapped(object)
  const parent = parentOf(outer)
  if (terms.isStaticCall(parent, 'Object', 'freeze')) return true
  const madeBy = parent.type === 'ArrowFunctionExpression' && callOf(parent)
  if (madeBy) return isSealed(madeBy, terms)
  if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier') return isModuleExports(object, terms)
  const binding = terms.scopes.bindingOf(parent.id)!
  if (isDeclaredExported(parent.id) || terms.scopes.isSeenByEval(binding) || terms.isComponent) return false
  return binding.reads.every(isOnlyRead)
}

/** Other files can change such an object, but those can be found. */
function isModuleExports(object: Node, terms: Terms): boolean {
  const parent = parentOf(wrapped(object))
  return (
    parent.type === 'TSExportAssignment' || (parent.type === 'AssignmentExpression' && terms.isOwnExports(parent.left))
  )
}

function isOnlyRead(node: Node): boolean {
  const read = memberOn(node)
  // A method gets the object as `this`.
  if (read) return !isWritten(read) && !callOf(read)
  const parent = parentOf(wrapped(node))
  if (parent.type === 'VariableDeclarator') return parent.id.type !== 'Identifier'
  return parent.type === 'SpreadElement'
}

const literalParts = new Set<Node['type']>(['Property', 'ObjectExpression', 'ArrayExpression'])

function isAsConst(object: Node): boolean {
  for (let node = parentOf(object); isWrapper(node) || literalParts.has(node.type); node = parentOf(node)) {
    const type = node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion' ? node.typeAnnotation : undefined
    if (type?.type === 'TSTypeReference' && 'name' in type.typeName && type.typeName.name === 'const') return true
  }
  return false
}
