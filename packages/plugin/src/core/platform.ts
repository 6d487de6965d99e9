import { fileURLToPath } from 'node:url'
import type { Platform } from '../../../compiler/dist/index.js'
import type { Bundler } from './host.js'
import { parseId } from './ids.js'

const thisFile = fileURLToPath(import.meta.url)

/**
 * For a bundler that names no platform. Our package.json leads `#if-browser` to this file only under the `browser`
 * condition. Any other answer counts as Node, where less is removed.
 */
export async function probePlatform(resolve: Bundler['resolve']): Promise<Platform> {
  try {
    const id = await resolve('#if-browser', thisFile, 'import')
    return id && parseId(id).name.endsWith('/core/platform.js') ? 'browser' : 'node'
  } catch {
    return 'node'
  }
}
