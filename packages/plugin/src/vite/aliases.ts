import { existsSync } from 'node:fs'
import type { Alias } from 'vite'
import { isAbsolutePath, normalizePath } from '../core/ids.js'

const takes = ({ find }: Alias, specifier: string): boolean =>
  typeof find === 'string' ? specifier === find || specifier.startsWith(`${find}/`) : specifier.search(find) >= 0

/** Applies the aliases that only put a path on disk in the place of a name, as `'@'` nearly always does. */
export class PathAliases {
  readonly #all: readonly Alias[]
  readonly #paths = new Map<Alias, string>()

  constructor(aliases: readonly Alias[], root: string, external: readonly string[]) {
    this.#all = aliases
    for (const alias of aliases) {
      const { find, replacement, customResolver } = alias
      if (typeof find !== 'string' || typeof replacement !== 'string' || customResolver) continue
      const path = normalizePath(replacement)
      // Vite first tries a path as a URL, from the root. A `$` may stand for a part of the match.
      const isPlain = isAbsolutePath(path) && !existsSync(root + path) && !path.includes('$')
      if (isPlain && !external.some(name => name.startsWith(find))) this.#paths.set(alias, path)
    }
  }

  /** Gives `undefined` if no alias takes the import, or the first that does is of another kind. */
  pathOf(specifier: string): string | undefined {
    const alias = this.#paths.size > 0 ? this.#all.find(each => takes(each, specifier)) : undefined
    const path = alias && this.#paths.get(alias)
    return path && path + specifier.slice((alias.find as string).length)
  }
}
