import { closest, contains, isClass, isFunction, type Name, type Node, parentOf } from './nodes.js'
import { declarerOf, isVariable, scopeDeclaredIn, varScopeOf } from './roles.js'
import type { Tree } from './tree.js'

/** Outside strict mode, a plain function in a block is also a `var`, unless a `let` or the like is in the way. */
export function isHoistedFromBlock(name: Name, tree: Tree): boolean {
  const declaration = parentOf(name)
  if (declaration.type !== 'FunctionDeclaration' || declaration.id !== name) return false
  if (tree.isStrict || declaration.async || declaration.generator || closest(declaration, startsStrictMode))
    return false
  const top = varScopeOf(declaration)
  const own = parentOf(declaration).type === 'IfStatement' ? undefined : scopeDeclaredIn(name)
  const isInTheWay = (other: Name): boolean => {
    const scope = other !== name && isVariable(other) && scopeDeclaredIn(other)
    return !!scope && scope !== own && contains(top, scope) && contains(scope, name) && isLexical(other, scope, top)
  }
  return own !== top && !tree.names.get(name.name)!.some(isInTheWay)
}

function isLexical(name: Name, scope: Node, top: Node): boolean {
  const declarer = declarerOf(name)
  if (declarer.type === 'CatchClause') return declarer.param !== name
  if (declarer.type === 'FunctionDeclaration') return scope !== top && parentOf(declarer).type !== 'IfStatement'
  const declaration = parentOf(declarer)
  return declaration.type !== 'VariableDeclaration' || declaration.kind !== 'var'
}

const startsStrictMode = (node: Node): boolean =>
  isClass(node) ||
  (isFunction(node) &&
    node.body?.type === 'BlockStatement' &&
    node.body.body.some(statement => 'directive' in statement && statement.directive === 'use strict'))
