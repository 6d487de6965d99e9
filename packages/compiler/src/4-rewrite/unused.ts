// Removes what only the removed logs used, where a bundler would not: in CommonJS, inside functions, and imports.
import type { VariableDeclaration } from 'oxc-parser'
import type { Analysis } from '../2-analyze/analyze.js'
import type { File } from '../2-analyze/file.js'
import type { RemovableDefinition } from '../2-analyze/sites/definitions.js'
import { closest, contains, type Name, type Node, parentOf, siblingsOf } from '../2-analyze/syntax/nodes.js'
import { isData } from '../2-analyze/syntax/plain.js'
import { declarerOf, isDeclaredExported, varScopeOf } from '../2-analyze/syntax/roles.js'
import type { Binding } from '../2-analyze/syntax/scopes.js'
import { declaredBy } from '../2-analyze/terms/exports.js'
import { isMadeDroppable } from './definitions.js'
import { removeImports } from './imports.js'
import type { LostNames } from './lost-names.js'
import { type RewriteContext, joined, previousOf, removeStatement } from './placement.js'
import { privateMembersOf } from './private-members.js'
import { evaluated } from './remove.js'
import { findUnusedGroups, type Helper } from './unused-groups.js'

/** JSX calls these without naming them. */
const jsxFactory = /^(?:h|m|jsx\w*|createElement|Fragment|React)$/

