import type { Options } from '../config/options.js'
import { rspackPlugin } from './unplugin.js'

/** A plugin for Rsbuild. */
export interface RsbuildPlugin {
  name: string
  setup(api: object): void
}

interface Api {
  logger?: { info(message: string): void }
  modifyRspackConfig(modify: (config: { plugins?: unknown[] }) => void): void
}

export function rsbuildPlugin(options: Options): RsbuildPlugin {
  return {
    name: 'logshake',
    setup(target) {
      const api = target as Api
      // One for all environments. Rsbuild silences Rspack's own logger.
      const plugin = rspackPlugin(options, summary => (api.logger ?? console).info(summary))
      api.modifyRspackConfig(config => void (config.plugins ??= []).push(plugin))
    },
  }
}
