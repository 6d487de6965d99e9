import type { Options } from '../config/options.js'
import type { Plugin } from '../rollup/types.js'
import { vitePlugins } from '../vite/plugin.js'

/** Removes, guards or inlines each log call, in builds and in the dev server. The options win over `logshake.config.*`. */
function logshake(options: Options = {}): Plugin[] {
  return vitePlugins(options)
}

export { logshake as default, logshake as 'module.exports', type Options }
