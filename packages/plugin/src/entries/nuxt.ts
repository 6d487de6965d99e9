import type { Options } from '../config/options.js'
import { type Nuxt, setUpNuxt } from '../nuxt/module.js'

/** A Nuxt module for the app and for Nitro's server code. Its options stand under the key `logshake`. */
const logshake: (options: Options | undefined, nuxt: object) => void = Object.assign(
  (options: Options | undefined, nuxt: object) => setUpNuxt(options, nuxt as Nuxt),
  { getMeta: async () => ({ name: 'logshake', configKey: 'logshake' }) },
)

export { logshake as default, logshake as 'module.exports', type Options }
