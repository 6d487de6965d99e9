import type { Options } from '../config/options.js'
import { esbuildPlugin } from '../esbuild/plugin.js'
import type { Plugin } from '../esbuild/types.js'

/** Removes, guards or inlines each log call in an esbuild build. The options win over `logshake.config.*`. */
function logshake(options: Options = {}): Plugin {
  return esbuildPlugin(options)
}

export { logshake as default, logshake as 'module.exports', type Options }
