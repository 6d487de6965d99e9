import type { Options } from '../config/options.js'
import { type RsbuildPlugin, rsbuildPlugin } from '../webpack/rsbuild.js'

/** Removes, guards or inlines each log call in an Rsbuild build. The options win over `logshake.config.*`. */
function logshake(options: Options = {}): RsbuildPlugin {
  return rsbuildPlugin(options)
}

export { logshake as default, logshake as 'module.exports', type Options }
