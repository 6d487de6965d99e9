import type { Options } from '../config/options.js'
import type { Unplugin } from '../public-types.js'
import { unplugin } from '../unplugin.js'

/** Removes, guards or inlines each log call in a Bun build. The options win over `logshake.config.*`. */
const logshake: Unplugin['bun'] = unplugin.bun

export { logshake as default, logshake as 'module.exports', type Options }
