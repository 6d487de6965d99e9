import type { Options } from '../config/options.js'
import { openProject } from '../core/project.js'
import { Build } from './build.js'
import { endBuild } from './outcome.js'
import { hasTypeChecker } from './type-checkers.js'
import type { Context, Hooks, InputOptions, OutputOptions, Plugin } from './types.js'

/**
 * The plugin for Rollup and Rolldown. For each build it puts fresh hooks in its own place: their native filters
 * depend on the config, and one plugin object may serve several builds at once.
 */
export function rollupPlugin(options: Options): Plugin {
  const plugin: Hooks = {
    name: 'logshake',
    options: {
      order: 'post',
      async handler(this: Context, input: InputOptions): Promise<InputOptions> {
        const project = await openProject(options, { root: input.cwd ?? process.cwd(), mode: undefined })
        const outputs = [input.output ?? []].flat()
        const wantsMaps = outputs.length === 0 || outputs.some(output => output.sourcemap)
        const plugins = await flatten(input.plugins)
        const isForScriptTag =
          outputs.length > 0 && outputs.every(({ format }) => format === 'iife' || format === 'umd')
        const build = new Build({
          project,
          graph: '',
          platform: isForScriptTag && !this.meta.rolldownVersion ? 'browser' : undefined,
          hasTypeChecker: hasTypeChecker(plugins),
          wantsMaps,
          isWatching: this.meta.watchMode,
          hasCache: !this.meta.rolldownVersion,
          onEnd: (context, findings, hasFailed) =>
            endBuild(context, project, { findings, hasFailed, print: summary => context.info(summary) }),
        })
        const hooks = [{ ...build.sourcePlugin(), ...(!wantsMaps && { renderStart }) }, build.compiledPlugin('post')]
        // Behind a wrapper the plugin is not in the list itself.
        plugins.splice(plugins.indexOf(plugin) + 1, 0, ...hooks)
        if (!this.meta.rolldownVersion) plugins.push(build.deadUses.plugin())
        return build.resolver.bypassCommonjs({ ...input, plugins })
      },
    },
    configureServer() {
      throw new Error("Vite's dev server needs its own plugin. Import it from 'logshake/vite'.")
    },
  }
  return plugin
}

function renderStart(this: Context, output: OutputOptions): void {
  if (!output.sourcemap) return
  this.warn({
    code: 'late-source-map',
    message:
      'Source maps were switched on after the modules were transformed, so they are off in files that have logs ' +
      '[late-source-map]\n  Set output.sourcemap in the config.',
  })
}

async function flatten(plugins: unknown): Promise<unknown[]> {
  const settled = await plugins
  return Array.isArray(settled) ? (await Promise.all(settled.map(flatten))).flat() : [settled]
}
