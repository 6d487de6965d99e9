import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import type { PublishedPackage } from '@logshake/compiler'
import type { Folders } from './folders.js'

const namesIn = (dependencies: unknown): string[] =>
  typeof dependencies === 'object' ? Object.keys(dependencies ?? {}) : []

/** The installed packages and their dependencies, as their manifests declare them. */
export class PublishedPackages {
  readonly #folders: Folders
  readonly #byFolder = new Map<string, PublishedPackage | undefined>()

  constructor(folders: Folders) {
    this.#folders = folders
  }

  /** `folder` is a real path. */
  at(folder: string): PublishedPackage | undefined {
    if (!this.#byFolder.has(folder)) this.#byFolder.set(folder, this.#read(folder))
    return this.#byFolder.get(folder)
  }

  #read(folder: string): PublishedPackage | undefined {
    const found = this.#folders.package(folder)
    // Some packages have manifests in their subfolders too, which declare nothing.
    const home = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(folder)?.[0]
    if (home !== folder) return home === undefined ? undefined : this.at(home)
    if (found?.folder !== folder) return undefined
    const { dependencies, peerDependencies, optionalDependencies, devDependencies, repository, license } =
      found.manifest
    // A package that is written for one project, or copied into it, often takes what that project has installed.
    if (!repository || !license) return undefined
    const dependencyNames = new Set([dependencies, peerDependencies, optionalDependencies].flatMap(namesIn))
    return {
      name: found.name,
      dependencyNames,
      toolNames: namesIn(devDependencies),
      dependencies: () => [...dependencyNames].flatMap(name => this.#installed(name, folder)),
    }
  }

  #installed(name: string, from: string): (PublishedPackage | undefined)[] {
    const folder = `${from}/node_modules/${name}`
    if (this.#byFolder.has(folder) || existsSync(folder)) return [this.at(this.#folders.real(folder))]
    const parent = posix.dirname(from)
    if (parent !== from && parent !== '.') return this.#installed(name, parent)
    // Without node_modules, as under Yarn's Plug'n'Play, it may well be installed.
    return process.versions.pnp ? [undefined] : []
  }
}
