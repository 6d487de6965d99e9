import type { Options } from '../config/options.js'
import { rollupPlugin } from '../rollup/plugin.js'
import type { Plugin } from '../rollup/types.js'

/** Removes, guards or inlines each log call of a Rolldown build. The options win over `logshake.config.*`. */
function logshake(options: Options = {}): Plugin {
  return rollupPlugin(options)
}

export { logshake as default, logshake as 'module.exports', type Options }
