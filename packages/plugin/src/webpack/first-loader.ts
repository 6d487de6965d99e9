import { createLoader } from './loader.js'
import { firstPass } from './passes.js'

const loader = createLoader(firstPass)

export const raw = true
export { loader as default, loader as 'module.exports' }