/** `edited` holds the code that edits have dropped parts of. Gives the declarations that were removed. */
export function removeUnused(
  context: RewriteContext,
  file: File,
  analysis: Analysis,
  edited: Node[],
  idle: RemovableDefinition[],
  lostNames: LostNames,
): Record<'removed' | 'emptied', Set<Node>> {
  const { editor } = context
  const { scopes, tree } = file
  const removed = new Set<Node>()
  /** Definitions of which only the effects stay. */
  const emptied = new Set<Node>()
  if (file.isComponent) return { removed, emptied }
  const removable = new Map(analysis.removable.map(definition => [definition.node, definition]))

  // A dropped read never comes back, so the search for a remaining read resumes where it last stopped.
  const searched = new Map<Binding, number>()
  const isUnused = (binding: Binding, declarer: Node): boolean => {
    const { reads } = binding
    let index = searched.get(binding) ?? 0
    while (index < reads.length && (editor.isDropped(reads[index]!) || contains(declarer, reads[index]!))) index++
    searched.set(binding, index)
    return index === reads.length && isSimple(binding)
  }
  const isSimple = (binding: Binding): boolean =>
    binding.declarations.length === 1 &&
    !binding.writes.length &&
    !scopes.isSeenByEval(binding) &&
    !isDeclaredExported(binding.declarations[0]!)

  const canGo = (declarer: Node, { name, scope }: Binding): boolean => {
    if (declarer.type.startsWith('Import')) return analysis.pureImports.has(parentOf(declarer))
    const statement = declarer.type === 'VariableDeclarator' ? parentOf(declarer) : declarer
    if (!statement.type.endsWith('Declaration') || !siblingsOf(statement)) return false
    if (statement.type === 'VariableDeclaration' && statement.kind.includes('using')) return false
    const definition = removable.get(declarer)
    if (definition && tree.isModule && scope!.type === 'Program' && isMadeDroppable(definition, file)) return false
    if (definition) return !definition.effects.length || definition.target.type === 'Identifier'
    // The bundler removes unused code at the top level of an ES module itself.
    if (tree.isModule && scope!.type === 'Program') return false
    if (tree.jsx.length && (jsxFactory.test(name) || file.comments.some(({ value }) => value.includes('@jsx'))))
      return false
    if (declarer.type === 'ClassDeclaration') return isData(declarer, scopes)
    if (declarer.type === 'FunctionDeclaration')
      return scope !== declarer && !hasOverloads(declarer) && (tree.isStrict || scope === varScopeOf(declarer))
    const init = declarer.type === 'VariableDeclarator' && declarer.id.type === 'Identifier' && declarer.init
    return !!init && isData(init, scopes)
  }

  const queue = [...edited]
  const remove = (node: Node): void => {
    const { value, effects = [] } = removable.get(node) ?? {}
    if (effects.length) editor.replace(value!, ['void (', ...joined(effects.map(evaluated), ', '), ')'])
    else editor.drop(node)
    ;(effects.length ? emptied : removed).add(node)
    queue.push(node)
  }
  const tryDeclaration = (name: Name, declarer: Node): void => {
    const binding = scopes.bindingOf(name)!
    if (emptied.has(declarer) || editor.isDropped(name) || !isUnused(binding, declarer) || !canGo(declarer, binding))
      return
    const names = declarer.type === 'VariableDeclarator' ? declaredBy(declarer) : [name]
    if (names.every(each => isUnused(scopes.bindingOf(each)!, declarer))) remove(declarer)
  }
  const members = new Set(
    privateMembersOf(file, idle).filter(({ definitions, uses }) => definitions.length || uses.length),
  )
  const tryMembers = (): void => {
    for (const member of members) {
      const { definitions, declarations, uses } = member
      if (!uses.every(use => editor.isDropped(use))) continue
      members.delete(member)
      const hasEffects = definitions.some(({ effects }) => effects.length)
      for (const { node, effects } of definitions) {
        // A statement that still sets the field needs its declaration.
        if (effects.length || !hasEffects || node.type === 'ExpressionStatement') remove(node)
      }
      if (!hasEffects) declarations.forEach(remove)
    }
  }

  /** The declarations that have lost a use. */
  const suspects = new Set<Node>()
  const isThere = (node: Node): boolean => !editor.isDropped(node)
  /** The variable that a node declares, if it may be a helper. */
  const variableOf = (node: Node): Binding | undefined => {
    if (!declaresVariable(node) || removable.has(node) || (tree.isModule && isAtTop(node))) return undefined
    const binding = node.id?.type === 'Identifier' && isThere(node.id) ? scopes.bindingOf(node.id) : undefined
    return binding?.writes.length ? undefined : binding
  }
  const variableAt = (node: Node): Helper | undefined => {
    const binding = variableOf(node)
    if (!binding || !isSimple(binding) || !canGo(node, binding)) return undefined
    return { declarations: [node], uses: binding.reads.filter(isThere) }
  }
  const tryGroups = (): void => {
    const helpers = new Map<Node, Helper | undefined>()
    for (const { definitions, declarations, uses } of members) {
      const helper = { declarations, uses: uses.filter(isThere) }
      for (const node of definitions.length ? [] : declarations) {
        helpers.set(node, helper)
        if (helper.uses.length < uses.length) suspects.add(node)
      }
    }
    const helperAt = (node: Node): Helper | undefined => {
      if (!helpers.has(node) && declaresVariable(node)) helpers.set(node, variableAt(node))
      return helpers.get(node)
    }
    // Nearly every suspect shows at its first use that other code needs it.
    const mayBeInGroup = (node: Node): boolean => {
      const use = helpers.has(node) ? helpers.get(node)?.uses[0] : variableOf(node)?.reads.find(isThere)
      return !!use && !!closest(use, outer => !!helperAt(outer))
    }
    const inDoubt = [...suspects].filter(mayBeInGroup).flatMap(node => helperAt(node) ?? [])
    const found = inDoubt.length ? findUnusedGroups(inDoubt, helperAt) : []
    for (const { declarations } of found) declarations.forEach(remove)
    for (const member of members) if (removed.has(member.declarations[0]!)) members.delete(member)
  }

  const noteLost = (use: Name): void => {
    const declaration = use.type === 'Identifier' && scopes.bindingOf(use)?.declarations[0]
    if (!declaration) return
    const declarer = declarerOf(declaration)
    suspects.add(declarer)
    tryDeclaration(declaration, declarer)
  }

  for (const { node } of idle) if (node.type === 'VariableDeclarator') tryDeclaration(declaredBy(node)[0]!, node)
  do {
    for (let root = queue.pop(); root; root = queue.pop()) lostNames.in(root).forEach(noteLost)
    tryMembers()
    if (!queue.length) tryGroups()
  } while (queue.length)

  if (!removed.size) return { removed, emptied }
  for (const node of removed) {
    if (parentOf(node).type === 'ClassBody') editor.replace(node, [';'])
    else if (/^(?:FunctionDeclaration|ClassDeclaration|ExpressionStatement)$/.test(node.type))
      removeStatement(context, node)
  }
  for (const list of new Set([...removed].map(parentOf))) {
    if (list.type === 'VariableDeclaration') removeDeclarators(context, list, removed)
  }
  removeImports(context, file, removed)
  return { removed, emptied }
}

const declaresVariable = (node: Node): node is Node & { id: Node | null } =>
  node.type === 'VariableDeclarator' || node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration'

const isAtTop = (declarer: Node): boolean =>
  parentOf(declarer.type === 'VariableDeclarator' ? parentOf(declarer) : declarer).type === 'Program'

const hasOverloads = (node: Node): boolean => previousOf(node)?.type === 'TSDeclareFunction'

function removeDeclarators(context: RewriteContext, declaration: VariableDeclaration, removed: Set<Node>): void {
  const { declarations } = declaration
  const last = declarations.findLast(declarator => !removed.has(declarator))
  if (!last) return removeStatement(context, declaration)
  for (const [index, declarator] of declarations.entries()) {
    if (removed.has(declarator) && declarator.start < last.start)
      context.editor.replace({ start: declarator.start, end: declarations[index + 1]!.start }, [' '])
  }
  if (last !== declarations.at(-1)) context.editor.replace({ start: last.end, end: declaration.end }, [';'])
}
