import type { Options } from '../config/options.js'
import type { Unplugin } from '../public-types.js'
import { unplugin } from '../unplugin.js'

/** The unplugin instance that all bundler entries come from: `logshake.vite()`, `logshake.webpack()` and so on. */
const logshake: Unplugin = unplugin

export { logshake as default, logshake as 'module.exports', type Options }
