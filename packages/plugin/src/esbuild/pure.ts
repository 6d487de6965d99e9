import type { PluginBuild } from 'esbuild'
import { anyOf } from '../core/patterns.js'
import type { Project } from '../core/project.js'
import { ownQuestion } from './own-question.js'

/** Lets the bundler drop the import of these packages once nothing uses it. */
export function markPure(build: PluginBuild, getProject: () => Project | undefined): void {
  const getPackages = (): string[] => [...(getProject()?.purePackages.keys() ?? [])]
  if (getPackages().length === 0) return
  build.onResolve({ filter: new RegExp(`^${anyOf(getPackages())}$`) }, async ({ path: name, ...options }) => {
    if (options.pluginData === ownQuestion || !getPackages().includes(name)) return undefined
    const { path, namespace, suffix, external, errors } = await build.resolve(name, {
      ...options,
      pluginData: ownQuestion,
    })
    if (errors?.length || !(external || namespace === 'file')) return undefined
    if (!getProject()?.isPureImport(name, options.importer, external ? undefined : path)) return undefined
    return { path, external, sideEffects: false, ...(!external && { suffix }) }
  })
}
