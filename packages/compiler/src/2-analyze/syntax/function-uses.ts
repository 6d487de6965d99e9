import { type AnyFunction, keyOf, type Name, type Node, parentOf, unwrap, wrapped } from './nodes.js'
import { isDeclaredExported, isWritten } from './roles.js'
import type { Scopes } from './scopes.js'
import type { Tree } from './tree.js'

/** What a function is stored as: the identifiers that declare it, and the key of a method or member. */
function namesOf(node: AnyFunction): { variables: Name[]; key: string | undefined } {
  const holder = parentOf(wrapped(node))
  const target =
    holder.type === 'VariableDeclarator'
      ? holder.id
      : holder.type === 'AssignmentExpression'
        ? unwrap(holder.left)
        : undefined
  const member =
    target?.type === 'MemberExpression' ? target : 'key' in holder && 'computed' in holder ? holder : undefined
  const variables = [target, node.id].filter(name => name?.type === 'Identifier') as Name[]
  return { variables, key: member && keyOf(member) }
}

/** The `save` of `function save() {}`, `const save = () => {}`, `{ save() {} }` and `exports.save = () => {}`. */
export function nameOf(node: AnyFunction): string | undefined {
  const { variables, key } = namesOf(node)
  return key ?? variables[0]?.name
}

/** Where the file reads this function. A method counts as read wherever a member of its name is. */
export function usesOf(node: AnyFunction, { tree, scopes }: { tree: Tree; scopes: Scopes }): Node[] {
  const { variables, key } = namesOf(node)
  const members = (tree.names.get(key ?? '') ?? []).flatMap(name => {
    const parent = parentOf(name)
    return parent.type === 'MemberExpression' && keyOf(parent) === key && !isWritten(parent) ? parent : []
  })
  return [...variables.flatMap(name => scopes.bindingOf(name)?.reads ?? []), ...members]
}

/** Whether an ES module exports this very function. */
export function isExported(node: AnyFunction, { scopes }: { scopes: Scopes }): boolean {
  const isInExport = (use: Node): boolean => parentOf(wrapped(use)).type.startsWith('Export')
  return (
    isInExport(node) ||
    namesOf(node).variables.some(name => {
      const binding = scopes.bindingOf(name)
      return !!binding?.scope && (binding.declarations.some(isDeclaredExported) || binding.reads.some(isInExport))
    })
  )
}
