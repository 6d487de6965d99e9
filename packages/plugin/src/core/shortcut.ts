import { readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

/** Named as esbuild names them. */
interface ShortcutOptions {
  external?: string[] | undefined
  resolveExtensions?: string[] | undefined
  preserveSymlinks?: boolean | undefined
  /** Default: `browser`. */
  platform?: string | undefined
}

const defaultEndings = ['.tsx', '.ts', '.jsx', '.js', '.css', '.json']
/** Names something in a folder, not the folder itself. */
const relativePath = /^\.\.?\/(?:.*\/)?(?!\.\.?$)[^/]+$/
/** An entry of `external` that no path can match. */
const packagePattern = /^(?![a-z]:)[@\w]/i

/**
 * Resolves the relative imports that can mean only one file. esbuild reads whole folders anew for each question of a
 * plugin, so asking about every file of a large folder, as a barrel does, takes minutes. Holds for one build.
 */
export class Shortcut {
  readonly #options: ShortcutOptions
  readonly #remapped = new Map<string, string[]>()

  constructor(options: ShortcutOptions) {
    this.#options = options
  }

  /** Gives `undefined` where the bundler has to be asked. */
  resolve(specifier: string, folder: string): string | undefined {
    const { external = [], resolveExtensions = defaultEndings, preserveSymlinks } = this.#options
    if (!folder || !relativePath.test(specifier) || process.versions.pnp) return undefined
    if (!external.every(pattern => packagePattern.test(pattern))) return undefined
    const path = join(folder, specifier)
    const typed = [path.replace(/\.(?:([cm])js|jsx?)$/, '.$1ts'), path.replace(/\.jsx?$/, '.tsx')]
    try {
      const files = isFile(path)
        ? [path]
        : [...new Set([...resolveExtensions.map(ending => path + ending), ...typed])].filter(isFile)
      const remapped = [...this.#remappedIn(folder), ...this.#remappedIn(dirname(path))]
      // The keys `./index.js` and `index.js` do not say what their folder is called.
      const mayBeRemapped = (stem: string): boolean =>
        stem === stemOf(path) || (/^(?:index)?$/.test(stem) && basename(path).startsWith('index'))
      if (files.length !== 1 || remapped.some(mayBeRemapped)) return undefined
      return preserveSymlinks ? files[0] : realpathSync.native(files[0]!)
    } catch {
      // The bundler reports what cannot be read.
      return undefined
    }
  }

  /** The `browser` field of any package.json above a file can put another in its place. These are its keys' stems. */
  #remappedIn(folder: string): string[] {
    if ((this.#options.platform ?? 'browser') !== 'browser') return []
    let stems = this.#remapped.get(folder)
    if (!stems) {
      const file = join(folder, 'package.json')
      const browser: unknown = isFile(file) && JSON.parse(readFileSync(file, 'utf8')).browser
      const own = typeof browser === 'object' ? Object.keys(browser ?? {}).map(stemOf) : []
      stems = dirname(folder) === folder ? own : [...own, ...this.#remappedIn(dirname(folder))]
      this.#remapped.set(folder, stems)
    }
    return stems
  }
}

/** A key can leave out the ending, and `/index` too: `lib/node.js` and `lib/node/index.js` both give `node`. */
const stemOf = (path: string): string => basename(path.replace(/[\\/]index(?:\.[^\\/]*)?$/, '')).split('.')[0]!

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false
