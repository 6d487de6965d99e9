import { dirname } from 'node:path'
import type { Build, Target } from '../esbuild/types.js'

const typedImport = /["']([^"'\n]+)["']\s*(?:,\s*\{\s*)?with\s*(?::\s*)?\{\s*["']?type\b/g

/**
 * The files that a module imports `with { type }`. Bun does not tell `onLoad` about the attribute, and takes whatever
 * that returns for a script.
 */
export async function findTypedImports(build: Build, code: string, { path, namespace }: Target): Promise<string[]> {
  if (!/\bwith\s*(?::\s*)?\{/.test(code)) return []
  const options = { kind: 'import-statement', importer: path, namespace, resolveDir: dirname(path) }
  const found = Array.from(code.matchAll(typedImport), async ([, specifier]) => build.resolve(specifier!, options))
  return (await Promise.allSettled(found)).flatMap(one => (one.status === 'fulfilled' ? [one.value.path] : []))
}
