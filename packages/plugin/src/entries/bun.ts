import type { Options } from '../config/options.js'
import { bunPlugin } from '../bun/plugin.js'
import type { Plugin } from '../esbuild/types.js'

/** Removes, guards or inlines each log call in a Bun build. The options win over `logshake.config.*`. */
function logshake(options: Options = {}): Plugin {
  return bunPlugin(options)
}

export { logshake as default, logshake as 'module.exports', type Options }
