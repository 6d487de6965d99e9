import type { Options } from '../config/options.js'
import type { Plugin } from '../webpack/types.js'
import { webpackPlugin } from '../webpack/unplugin.js'

/** Removes, guards or inlines each log call in a webpack build. The options win over `logshake.config.*`. */
function logshake(options: Options = {}): Plugin {
  return webpackPlugin(options)
}

export { logshake as default, logshake as 'module.exports', type Options }
