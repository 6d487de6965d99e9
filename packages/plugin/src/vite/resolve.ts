import { existsSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { posix } from 'node:path'
import type { ImportKind } from '@logshake/compiler'
import type { Alias, ResolvedConfig } from 'vite'
import { isAbsolutePath, languageOf, normalizePath } from '../core/ids.js'
import { Shortcut, type ShortcutOptions } from '../core/shortcut.js'
import { matcherOf, type QuickResolver, type SpecifierPattern, takenBy } from '../rollup/quick-resolver.js'
import type { Resolve } from '../watch/result-cache.js'
import { PathAliases } from './aliases.js'

/** Their answers depend on the disk and the config alone. */
const knownResolver =
  /^(?:builtin:|logshake$|logshake:|commonjs|alias$|cjs-external$|vite:(?:resolve|optimized-deps|dep-pre-bundle$|pre-alias|asset|html-inline-proxy|wasm|modulepreload|data-uri))/

type Config = Pick<ResolvedConfig, 'resolve' | 'build' | 'root'> & { consumer?: string }
/** The files that the specifiers of one folder lead to. */
type Located = Map<string, string | undefined>
type Place = { importer: string; folder: string | undefined; located: Located }
type Resolving = { name: string; resolveId?: unknown }

function onDiskIn({ resolve: { extensions, preserveSymlinks }, build }: Config): ShortcutOptions | false {
  const external = [build.rollupOptions.external ?? []].flat()
  const isPlain = !build.rollupOptions.resolve && external.every(each => typeof each === 'string')
  return isPlain && { external, resolveExtensions: extensions, preserveSymlinks }
}

/** Vite's own aliases lead to its client. */
export const aliasedIn = ({ resolve }: Config): SpecifierPattern[] =>
  resolve.alias.flatMap(({ find }) => (String(find).includes('@vite\\/') ? [] : find))

/**
 * Spares most round trips to Vite's resolver, until a file changes. An import that another plugin could take is always
 * asked about. Of the others, a plain path is looked up on disk, also behind an alias, and the rest are asked once per
 * folder or package.
 */
export class ViteResolver implements QuickResolver {
  readonly #shortcut: Shortcut | undefined
  readonly #pathAliases: PathAliases | undefined
  readonly #aliasedFiles = new Map<string, string | undefined>()
  readonly #aliased: SpecifierPattern[]
  /** What other code is asked about, which may answer differently for each importer. */
  readonly #taken: SpecifierPattern[]
  readonly #hasTsconfigPaths: boolean
  readonly #isForBrowser: boolean
  readonly #isOrdinary = new Map<string, boolean>()
  readonly #answers = new Map<string, ReturnType<Resolve>>()
  readonly #scopes = new Map<string, string>()
  readonly #located = new Map<string | undefined, Located>()
  #last: Place | undefined

  /** `onDisk` says how relative imports are resolved, or is `false` if only the bundler can tell. */
  constructor(config: Config, plugins: readonly Resolving[], onDisk: ShortcutOptions | false = onDiskIn(config)) {
    const { alias, tsconfigPaths } = config.resolve
    const taken = plugins.flatMap(plugin => (knownResolver.test(plugin.name) ? [] : takenBy(plugin)))
    // What an alias gives goes on to the plugins.
    const isSettled = ({ replacement, customResolver }: Alias): boolean =>
      !customResolver && typeof replacement === 'string' && !taken.some(matcherOf(replacement))
    this.#aliased = alias.map(({ find }) => find)
    this.#taken = [...taken, ...alias.filter(each => !isSettled(each)).map(({ find }) => find)]
    this.#hasTsconfigPaths = !!tsconfigPaths || !!(config.build.rollupOptions as { tsconfig?: unknown }).tsconfig
    this.#isForBrowser = config.consumer === 'client'
    if (!onDisk) return
    this.#shortcut = new Shortcut(onDisk)
    this.#pathAliases = new PathAliases(alias, config.root, onDisk.external ?? [])
  }

  isOrdinary(specifier: string): boolean {
    let isOrdinary = this.#isOrdinary.get(specifier)
    if (isOrdinary === undefined) {
      isOrdinary = !this.isAliased(specifier) && !this.#taken.some(matcherOf(specifier))
      this.#isOrdinary.set(specifier, isOrdinary)
    }
    return isOrdinary
  }

  isAliased(specifier: string): boolean {
    return this.#aliased.some(matcherOf(specifier))
  }

  /**
   * Vite warns as it resolves one of Node's modules for a browser. TypeScript may only want a type of it, and a `require`
   * may be a bundled file's own function.
   */
  mayWarnInVain(specifier: string, importer: string, kind: ImportKind): boolean {
    const isOfNode = this.#isForBrowser && isBuiltin(specifier) && !specifier.startsWith('node:')
    return isOfNode && (kind === 'require' || languageOf(importer) !== 'js')
  }

  locate(specifier: string, importer: string): string | undefined {
    const { folder, located } = this.#placeOf(importer)
    let file = located.get(specifier)
    if (folder && !file) located.set(specifier, (file = this.#onDisk(specifier, folder)))
    return file
  }

  resolve(ask: Resolve, ...question: Parameters<Resolve>): ReturnType<Resolve> {
    const [specifier, importer, kind] = question
    const located = this.locate(specifier, importer)
    if (located) return located
    const { folder } = this.#placeOf(importer)
    const isPlainPackage = !specifier.startsWith('.') && !this.isAliased(specifier)
    // A project's tsconfig can give each file other `paths`.
    const mayDifferByFile = this.#hasTsconfigPaths && !specifier.startsWith('.') && !folder?.includes('/node_modules/')
    if (!folder || !this.#shortcut || mayDifferByFile || this.#taken.some(matcherOf(specifier))) return ask(...question)

    const key = `${kind} ${posix.extname(importer)} ${isPlainPackage ? this.#scopeOf(folder) : folder} ${specifier}`
    if (!this.#answers.has(key)) this.#answers.set(key, ask(...question))
    return this.#answers.get(key)
  }

  #onDisk(specifier: string, folder: string): string | undefined {
    if (!this.isOrdinary(specifier)) return this.#behindAlias(specifier)
    const file = specifier[0] === '.' && this.#shortcut?.resolve(specifier, folder)
    return file ? normalizePath(file) : undefined
  }

  #behindAlias(specifier: string): string | undefined {
    if (!this.#aliasedFiles.has(specifier)) {
      const path = this.#taken.some(matcherOf(specifier)) ? undefined : this.#pathAliases?.pathOf(specifier)
      const isPlain = path && this.isOrdinary(path) && !path.endsWith('/')
      const file = isPlain && this.#shortcut!.resolve(`./${posix.basename(path)}`, posix.dirname(path))
      this.#aliasedFiles.set(specifier, file ? normalizePath(file) : undefined)
    }
    return this.#aliasedFiles.get(specifier)
  }

  #placeOf(importer: string): Place {
    if (this.#last?.importer !== importer) {
      const folder = isAbsolutePath(importer) && !importer.includes('?') ? posix.dirname(importer) : undefined
      if (!this.#located.has(folder)) this.#located.set(folder, new Map())
      this.#last = { importer, folder, located: this.#located.get(folder)! }
    }
    return this.#last
  }

  /** The folders of a package find the same packages, unless they have a manifest or packages of their own. */
  #scopeOf(folder: string): string {
    let scope = this.#scopes.get(folder)
    if (scope === undefined) {
      const isOwn =
        posix.dirname(folder) === folder ||
        !folder.includes('/') ||
        folder.endsWith('/node_modules') ||
        existsSync(`${folder}/package.json`) ||
        existsSync(`${folder}/node_modules`)
      this.#scopes.set(folder, (scope = isOwn ? folder : this.#scopeOf(posix.dirname(folder))))
    }
    return scope
  }
}
