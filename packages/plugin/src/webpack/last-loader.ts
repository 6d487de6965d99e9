import { createLoader } from './loader.js'
import { lastPass } from './passes.js'

const loader = createLoader(lastPass)

export const raw = true
export { loader as default, loader as 'module.exports' }
