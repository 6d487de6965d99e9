import type { Options } from '../config/options.js'
import type { Unplugin } from '../public-types.js'
import { unplugin } from '../unplugin.js'

/** Removes, guards or inlines each log call, in builds and in the dev server. The options win over `logshake.config.*`. */
const logshake: Unplugin['vite'] = unplugin.vite

export { logshake as default, logshake as 'module.exports', type Options }
