import { createLoader } from './loader.js'
import { lastPass } from './passes.js'
import type { Loader } from '../public-types.js'

const loader: Loader = createLoader(lastPass)

export const raw = true
export { loader as default, loader as 'module.exports' }
