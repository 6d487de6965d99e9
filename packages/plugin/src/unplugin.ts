// unplugin's common `transform` hook cannot choose its place among other plugins and loaders, resolve an import, or keep
// findings in a bundler's cache. So each bundler gets its own hooks, and all of them lead to core/project.ts.
import { createUnplugin, type UnpluginContextMeta, type UnpluginOptions } from 'unplugin'
import type { Compiler } from 'webpack'
import { setUpBun } from './bun/plugin.js'
import type { Options } from './config/options.js'
import { setUpEsbuild } from './esbuild/plugin.js'
import type { Unplugin } from './public-types.js'
import { rollupHooks } from './rollup/plugin.js'
import { logshakeForVite } from './vite/plugin.js'
import { SharedPlugin } from './webpack/plugin.js'
import { setUpRsbuild } from './webpack/rsbuild.js'

const name = 'logshake'

function factory(options: Options = {}, { framework }: UnpluginContextMeta): UnpluginOptions | UnpluginOptions[] {
  switch (framework) {
    case 'vite':
      return logshakeForVite(options).map(vite => ({ name: vite.name, vite }))
    case 'rollup':
    case 'rolldown': {
      const plugin = { name }
      return Object.assign(plugin, { [framework]: rollupHooks(options, plugin) })
    }
    case 'esbuild':
      return { name, esbuild: { setup: build => setUpEsbuild(options, build) } }
    case 'bun':
      return { name, bun: { setup: build => setUpBun(options, build) } }
    case 'webpack':
    case 'rspack': {
      const plugin = new SharedPlugin(options)
      return { name, [framework]: (compiler: Compiler) => plugin.apply(compiler) }
    }
    case 'rsbuild':
      return { name, rsbuild: { setup: api => setUpRsbuild(options, api) } }
    default:
      throw new Error(
        `logshake has no plugin for ${framework}, so no log would be removed. ` +
          'Build with Vite, Rollup, Rolldown, esbuild, Bun, webpack, Rspack or Rsbuild.',
      )
  }
}

/** unplugin would call the factory for each compiler, but compilers that share a plugin share its summary and report. */
const oncePerPlugin = (framework: 'webpack' | 'rspack') => (options?: Options) => {
  let made: ReturnType<typeof factory> | undefined
  return createUnplugin<Options | undefined>((_, meta) => (made ??= factory(options, meta)))[framework](options)
}

export const unplugin = {
  ...createUnplugin(factory),
  vite: logshakeForVite,
  webpack: oncePerPlugin('webpack'),
  rspack: oncePerPlugin('rspack'),
} as Unplugin
