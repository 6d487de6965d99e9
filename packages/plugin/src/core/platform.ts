import { fileURLToPath } from 'node:url'
import type { Platform } from '@logshake/compiler'
import type { Bundler } from './host.js'
import { parseId } from './ids.js'

const thisFile = fileURLToPath(import.meta.url)

/**
 * For a bundler that names no platform. Our package.json leads `#if-browser` to a script only under the `browser`
 * condition. Any other answer counts as Node, where less is removed.
 */
export async function probePlatform(resolve: Bundler['resolve']): Promise<Platform> {
  try {
    const id = await resolve('#if-browser', thisFile, 'import')
    return id && parseId(id).name.endsWith('/dist/index.js') ? 'browser' : 'node'
  } catch {
    return 'node'
  }
}
