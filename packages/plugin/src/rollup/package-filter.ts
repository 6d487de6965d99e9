import type { Plugin } from 'rollup'
import { anyOf, anyPathOf } from '../core/patterns.js'
import type { Project } from '../core/project.js'
import type { TransformHook } from './passes.js'
import type { SpecifierPattern } from './quick-resolver.js'

/** How the imports of virtual modules and of the project's own files start. No manifest accounts for them. */
const unusualStarts = ['virtual:', '#', '$', '~', '@/']

/**
 * Splits a plugin in two, so that Rolldown itself passes over the modules of the packages that have no logger. Merely
 * handing a module to JavaScript takes a tenth of its whole time in the build. An import that an alias can take makes
 * a module worth a look all the same.
 */
export function withPackageFilter(plugin: Plugin, project: Project, aliased: SpecifierPattern[]): Plugin[] {
  const quiet = project.skipping.quietPackages
  const names = aliased.filter(find => typeof find === 'string')
  if (!quiet || names.length < aliased.length) return [plugin]
  const hook = plugin.transform as TransformHook
  const { exclude = [] } = hook.filter!.id as { exclude?: RegExp[] }
  const inQuietPackage = new RegExp(`^${anyPathOf(quiet.folders)}/.*\\.[cm]?js$`)
  const imports = `(?:from|import|require)[\\s(]*['"]${anyOf([...unusualStarts, ...names])}`
  const code = new RegExp(`${anyOf(quiet.words)}|${imports}`)
  return [
    { ...plugin, transform: { ...hook, filter: { ...hook.filter, id: { exclude: [...exclude, inQuietPackage] } } } },
    {
      name: `${plugin.name}:packages`,
      transform: { ...hook, filter: { id: { include: [inQuietPackage], exclude }, code } },
    },
  ]
}
