import { readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'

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
  readonly #isRemapped = new Map<string, boolean>()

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
      if (files.length !== 1 || this.#hasBrowserMap(folder) || this.#hasBrowserMap(dirname(path))) return undefined
      return preserveSymlinks ? files[0] : realpathSync.native(files[0]!)
    } catch {
      // The bundler reports what cannot be read.
      return undefined
    }
  }

  /** The `browser` field of any package.json above a file can put another in its place. */
  #hasBrowserMap(folder: string): boolean {
    if ((this.#options.platform ?? 'browser') !== 'browser') return false
    let isRemapped = this.#isRemapped.get(folder)
    if (isRemapped === undefined) {
      const file = join(folder, 'package.json')
      isRemapped =
        (isFile(file) && typeof JSON.parse(readFileSync(file, 'utf8')).browser === 'object') ||
        (dirname(folder) !== folder && this.#hasBrowserMap(dirname(folder)))
      this.#isRemapped.set(folder, isRemapped)
    }
    return isRemapped
  }
}

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false
