// unplugin is the shell only. Its `transform` hook can neither choose its place among the loaders nor keep findings in
// a persistent cache, so the work is done in each bundler's own hook.
import { createRspackPlugin, createWebpackPlugin, type UnpluginOptions } from 'unplugin'
import type { Options } from '../config/options.js'
import { LogshakePlugin, type Print } from './plugin.js'
import type { Plugin } from './types.js'

/** unplugin calls the factory for each compiler, and they all have to share one plugin. */
function factoryFor(options: Options, print?: Print): () => UnpluginOptions {
  const plugin = new LogshakePlugin(options, print)
  const apply = (compiler: object): void => plugin.apply(compiler)
  return () => ({ name: 'logshake', webpack: apply, rspack: apply })
}

export const webpackPlugin = (options: Options): Plugin => createWebpackPlugin(factoryFor(options))(options)

export const rspackPlugin = (options: Options, print?: Print): Plugin =>
  createRspackPlugin(factoryFor(options, print))(options)
