import { dirname } from 'node:path'
import type { PluginBuild } from 'esbuild'
import type { Target } from '../esbuild/types.js'

const typedImport = /["']([^"'\n]+)["']\s*(?:,\s*\{\s*)?with\s*(?::\s*)?\{\s*["']?type\b/g

/**
 * The files that a module imports `with { type }`. Bun does not tell `onLoad` about the attribute, and takes whatever
 * that returns for a script.
 */
export async function findTypedImports(
  build: PluginBuild,
  code: string,
  { path, namespace }: Target,
): Promise<string[]> {
  if (!/\bwith\s*(?::\s*)?\{/.test(code)) return []
  const options = { kind: 'import-statement' as const, importer: path, namespace, resolveDir: dirname(path) }
  const found = Array.from(code.matchAll(typedImport), async ([, specifier]) => build.resolve(specifier!, options))
  return (await Promise.allSettled(found)).flatMap(one => (one.status === 'fulfilled' ? [one.value.path] : []))
}
