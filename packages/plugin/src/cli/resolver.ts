import { existsSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { type NapiResolveOptions, ResolverFactory } from 'oxc-resolver'
import type { ImportKind } from '@logshake/compiler'
import { UsageError } from './arguments.js'

function parseAliases(flags: string[]): Record<string, string[]> {
  return Object.fromEntries(
    flags.map(flag => {
      const [, from, to] = /^(.+?)\/?=(.+)$/.exec(flag) ?? []
      if (!from || !to) throw new UsageError(`--alias needs FROM=TO, such as @=src, not ${flag}.`)
      // A folder, a file without its ending, or else a package.
      return [from, [resolve(to), to]]
    }),
  )
}

/** Finds imports as bundlers do by default, with the paths of the nearest tsconfig or the root's jsconfig. */
export class DiskResolver {
  /** For each import that led nowhere, the first file that has it. */
  readonly unresolved: Map<string, string> = new Map()
  readonly #attempts: Record<ImportKind, ResolverFactory[]>

  constructor(root: string, conditions: string[], aliases: string[]) {
    const jsconfig = join(root, 'jsconfig.json')
    const common: NapiResolveOptions = {
      alias: parseAliases(aliases),
      extensions: ['.mjs', '.js', '.mts', '.ts', '.jsx', '.tsx', '.cjs', '.cts', '.json'],
      extensionAlias: {
        '.js': ['.js', '.ts', '.tsx'],
        '.jsx': ['.jsx', '.tsx'],
        '.mjs': ['.mjs', '.mts'],
        '.cjs': ['.cjs', '.cts'],
      },
      mainFields: ['module', 'main'],
    }
    // A tsconfig that cannot be read fails every look-up, so the last attempt does without.
    const pathSources: NapiResolveOptions[] = [
      { tsconfig: 'auto' },
      ...(existsSync(jsconfig) ? [{ tsconfig: { configFile: jsconfig } }] : []),
      {},
    ]
    const attempts = (kind: ImportKind): ResolverFactory[] =>
      pathSources.map(
        paths => new ResolverFactory({ ...common, ...paths, conditionNames: [kind, 'module', ...conditions] }),
      )
    this.#attempts = { import: attempts('import'), require: attempts('require') }
  }

  resolve = (specifier: string, importer: string, kind: ImportKind): string | undefined => {
    if (isBuiltin(specifier)) return undefined
    const [nearest, ...others] = this.#attempts[kind]
    let { path } = nearest!.resolveFileSync(importer, specifier)
    for (const resolver of others) path ??= resolver.sync(dirname(importer), specifier).path
    // What has a scheme is virtual or remote, and an installed package may lack its optional imports.
    const isExpected = /^[a-z]+:|^@?logshake(\/|$)/.test(specifier) || /[\\/]node_modules[\\/]/.test(importer)
    if (!path && !isExpected && !this.unresolved.has(specifier)) this.unresolved.set(specifier, importer)
    return path
  }
}
