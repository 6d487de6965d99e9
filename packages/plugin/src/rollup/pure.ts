import { runtimePackages } from '@logshake/compiler'
import type { Plugin, PluginContext, ResolvedId } from 'rollup'
import type { Project } from '../core/project.js'
import { isRolldown, type ResolveOptions } from './rolldown.js'

/** What the `external` option names never reaches a `resolveId` hook, and would stay behind as a bare import. */
export function markPureExternals(context: PluginContext, project: Project): void {
  for (const name of [...runtimePackages, ...project.purePackages.keys()]) {
    const external = context.getModuleInfo(name)
    if (!external) continue
    // It is one module for all its importers, though each may have another version installed.
    const importers = external.importers?.length ? external.importers : [undefined]
    if (runtimePackages.includes(name) || importers.every(importer => project.isPureImport(name, importer)))
      external.moduleSideEffects = false
  }
}

/**
 * A `resolveId` hook that lets the bundler drop a logging package once nothing uses it. Only the package's entry is
 * marked: as long as it is used, everything that it imports still runs.
 */
export function purePackagesHook(project: Project, isWatching: boolean): Plugin['resolveId'] {
  const names = [...project.purePackages.keys()]
  // While the build is watched, a new config can name other packages.
  if (names.length === 0 && !isWatching) return undefined
  return {
    order: 'pre',
    filter: { id: isWatching ? /^[\w@][\w/-]*$/ : new RegExp(`^(?:${names.join('|')})$`) },
    handler(source, importer, options) {
      return importer && project.purePackages.has(source)
        ? markPure(this, source, importer, options as ResolveOptions)
        : null
    },
  }

  async function markPure(
    context: PluginContext,
    name: string,
    importer: string,
    options: ResolveOptions,
  ): Promise<ResolvedId | null> {
    const resolved = await context.resolve(name, importer, { ...options, skipSelf: true })
    if (!resolved || (resolved.external && resolved.id !== name)) return resolved
    if (!project.isPureImport(name, importer, resolved.external ? undefined : resolved.id)) return resolved
    // Rollup takes the flag only from the first answer, and the CommonJS plugin has loaded the module by now.
    const loaded = !isRolldown(context) && !resolved.external && context.getModuleInfo(resolved.id)
    if (loaded) loaded.moduleSideEffects = false
    return { ...resolved, moduleSideEffects: false }
  }
}
