import type { NormalizedOutputOptions, Plugin, PluginContext } from 'rollup'
import type { Options } from '../config/options.js'
import { findAutoImporter } from '../core/auto-imports.js'
import { openProject, type ProjectContext } from '../core/project.js'
import { GraphBuild } from './build.js'
import { endBuild } from './outcome.js'
import { OutputHooks } from './output.js'
import { type QuickResolver, quickResolverFor } from './quick-resolver.js'
import { hasTypeChecker } from './type-checkers.js'
import { type InputOptions, isIncremental, isRolldown } from './rolldown.js'

/**
 * The hooks of `plugin` for Rollup and Rolldown. For each build they insert fresh plugins behind it in the list, since
 * the filters of those depend on the config, and one plugin object may serve several builds at once.
 */
export function rollupHooks(
  options: Options,
  plugin: object,
  framework?: ProjectContext,
): Partial<Plugin> & { configureServer(): never } {
  return {
    options: {
      order: 'post',
      async handler(input: InputOptions): Promise<InputOptions> {
        const project = await openProject(options, framework ?? { root: input.cwd ?? process.cwd(), mode: undefined })
        const outputs = [input.output ?? []].flat()
        const wantsMaps = outputs.length === 0 || outputs.some(output => output.sourcemap)
        const plugins = await flatten(input.plugins)
        project.followAutoImports(findAutoImporter(plugins))
        const isForScriptTag =
          outputs.length > 0 && outputs.every(({ format }) => format === 'iife' || format === 'umd')
        const output = new OutputHooks({ project, outputKey: 'output' })
        let quick: { resolver: QuickResolver | undefined } | undefined
        const build: GraphBuild = new GraphBuild({
          project,
          graph: '',
          platform: isForScriptTag && !isRolldown(this) ? 'browser' : undefined,
          hasTypeChecker: hasTypeChecker(plugins),
          wantsMaps,
          isWatching: this.meta.watchMode,
          hasCache: !isRolldown(this),
          isIncremental: isIncremental(input),
          quickResolver: () => (quick ??= { resolver: quickResolverFor(input, plugins) }).resolver,
          async onEnd(context, findings, hasFailed) {
            const ids = [...context.getModuleIds()]
            quick = undefined
            const facts = { findings, ids, platform: await build.platform() }
            const print = output.afterModules(facts, line => context.info(line))
            await endBuild(context, project, { findings, hasFailed, print })
          },
        })
        const hooks = [{ ...build.sourcePlugin(), ...(!wantsMaps && { renderStart }) }, build.compiledPlugin('post')]
        // Behind a wrapper the plugin is not in the list itself.
        plugins.splice(plugins.indexOf(plugin as Plugin) + 1, 0, ...hooks)
        if (!isRolldown(this)) plugins.push(build.deadUses.plugin())
        plugins.push(output.plugin())
        return build.resolver.bypassCommonjs({ ...input, plugins })
      },
    },
    configureServer() {
      throw new Error("Vite's dev server needs its own plugin. Import it from 'logshake/vite'.")
    },
  }
}

function renderStart(this: PluginContext, output: NormalizedOutputOptions): void {
  if (!output.sourcemap) return
  this.warn({
    code: 'late-source-map',
    message:
      'Source maps were switched on after the modules were transformed, so they are off in files that have logs ' +
      '[late-source-map]\n  Set output.sourcemap in the config.',
  })
}

async function flatten(plugins: unknown): Promise<Plugin[]> {
  const settled = await plugins
  return Array.isArray(settled) ? (await Promise.all(settled.map(flatten))).flat() : [settled as Plugin]
}
