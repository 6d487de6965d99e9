import type * as Rspack from '@rspack/core'
import type { Compiler } from 'webpack'

type RspackCache = Rspack.Configuration['cache']

function persistentCacheOfRspack({ options }: Compiler): { version?: string | undefined } | undefined {
  // Rspack 1 has it under `experiments`.
  return ([options.cache, (options.experiments as { cache?: unknown } | undefined)?.cache] as RspackCache[])
    .filter(one => typeof one === 'object')
    .find(one => one.type === 'persistent')
}

export function hasPersistentCache(compiler: Compiler): boolean {
  const { cache } = compiler.options
  return (typeof cache === 'object' && cache.type !== 'memory') || !!persistentCacheOfRspack(compiler)
}

/**
 * Rspack opens its persistent cache at the first build, so the fingerprint can go into its version. webpack has
 * opened its own before a config can be read; there each module holds the fingerprint.
 */
export function cacheVersionSetter(compiler: Compiler): (fingerprint: string) => void {
  const cache = persistentCacheOfRspack(compiler)
  const own = cache?.version ?? ''
  return fingerprint => {
    if (cache) cache.version = `${own} logshake ${fingerprint}`
  }
}
