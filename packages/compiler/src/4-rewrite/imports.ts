import type { Analysis } from '../2-analyze/analyze.js'
import type { File } from '../2-analyze/file.js'
import type { Name, Node } from '../2-analyze/syntax/nodes.js'
import { isTypeOnly } from '../2-analyze/syntax/visit.js'
import { type RewriteContext, removeStatement } from './placement.js'

/** Removes each import whose specifiers have all gone. A name that is no longer used does no harm in one that stays. */
export function removeImports(context: RewriteContext, { tree, scopes }: File, removed: Set<Node>): void {
  const { program, names } = tree
  const statements = program.body.filter(node => /^(?:Import|Export|TSExport)/.test(node.type) && !isTypeOnly(node))
  const gone = statements.filter(
    node =>
      node.type === 'ImportDeclaration' &&
      node.specifiers.some(specifier => removed.has(specifier)) &&
      // `export { Type }` needs its import.
      node.specifiers.every(each => removed.has(each) || (isTypeOnly(each) && !names.has(each.local.name))),
  )
  for (const node of gone) removeStatement(context, node)
  const isCommonJs = (): boolean => ['module', 'exports'].some(name => scopes.global(name).reads.length)
  // Without an import or export, a bundler would take the file for a script, which is not strict.
  if (gone.length && gone.length === statements.length && !isCommonJs())
    context.editor.insert(gone[0]!.start, ';export {};')
}

/** TypeScript drops an import that is no longer used, effects and all. Gives a name from each such import. */
export function orphanedImports(
  { editor }: RewriteContext,
  { tree, scopes }: File,
  { pureImports }: Analysis,
): string[] {
  return tree.program.body.flatMap(node => {
    const reads = (pureImports.has(node) ? [] : importedNames(node)).flatMap(name => scopes.bindingOf(name)!.reads)
    return reads.length && reads.every(read => editor.isDropped(read)) ? reads[0]!.name : []
  })
}

/** JSX uses its factory's import without naming it. Gives an element or a fragment if the last one was removed. */
export function orphanedJsx({ editor }: RewriteContext, { tree }: File): string[] {
  const samples = { JSXElement: '<b />', JSXFragment: '<></>' }
  return Object.entries(samples).flatMap(([type, sample]) => {
    const nodes = tree.jsx.filter(node => node.type === type)
    return nodes.length && nodes.every(node => editor.isDropped(node)) ? sample : []
  })
}

function importedNames(node: Node): Name[] {
  if (isTypeOnly(node)) return []
  if (node.type === 'ImportDeclaration') return node.specifiers.flatMap(each => (isTypeOnly(each) ? [] : each.local))
  const isRequire =
    node.type === 'TSImportEqualsDeclaration' && node.moduleReference.type === 'TSExternalModuleReference'
  return isRequire ? [node.id] : []
}
