import type { Options } from '../config/options.js'
import { createLoader } from '../webpack/loader.js'
import { transformAlone } from '../webpack/standalone.js'
import type { Loader } from '../public-types.js'

/** For Turbopack, and for webpack or Rspack without the plugin. It takes the plugin's options. */
const loader: Loader = createLoader(transformAlone)

export const raw = true
export { loader as default, loader as 'module.exports', type Options }
