import type { ArrayExpression, ObjectExpression } from 'oxc-parser'
import { callOf, isWrapper, keyOf, memberOn, type Node, parentOf, wrapped } from '../syntax/nodes.js'
import { isDeclaredExported, isWritten } from '../syntax/roles.js'
import type { Terms } from './builder.js'
import { type ObjectTerm, type Term, unknown } from './term.js'

export function objectTerm(node: ObjectExpression | ArrayExpression, terms: Terms): Term {
  const entries: ObjectTerm['entries'] =
    node.type === 'ArrayExpression'
      ? node.elements.map(element =>
          element?.type === 'SpreadElement'
            ? { key: undefined, value: terms.of(element.argument) }
            : { key: '', value: element ? terms.of(element) : unknown },
        )
      : node.properties.map(property => {
          if (property.type === 'SpreadElement') return { key: undefined, value: terms.of(property.argument) }
          const key = keyOf(property)
          // A computed key can replace any earlier one, as an unknown spread can.
          const isKnown = key !== undefined && key !== '__proto__' && property.kind === 'init'
          return { key, value: isKnown ? terms.of(property.value) : unknown }
        })
  return { kind: 'object', entries, isArray: node.type === 'ArrayExpression', isSealed: isSealed(node, terms) }
}

/** Whether no code but this file's own can get at the object to change it. */
export function isSealed(object: Node, terms: Terms): boolean {
  if (isAsConst(object) || isOnlyRead(object)) return true
  const outer = wrapped(object)
  const parent = parentOf(outer)
  if (terms.isStaticCall(parent, 'Object', 'freeze')) return true
  const madeBy = parent.type === 'ArrowFunctionExpression' && callOf(parent)
  if (madeBy) return isSealed(madeBy, terms)
  if (parent.type === 'AssignmentExpression') return terms.isOwnExports(parent.left)
  if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier')
    return parent.type === 'TSExportAssignment'
  const binding = terms.scopes.bindingOf(parent.id)!
  if (isDeclaredExported(parent.id) || terms.scopes.isSeenByEval(binding) || terms.isComponent) return false
  return binding.reads.every(isOnlyRead)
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
    const type = node.type === 'TSAsExpression' ? node.typeAnnotation : undefined
    if (type?.type === 'TSTypeReference' && 'name' in type.typeName && type.typeName.name === 'const') return true
  }
  return false
}
