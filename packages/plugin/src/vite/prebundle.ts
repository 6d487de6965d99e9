import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { basename, dirname } from 'node:path'
import type { Platform } from '@logshake/compiler'
import type { Plugin as EsbuildPlugin } from 'esbuild'
import type { Plugin } from 'rollup'
import type { ResolvedConfig } from 'vite'
import type { Project } from '../core/project.js'
import { GraphBuild } from '../rollup/build.js'
import { platformOf } from './platform.js'

type Target = { graph: string; platform: Platform; environment: string }

const namePrefix = 'logshake:dependencies:'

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
    const plugin = (isRolldown ? rolldownPlugin : esbuildPlugin)(name, project, target)
    // After a restart, the options can be the same objects as before.
    const plugins = [...others.filter(other => !other?.name?.startsWith(namePrefix)), plugin]
    ;(optimizeDeps[key] ??= {}).plugins = plugins
  }
}

/** The same plugins are given to the scanner, which only looks for imports. */
function isPrebundling(plugins: unknown): boolean {
  return [plugins].flat().some(plugin => (plugin as Plugin | undefined)?.name === 'vite:dep-pre-bundle')
}

function rolldownPlugin(name: string, project: Project, target: Target): Plugin {
  return {
    name,
    options(input) {
      if (!isPrebundling(input.plugins)) return null
      const build = new GraphBuild({
        project,
        ...target,
        hasTypeChecker: false,
        wantsMaps: true,
        isWatching: false,
        hasCache: false,
        onEnd() {},
      })
      return { ...input, plugins: [build.sourcePlugin(), input.plugins] }
    },
  }
}

function esbuildPlugin(name: string, project: Project, target: Target): EsbuildPlugin {
  return {
    name,
    setup(build) {
      if (!isPrebundling(build.initialOptions.plugins)) return
      build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, async ({ path }) => {
        const code = await readFile(path, 'utf8')
        if (!project.codeFilter.test(code)) return undefined
        const { output } = await project.transform({
          needsMap: true,
          id: path,
          code,
          ...target,
          async resolve(specifier, importer, kind) {
            const options = { importer, resolveDir: dirname(importer) }
            const found = await build.resolve(specifier, {
              ...options,
              kind: kind === 'require' ? 'require-call' : 'import-statement',
            })
            return found.namespace === 'file' && !found.external ? found.path : undefined
          },
        })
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
