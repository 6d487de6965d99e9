import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import type { Plugin } from 'vite'
import { isAbsolutePath, normalizePath } from '../core/ids.js'
import { Shortcut } from '../core/shortcut.js'
import type { Resolve } from '../watch/result-cache.js'
import type { PartialEnvironment } from './types.js'

/** Their answers depend on the disk and the config alone. */
const knownResolver =
  /^(?:builtin:|logshake|commonjs|alias$|vite:(?:resolve|pre-alias|asset|html-inline-proxy|wasm|modulepreload|data-uri))/

/**
 * Spares most round trips to Vite's resolver, for one build. An import that an alias or another plugin could take is
 * always asked about. Of the others, a plain relative one is looked up on disk, and the rest are asked once per folder.
 */
export class ViteResolver {
  readonly #shortcut: Shortcut | undefined
  readonly #taken: (string | RegExp)[]
  readonly #answers = new Map<string, Promise<string | undefined>>()
  readonly #scopes = new Map<string, string>()

  constructor({ config }: PartialEnvironment, plugins: readonly Plugin[]) {
    const { alias, extensions, preserveSymlinks } = config.resolve
    const { external = [], resolve } = config.build.rollupOptions
    const externals = [external].flat()
    this.#taken = [...alias.map(({ find }) => find), ...plugins.flatMap(takenBy)]
    if (!resolve && externals.every(each => typeof each === 'string'))
      this.#shortcut = new Shortcut({ external: externals, resolveExtensions: extensions, preserveSymlinks })
  }

  resolve(ask: Resolve, ...question: Parameters<Resolve>): Promise<string | undefined> {
    const [specifier, importer, kind] = question
    const isTaken = (find: string | RegExp): boolean =>
      typeof find === 'string' ? specifier.startsWith(find) : specifier.search(find) >= 0
    if (!this.#shortcut || !isAbsolutePath(importer) || importer.includes('?') || this.#taken.some(isTaken))
      return ask(...question)
    const folder = posix.dirname(importer)
    const isRelative = specifier.startsWith('.')
    const isInstalled = folder.includes('/node_modules/')
    // A project's tsconfig can give each file other `paths`.
    if (!isRelative && !isInstalled) return ask(...question)

    const place = isRelative ? posix.join(folder, specifier) : `${this.#scopeOf(folder)} ${specifier}`
    const key = `${kind} ${posix.extname(importer)} ${place}`
    let answer = this.#answers.get(key)
    if (!answer) {
      const file = this.#shortcut.resolve(specifier, folder)
      this.#answers.set(key, (answer = file ? Promise.resolve(normalizePath(file)) : ask(...question)))
    }
    return answer
  }

  /** The folders of an installed package find the same packages, unless they have a manifest or packages of their own. */
  #scopeOf(folder: string): string {
    let scope = this.#scopes.get(folder)
    if (scope === undefined) {
      const isOwn =
        folder.endsWith('/node_modules') || existsSync(`${folder}/package.json`) || existsSync(`${folder}/node_modules`)
      this.#scopes.set(folder, (scope = isOwn ? folder : this.#scopeOf(posix.dirname(folder))))
    }
    return scope
  }
}

/** The specifiers that a plugin is asked about. The empty text stands for all. */
function takenBy({ name, resolveId }: Plugin): (string | RegExp)[] {
  if (!resolveId || knownResolver.test(name)) return []
  const id = typeof resolveId === 'object' ? resolveId.filter?.id : undefined
  const included = [id instanceof RegExp || Array.isArray(id) ? id : (id as { include?: unknown })?.include].flat()
  return included.length > 0 && included.every(each => each instanceof RegExp) ? included : ['']
}
