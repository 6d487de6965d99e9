import { posix } from 'node:path'
import type { Module, PublishedPackage } from '@logshake/compiler'
import { Folders, type PackageFolder } from './folders.js'
import { isAbsolutePath, languageOf, normalizePath, parseId } from './ids.js'
import { PublishedPackages } from './published.js'

export interface ProjectModule extends Module {
  /** Where the module is on disk, behind any symbolic link. Absent if it is virtual. */
  file: string | undefined
}

/** What the modules of one folder have in common: each path lacks just the file's name. */
type Place = Omit<Module, 'id'> & { file: string }

/** Turns a bundler's ids into the compiler's modules. */
export class Modules {
  readonly #root: string
  readonly #folders = new Folders()
  readonly published: PublishedPackages = new PublishedPackages(this.#folders)
  readonly #scripts = new Map<string, ProjectModule>()
  readonly #importedData = new Set<string>()
  readonly #byId = new Map<string, ProjectModule>()
  readonly #places = new Map<string, Place>()
  readonly #idsByFile = new Map<string, string[]>()

  constructor(root: string) {
    this.#root = this.#folders.real(normalizePath(root)).replace(/\/$/, '')
  }

  get(id: string): ProjectModule {
    let module = this.#byId.get(id)
    if (!module) {
      this.#byId.set(id, (module = this.#describe(id)))
      if (module.file) this.#idsByFile.set(module.file, [...this.idsOf(module.file), id])
    }
    return module
  }

  /** Gives `undefined` for what is no script. */
  script(id: string): ProjectModule | undefined {
    let module = this.#scripts.get(id)
    if (!module && languageOf(id)) this.#scripts.set(id, (module = this.get(id)))
    if (!module) this.#importedData.add(id)
    return module
  }

  /** Whether an import has led to this file, which is no script. */
  isImportedData(file: string): boolean {
    const name = posix.basename(normalizePath(file))
    return [...this.#importedData].some(id => id.includes(name))
  }

  publishedPackageOf(id: string): PublishedPackage | undefined {
    const { file, package: home } = this.get(id)
    return file && home ? this.published.at(file.slice(0, -home.file.length - 1)) : undefined
  }

  get root(): string {
    return this.#root
  }

  packageFolderOf(id: string): string | undefined {
    const { file } = this.get(id)
    return file && this.#folders.package(posix.dirname(file))?.folder
  }

  realFile(file: string): string {
    return this.#folders.realFile(normalizePath(file))
  }

  /** The version of a package as a module would find it installed, or else the project's root. */
  installedVersion(name: string, importer?: string): string | undefined {
    const file = importer === undefined ? undefined : this.get(importer).file
    const found = this.#folders.installed(name, file ? posix.dirname(file) : this.#root)
    return found?.name === name ? found.version : undefined
  }

  /** A file is several modules if it is imported with several queries, or through several links. */
  idsOf(realFile: string): readonly string[] {
    return this.#idsByFile.get(realFile) ?? []
  }

  #describe(id: string): ProjectModule {
    const { name, isVirtual } = parseId(id)
    if (!isAbsolutePath(name)) {
      return { id, file: undefined, path: this.#virtualPath(name), package: undefined, isDependency: false }
    }
    const nameAt = name.lastIndexOf('/') + 1
    const folder = name.slice(0, nameAt)
    let place = this.#places.get(folder)
    if (!place) this.#places.set(folder, (place = this.#placeOf(folder)))
    const base = name.slice(nameAt)
    const { file, path, package: home, isDependency } = place
    return {
      id,
      file: isVirtual ? undefined : file + base,
      path: path + base,
      package: home && { name: home.name, version: home.version, file: home.file + base },
      isDependency,
    }
  }

  /** `folder` ends with a slash. */
  #placeOf(folder: string): Place {
    const file = this.#folders.realFile(folder)
    const owner = this.#folders.package(file.slice(0, -1) || '/')
    const { common, relative } = fromRoot(this.#root, file)
    const installed = /^(?:.*\/)?(node_modules\/.*)/s.exec(relative)?.[1]
    return {
      file,
      // Whatever the package manager's layout, a dependency is node_modules/<name>.
      path: installed ?? (common === this.#root ? relative : this.#outsidePath(file, common, relative, owner)),
      package: owner && {
        name: owner.name,
        version: owner.version,
        file: file.slice(owner.folder.length).replace(/^\//, ''),
      },
      isDependency: installed !== undefined,
    }
  }

  /** The way to a file outside the checkout depends on where the checkout is, so such a file goes by its package. */
  #outsidePath(file: string, common: string, relative: string, owner: PackageFolder | undefined): string {
    if (common && this.#folders.isInWorkspace(common)) return relative
    if (owner) return `node_modules/${owner.name}${file.slice(owner.folder.length)}`
    return common ? relative : ''
  }

  /** Plugins put absolute paths behind their prefixes. */
  #virtualPath(name: string): string {
    const [, prefix, path] = /^(.*?:)((?:\/(?!\/)|[a-z]:[\\/]).*)$/is.exec(name) ?? []
    return path ? prefix + this.#describe(path).path : name.replaceAll(`${this.#root}/`, '')
  }
}

/** Not `path.relative`, which knows only the paths of the system that it runs on. */
function fromRoot(root: string, file: string): { common: string; relative: string } {
  if (file.startsWith(`${root}/`)) return { common: root, relative: file.slice(root.length + 1) }
  const from = root.split('/')
  const to = file.split('/')
  let shared = 0
  while (shared < from.length && from[shared] === to[shared]) shared++
  return {
    common: from.slice(0, shared).join('/'),
    relative: '../'.repeat(from.length - shared) + to.slice(shared).join('/'),
  }
}
