import type { Project } from '../core/project.js'
import type { Context, ResolvedId, ResolveOptions } from './types.js'

/** What the `external` option names never reaches a `resolveId` hook, and would stay behind as a bare import. */
export function markPureExternals(context: Context, project: Project): void {
  for (const name of ['logshake', ...project.purePackages]) {
    const external = context.getModuleInfo(name)
    if (external) external.moduleSideEffects = false
  }
}

/**
 * A `resolveId` hook that lets the bundler drop a logging package once nothing uses it. Only the package's entry is
 * marked: as long as it is used, everything that it imports still runs.
 */
export function purePackagesHook(project: Project, isWatching: boolean): object | undefined {
  const names = project.purePackages
  // While the build is watched, a new config can name other packages.
  if (names.length === 0 && !isWatching) return undefined
  return {
    order: 'pre',
    filter: { id: isWatching ? /^[\w@][\w/-]*$/ : new RegExp(`^(?:${names.join('|')})$`) },
    handler(this: Context, source: string, importer: string | undefined, options: ResolveOptions) {
      return importer && project.purePackages.includes(source) ? markPure(this, source, importer, options) : null
    },
  }

  async function markPure(
    context: Context,
    name: string,
    importer: string,
    options: ResolveOptions,
  ): Promise<ResolvedId | null> {
    const resolved = await context.resolve(name, importer, { ...options, skipSelf: true })
    // An alias can give the name to any other code.
    if (!resolved || (resolved.external ? resolved.id : project.packageOf(resolved.id)) !== name) return resolved
    // Rollup takes the flag only from the first answer, and the CommonJS plugin has loaded the module by now.
    const loaded = !context.meta.rolldownVersion && !resolved.external && context.getModuleInfo(resolved.id)
    if (loaded) loaded.moduleSideEffects = false
    return { ...resolved, moduleSideEffects: false }
  }
}
