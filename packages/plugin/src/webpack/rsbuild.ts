import type { RsbuildPluginAPI } from '@rsbuild/core'
import type { Compiler } from 'webpack'
import type { Options } from '../config/options.js'
import { SharedPlugin } from './plugin.js'

export function setUpRsbuild(options: Options, api: RsbuildPluginAPI): void {
  // One for all environments. Rsbuild silences Rspack's own logger, and its first releases have none for plugins.
  const shared = new SharedPlugin(options, summary => (api.logger ?? console).info(summary))
  const plugin = { apply: (compiler: object) => shared.apply(compiler as Compiler) }
  api.modifyRspackConfig(config => void (config.plugins ??= []).push(plugin))
}
