import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import type { Platform } from '@logshake/compiler'
import type { Plugin as EsbuildPlugin } from 'esbuild'
import type { Plugin } from 'rollup'
import type { ResolvedConfig } from 'vite'
import type { Project } from '../core/project.js'
import { compilesAll } from '../core/skipping.js'
import { GraphBuild } from '../rollup/build.js'
import { withPackageFilter } from '../rollup/native-filters.js'
import type { InputOptions } from '../rollup/rolldown.js'
import type { Resolve } from '../watch/result-cache.js'
import { platformOf } from './platform.js'
import { aliasedIn, ViteResolver } from './resolve.js'

type Target = { graph: string; platform: Platform; environment: string }

const namePrefix = 'logshake:dependencies:'
const ownPlugins = /^(?:vite:dep-pre-bundle|cjs-external)$/

/**
 * The dev server bundles dependencies apart, without the ordinary plugins: with Rolldown from Vite 8 on, with
 * esbuild before. It keeps the result until a plugin's name changes, so the name holds the fingerprint.
 * Diagnostics about dependencies are left to the build.
 */
export function joinPrebundling(config: ResolvedConfig, project: Project, isRolldown: boolean): void {
  const name = namePrefix + createHash('sha1').update(project.fingerprint).digest('hex').slice(0, 12)
  for (const [environment, options] of Object.entries(config.environments)) {
    // The two keys take plugins of different types.
    const optimizeDeps = options.optimizeDeps as Record<string, { plugins?: unknown } | undefined>
    const target = { graph: `${environment} dependencies`, platform: platformOf(options), environment }
    const key = isRolldown ? 'rolldownOptions' : 'esbuildOptions'
    const others = [optimizeDeps[key]?.plugins ?? []].flat() as (Plugin | undefined)[]
    const plugin = (isRolldown ? rolldownPlugin : esbuildPlugin)(name, project, target, config)
    // After a restart, the options can be the same objects as before.
    const plugins = [...others.filter(other => !other?.name?.startsWith(namePrefix)), plugin]
    ;(optimizeDeps[key] ??= {}).plugins = plugins
  }
}

/** The same plugins are given to the scanner, which only looks for imports. */
function isPrebundling(plugins: unknown): boolean {
  return [plugins].flat().some(plugin => (plugin as Plugin | undefined)?.name === 'vite:dep-pre-bundle')
}

function rolldownPlugin(name: string, project: Project, target: Target, config: ResolvedConfig): Plugin {
  return {
    name,
    options(input: InputOptions) {
      if (!isPrebundling(input.plugins)) return null
      const { extensions, symlinks = true, ...unusual } = input.resolve ?? {}
      const isPlain = !input.external && Object.values(unusual).every(value => value === undefined)
      const resolver = isPlain
        ? new ViteResolver(config, [input.plugins].flat() as Plugin[], {
            resolveExtensions: extensions,
            preserveSymlinks: !symlinks,
          })
        : undefined
      const build = new GraphBuild({
        project,
        ...target,
        hasTypeChecker: false,
        wantsMaps: true,
        isWatching: false,
        hasCache: false,
        quickResolver: () => resolver,
        onEnd() {},
      })
      const plugin = build.sourcePlugin()
      return {
        ...input,
        plugins: [isPlain ? withPackageFilter(plugin, project, aliasedIn(config)) : plugin, input.plugins],
      }
    },
  }
}

function esbuildPlugin(name: string, project: Project, target: Target, config: ResolvedConfig): EsbuildPlugin {
  return {
    name,
    setup(build) {
      const { plugins = [], alias } = build.initialOptions
      if (!isPrebundling(plugins)) return
      const ask: Resolve = async (specifier, importer, kind) => {
        const found = await build.resolve(specifier, {
          importer,
          resolveDir: dirname(importer),
          kind: kind === 'require' ? 'require-call' : 'import-statement',
        })
        return found.namespace === 'file' && !found.external ? found.path : undefined
      }
      // What the user's plugins take cannot be read from them.
      const isPlain = !alias && plugins.every(plugin => plugin.name === name || ownPlugins.test(plugin.name))
      const shortcuts = isPlain && !compilesAll() ? new ViteResolver(config, [], build.initialOptions) : undefined
      const resolve: Resolve = shortcuts ? (...question) => shortcuts.resolve(ask, ...question) : ask

      build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, async ({ path }) => {
        const code = readFileSync(path, 'utf8')
        const request = { ...target, id: path, code, resolve, shortcuts, needsMap: true, isOneOff: true }
        if (!project.codeFilter.test(code) || (await project.skipping.isQuiet(request))) return undefined
        const { output } = await project.transform(request)
        if (!output) return undefined
        const map = Buffer.from(JSON.stringify(output.map(basename(path)))).toString('base64')
        return {
          contents: `${output.code}\n//# sourceMappingURL=data:application/json;base64,${map}`,
          loader: 'default',
        }
      })
    },
  }
}
