// Enums and namespaces, as the objects that they become.
import type { TSEnumDeclaration, TSModuleDeclaration } from 'oxc-parser'
import { keyOf, type Node } from '../syntax/nodes.js'
import type { Terms } from './builder.js'
import { declaredBy } from './exports.js'
import { constant, type ObjectTerm, type Term, unknown } from './term.js'

const sealed = (entries: ObjectTerm['entries']): ObjectTerm => ({
  kind: 'object',
  entries,
  isArray: false,
  isSealed: true,
})

/** Stands for the keys that are not listed: an enum's numbers, or what a namespace's other parts export. */
const otherKeys = { key: undefined, value: unknown }

export function enumTerm(node: TSEnumDeclaration, terms: Terms): Term {
  const term = { ...sealed([otherKeys]), isEnum: true }
  terms.announce(node, term)
  let base = constant(0)
  let steps = 0
  for (const { id, initializer } of node.body.members) {
    if (initializer) [base, steps] = [terms.of(initializer), 0]
    const value: Term = steps ? { kind: 'operation', operator: '+', operands: [base, constant(steps)] } : base
    term.entries.push({ key: keyOf({ key: id, computed: false }), value })
    steps++
  }
  return term
}

export function namespaceTerm(node: TSModuleDeclaration, terms: Terms): Term {
  let term = sealed([otherKeys])
  for (const statement of node.body?.body ?? []) {
    const declaration = statement.type === 'ExportNamedDeclaration' && statement.declaration
    for (const name of declaration ? declaredBy(declaration) : [])
      term.entries.push({ key: name.name, value: terms.of(name) })
  }
  for (let id: Node = node.id; id.type === 'TSQualifiedName'; id = id.left)
    term = sealed([otherKeys, { key: id.right.name, value: term }])
  return term
}
