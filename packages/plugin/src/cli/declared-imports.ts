// No bundler runs under the command, so it learns of auto-imports from the declarations that their tools write.
import { dirname, join, resolve } from 'node:path'
import type { AutoImport } from '@logshake/compiler'
import { readOriginal } from '../compiled/transform.js'
import type { AutoImporter } from '../core/auto-imports.js'
import { isInside } from '../output/folder.js'

const forApp = ['.nuxt/types/imports.d.ts', ...['', 'src/', 'types/', 'src/types/'].map(at => `${at}auto-imports.d.ts`)]
const forServer = ['.nuxt/types/nitro-imports.d.ts']

/** `const log: typeof import('./log').log`, also with `['log']` or no member. */
const declaration = /\bconst ([\w$]+): \(?typeof import\(['"](.+?)['"]\)\)?(?:\.([\w$]+)|\[['"](.+?)['"]\])?/g

function importsDeclaredIn(root: string, paths: string[]): Map<string, AutoImport> {
  const imports = new Map<string, AutoImport>()
  for (const file of paths.map(path => join(root, path))) {
    for (const [, local, from, dotted, quoted] of readOriginal(file)?.matchAll(declaration) ?? []) {
      const specifier = from!.startsWith('.') ? resolve(dirname(file), from!) : from!
      imports.set(local!, { specifier, name: dotted ?? quoted ?? '*' })
    }
  }
  return imports
}

/** Absent if the project has no auto-imports of Nuxt or unplugin-auto-import. */
export function declaredImporter(root: string): AutoImporter | undefined {
  const inApp = importsDeclaredIn(root, forApp)
  const inServer = importsDeclaredIn(root, forServer)
  if (inApp.size + inServer.size === 0) return undefined
  return async (name, file) => (inServer.size > 0 && isInside(file, join(root, 'server')) ? inServer : inApp).get(name)
}
