import type { Analysis } from '../2-analyze/analyze.js'
import type { File } from '../2-analyze/file.js'
import { closest, type Name, type Node } from '../2-analyze/syntax/nodes.js'
import { isDeclaredExported } from '../2-analyze/syntax/roles.js'
import type { Scopes } from '../2-analyze/syntax/scopes.js'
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
    const names = pureImports.has(node) ? [] : importedNames(node)
    const uses = names.map(name => usesOf(name, scopes))
    const used = names.find((_, index) => uses[index]!.length > 0)
    return used && uses.flat().every(use => editor.isDropped(use)) ? used.name : []
  })
}

export const useOfOrphans = (orphans: string[]): string => `false && [${orphans.join(', ')}];`

/** The alias in `import x = lib.x` only uses `lib` as long as `x` is used or exported. */
function usesOf(imported: Name, scopes: Scopes): Name[] {
  const uses: Name[] = []
  const bindings = new Set([scopes.bindingOf(imported)!])
  for (const { reads } of bindings) {
    for (const read of reads) {
      const holder = closest(read, node => node.type !== 'TSQualifiedName')
      const isAlias = holder?.type === 'TSImportEqualsDeclaration' && !isDeclaredExported(holder.id)
      if (isAlias) bindings.add(scopes.bindingOf(holder.id)!)
      else uses.push(read)
    }
  }
  return uses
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
