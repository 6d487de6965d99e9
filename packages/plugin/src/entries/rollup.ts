import type { Options } from '../config/options.js'
import type { Unplugin } from '../public-types.js'
import { unplugin } from '../unplugin.js'

/** Removes, guards or inlines each log call of a Rollup build. The options win over `logshake.config.*`. */
const logshake: Unplugin['rollup'] = unplugin.rollup

export { logshake as default, logshake as 'module.exports', type Options }
