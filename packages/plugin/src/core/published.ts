import { existsSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import type { PublishedPackage } from '@logshake/compiler'
import { type Folders, namesIn, parentOf, readManifest } from './folders.js'

export interface InstalledPackage extends PublishedPackage {
  folder: string
  dependencies(): (InstalledPackage | undefined)[]
}

export interface OpenImport {
  specifier: string
  importer: string
}

/** Our own dependencies serve the plugin, and are never bundled. */
const ownImport = /^(?:logshake|@logshake\/runtime)(?:\/|$)/

/** The installed packages and their dependencies, as their manifests declare them. */
export class PublishedPackages {
  readonly #folders: Folders
  readonly #byFolder = new Map<string, InstalledPackage | undefined>()
  readonly #withPackages = new Map<string, boolean>()

  constructor(folders: Folders) {
    this.#folders = folders
  }

  /** `folder` is a real path. */
  at(folder: string): InstalledPackage | undefined {
    if (!this.#byFolder.has(folder)) this.#byFolder.set(folder, this.#read(folder))
    return this.#byFolder.get(folder)
  }

  /** The packages that these imports need, directly or not. For any that names none, all that the project declares. */
  neededFor(imports: OpenImport[] | undefined, root: string): InstalledPackage[] {
    const named = imports
      ?.filter(({ specifier }) => !isBuiltin(specifier) && !ownImport.test(specifier))
      .map(({ specifier, importer }) => this.#named(specifier, importer))
    const needed = new Set([...(named ?? []), ...(named?.every(Boolean) ? [] : this.#declaredAt(root))])
    for (const each of needed) for (const dependency of each?.dependencies() ?? []) needed.add(dependency)
    return [...needed].filter(each => each !== undefined)
  }

  #named(specifier: string, importer: string): InstalledPackage | undefined {
    const name = /^(?:@[^/]+\/)?\w[^/:?]*(?=\/|$)/.exec(specifier)?.[0]
    const folder = parentOf(importer)
    return name && folder ? this.#installed(name, folder)[0] : undefined
  }

  /** What the project in or above this folder needs when it runs. */
  #declaredAt(folder: string): (InstalledPackage | undefined)[] {
    const manifest = readManifest(folder)
    const parent = parentOf(folder)
    if (!manifest) return parent ? this.#declaredAt(parent) : []
    return namesIn(manifest.dependencies).flatMap(name => this.#installed(name, folder))
  }

  #read(folder: string): InstalledPackage | undefined {
    const found = this.#folders.package(folder)
    // Some packages have manifests in their subfolders too, which declare nothing.
    const home = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(folder)?.[0]
    if (home !== folder) return home === undefined ? undefined : this.at(home)
    // A package that is written for one project, or copied into it, often takes what that project has installed.
    if (found?.folder !== folder || !found.isPublished) return undefined
    const dependencyNames = new Set(found.dependencyNames)
    let installed: (InstalledPackage | undefined)[] | undefined
    return {
      name: found.name,
      folder,
      dependencyNames,
      toolNames: found.toolNames,
      dependencies: () => (installed ??= [...dependencyNames].flatMap(name => this.#installed(name, folder))),
    }
  }

  #installed(name: string, from: string): (InstalledPackage | undefined)[] {
    const folder = `${from}/node_modules/${name}`
    if (this.#byFolder.has(folder)) return [this.at(folder)]
    if (this.#hasPackages(from) && existsSync(folder)) return [this.at(this.#folders.real(folder))]
    const parent = parentOf(from)
    if (parent) return this.#installed(name, parent)
    // Without node_modules, as under Yarn's Plug'n'Play, it may well be installed.
    return process.versions.pnp ? [undefined] : []
  }

  #hasPackages(folder: string): boolean {
    if (!this.#withPackages.has(folder)) this.#withPackages.set(folder, existsSync(`${folder}/node_modules`))
    return this.#withPackages.get(folder)!
  }
}
