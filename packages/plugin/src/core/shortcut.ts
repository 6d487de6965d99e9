import { type Dirent, existsSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs'
import { basename, dirname, join, normalize, sep } from 'node:path'

/** Named as esbuild names them. */
export interface ShortcutOptions {
  external?: string[] | undefined
  resolveExtensions?: string[] | undefined
  preserveSymlinks?: boolean | undefined
  /** Default: `browser`. */
  platform?: string | undefined
}

interface Listing {
  path: string
  realPath?: string
  entries: Map<string, Dirent>
  remapped: string[]
  /** From the last part of a specifier to its file. */
  answers: Map<string, string | undefined>
  /** The entries by the part of their name before any dot. */
  byStem?: Map<string, string[]>
  /** From the rest of a specifier, such as `../lib/`, to its folder. */
  neighbours: Map<string, Listing>
}

const scriptEnding = /\.[cm]?[jt]sx?$/
/** No resolver is set to add such an ending. */
const besideScript = /\.(?:(?:test|spec|stories|d)\.\w+|map|md|snap)$/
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
  readonly #listings = new Map<string, Listing>()
  readonly #isUsable: boolean

  constructor(options: ShortcutOptions) {
    this.#options = options
    this.#isUsable = !process.versions.pnp && (options.external ?? []).every(pattern => packagePattern.test(pattern))
  }

  /** Gives `undefined` where the bundler has to be asked. */
  resolve(specifier: string, folder: string): string | undefined {
    return this.#inFolder(specifier, folder, (home, name) => {
      if (!home.answers.has(name)) home.answers.set(name, this.#find(home, name))
      return home.answers.get(name)
    })
  }

  /** For a resolver whose endings are unknown: the one script that it can give, if it gives any. */
  soleCandidate(specifier: string, folder: string): string | undefined {
    return this.#inFolder(specifier, folder, (home, name) => this.#findSole(home, name))
  }

  #inFolder(
    specifier: string,
    folder: string,
    find: (home: Listing, name: string) => string | undefined,
  ): string | undefined {
    if (!this.#isUsable || !folder || !relativePath.test(specifier)) return undefined
    const nameAt = specifier.lastIndexOf('/') + 1
    const name = specifier.slice(nameAt)
    try {
      const from = this.#listingOf(folder)
      const way = specifier.slice(0, nameAt)
      let home = way === './' ? from : from.neighbours.get(way)
      if (!home) from.neighbours.set(way, (home = this.#listingOf(join(folder, way, '.'))))
      return mayBeRemapped(from, home, name) ? undefined : find(home, name)
    } catch {
      // The bundler reports what cannot be read.
      return undefined
    }
  }

  #find(home: Listing, name: string): string | undefined {
    const { resolveExtensions = defaultEndings } = this.#options
    if (mayBeRemapped(home, home, name)) return undefined
    const kindOf = (candidate: string): Dirent | Stats | undefined => {
      const entry = home.entries.get(candidate)
      return entry?.isSymbolicLink() ? statSync(join(home.path, candidate), { throwIfNoEntry: false }) : entry
    }
    const isFile = (candidate: string): boolean => kindOf(candidate)?.isFile() ?? false
    const others = (): string[] => [
      ...resolveExtensions.map(ending => name + ending),
      name.replace(/\.(?:([cm])js|jsx?)$/, '.$1ts'),
      name.replace(/\.jsx?$/, '.tsx'),
    ]
    const [file, second] = isFile(name) ? [name] : new Set(others().filter(isFile))
    if (!file && kindOf(name)?.isDirectory()) {
      const inner = this.#listingOf(join(home.path, name))
      const isPlain = !inner.entries.has('package.json') && !inner.entries.has('index')
      return isPlain ? this.#find(inner, 'index') : undefined
    }
    return file && !second ? this.#pathOf(home, file) : undefined
  }

  #findSole(home: Listing, name: string): string | undefined {
    if (mayBeRemapped(home, home, name)) return undefined
    const bare = name.replace(scriptEnding, '')
    const mayBeMeant = (entry: string): boolean =>
      entry === name || entry === bare || (entry.startsWith(`${bare}.`) && !besideScript.test(entry.slice(bare.length)))
    const [only, second] = (home.byStem ??= byStem(home.entries.keys())).get(beforeDot(name))?.filter(mayBeMeant) ?? []
    if (!only || second) return undefined
    const entry = home.entries.get(only)!
    if (entry.isFile()) return scriptEnding.test(only) ? this.#pathOf(home, only) : undefined
    const inner = entry.isDirectory() && only === name ? this.#listingOf(join(home.path, name)) : undefined
    return inner && !inner.entries.has('package.json') ? this.#findSole(inner, 'index') : undefined
  }

  #pathOf(home: Listing, file: string): string {
    if (this.#options.preserveSymlinks) return home.path + sep + file
    if (home.entries.get(file)!.isSymbolicLink()) return realpathSync.native(join(home.path, file))
    return this.#realPathOf(home) + sep + file
  }

  #realPathOf(listing: Listing): string {
    if (listing.realPath === undefined) {
      const name = basename(listing.path)
      const parent = this.#listings.get(dirname(listing.path))
      const isPlain = parent?.entries.get(name)?.isDirectory()
      listing.realPath = isPlain ? join(this.#realPathOf(parent!), name) : realpathSync.native(listing.path)
    }
    return listing.realPath
  }

  /** One listing answers for all the files of a folder, where `stat` would ask about each name that one could have. */
  #listingOf(path: string): Listing {
    let listing = this.#listings.get(path)
    if (!listing) {
      const entries = new Map<string, Dirent>()
      for (const entry of readdirSync(path, { withFileTypes: true })) entries.set(entry.name, entry)
      const remapped = this.#remappedIn(path, entries.has('package.json'))
      listing = { path: normalize(path), entries, remapped, answers: new Map(), neighbours: new Map() }
      this.#listings.set(path, listing)
    }
    return listing
  }

  /** The `browser` field of any package.json above a file can put another in its place. These are its keys' stems. */
  #remappedIn(folder: string, mayHaveManifest = true): string[] {
    if ((this.#options.platform ?? 'browser') !== 'browser') return []
    let stems = this.#remapped.get(folder)
    if (!stems) {
      const file = `${folder}${sep}package.json`
      const own = mayHaveManifest && existsSync(file) ? remappedBy(readFileSync(file, 'utf8')) : []
      const parent = dirname(folder)
      stems = parent === folder ? own : own.concat(this.#remappedIn(parent))
      this.#remapped.set(folder, stems)
    }
    return stems
  }
}

const beforeDot = (name: string): string => name.split('.', 1)[0]!

/** A key can leave out the ending, and `/index` too: `lib/node.js` and `lib/node/index.js` both give `node`. */
const stemOf = (path: string): string => beforeDot(basename(path.replace(/[\\/]index(?:\.[^\\/]*)?$/, '')))

function remappedBy(manifest: string): string[] {
  // Few have the field, and their `exports` can take a megabyte.
  const browser: unknown = manifest.includes('"browser"') && JSON.parse(manifest).browser
  return typeof browser === 'object' ? Object.keys(browser ?? {}).map(stemOf) : []
}

function byStem(names: Iterable<string>): Map<string, string[]> {
  const groups = new Map<string, string[]>()
  for (const name of names) {
    const stem = beforeDot(name)
    groups.set(stem, [...(groups.get(stem) ?? []), name])
  }
  return groups
}

/** Whether a `browser` field above one folder may name this file of another. */
function mayBeRemapped({ remapped }: Listing, home: Listing, name: string): boolean {
  if (!remapped.length) return false
  if (!name.startsWith('index')) return remapped.includes(beforeDot(name))
  // The keys `./index.js` and `index.js` do not name their folder.
  return remapped.includes('') || remapped.includes('index') || remapped.includes(stemOf(home.path + sep + name))
}
