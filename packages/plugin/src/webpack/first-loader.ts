import { createLoader } from './loader.js'
import { firstPass } from './passes.js'
import type { Loader } from '../public-types.js'

const loader: Loader = createLoader(firstPass)

export const raw = true
export { loader as default, loader as 'module.exports' }
