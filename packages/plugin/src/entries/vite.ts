import type { Options } from '../config/options.js'
import type { Unplugin } from '../public-types.js'
import { logshakeForVite } from '../vite/plugin.js'

/** Removes, guards or inlines each log call, in builds and in the dev server. The options win over `logshake.config.*`. */
const logshake: Unplugin['vite'] = logshakeForVite

export { logshake as default, logshake as 'module.exports', type Options }
