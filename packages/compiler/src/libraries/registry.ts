import type { Module } from '../host.js'
import { type Adoptable, adoptableLibraries, packageOf } from './adoptable.js'
import type { ApiSpec, Library } from './library.js'
import { isLoggingPackage } from './logging-packages.js'
import { bitlogrDropIn } from './tables/bitlogr.js'
import { logLazyDropIn } from './tables/log-lazy.js'
import { logshake, runtimePackages } from './tables/logshake.js'

const alwaysKnown: Library[] = [logshake, logLazyDropIn, bitlogrDropIn]

/** What an import or a global gives. */
export interface LibraryExport {
  library: Library
  spec: ApiSpec
}

/** The packages whose import has no effect, each with the versions of which that is true, if not of all. */
export type PurePackages = ReadonlyMap<string, RegExp | undefined>

/** The libraries that one build knows. */
export class Libraries {
  readonly globals: Map<string, LibraryExport> = new Map()
  /** The packages that the tables describe. */
  readonly packages: ReadonlySet<string>
  readonly #modules = new Map<string, LibraryExport>()

  constructor(adopt: readonly (Adoptable | 'auto')[]) {
    // What a global prints may be the program's own output.
    const isAdopted = ({ name, globals }: Library<Adoptable>): boolean =>
      adopt.includes(name) || (adopt.includes('auto') && !globals)
    for (const library of [...alwaysKnown, ...adoptableLibraries.filter(isAdopted)]) {
      for (const [name, spec] of Object.entries(library.globals ?? {})) this.globals.set(name, { library, spec })
      for (const [name, spec] of Object.entries(library.modules ?? {})) this.#modules.set(name, { library, spec })
    }
    this.packages = new Set([...this.#modules.keys()].map(packageOf))
  }

  get purePackages(): PurePackages {
    const packages = new Map<string, RegExp | undefined>()
    for (const [specifier, { library }] of this.#modules) {
      const { isPure, only } = library
      if (isPure) packages.set(packageOf(specifier), only?.otherwise.isPure ? undefined : only?.versions)
    }
    for (const name of runtimePackages) packages.delete(name)
    return packages
  }

  /** Whether a specifier is a library's own name. */
  names(specifier: string): boolean {
    return this.#modules.has(specifier)
  }

  /**
   * The library that an import leads to. An alias can lead into a library, or away from one. `installed` gives the
   * version of a package that is not bundled.
   */
  entryFor(
    specifier: string,
    resolved: Module | undefined,
    installed?: (name: string) => string | undefined,
  ): LibraryExport | undefined {
    const name = this.#nameOf(specifier, resolved)
    if (name === undefined) return undefined
    const entry = this.#modules.get(name)!
    const { only } = entry.library
    if (!only || only.versions.test((resolved ? resolved.package?.version : installed?.(packageOf(name))) ?? ''))
      return entry
    return { library: only.otherwise, spec: only.otherwise.modules![name]! }
  }

  /** A logger's own code is never changed: its console calls are how the kept logs get out. */
  owns(module: Module): boolean {
    return this.describes(module) || (module.isDependency && isLoggingPackage(module.package?.name ?? ''))
  }

  /** Whether a table of this build says what the module exports, so that its code need not be read. */
  describes({ package: home, isDependency }: Module): boolean {
    if (home && runtimePackages.includes(home.name)) return /^(?:packages\/[^/]+\/)?dist\//.test(home.file)
    return isDependency && !!home && this.packages.has(home.name)
  }

  #nameOf(specifier: string, resolved: Module | undefined): string | undefined {
    const home = resolved?.package
    if (this.#modules.has(specifier) && (!resolved || home?.name === packageOf(specifier))) return specifier
    if (!home || !this.packages.has(home.name)) return undefined
    for (const [name, { library }] of this.#modules) {
      if (home.name === packageOf(name) && library.files?.[name]?.test(home.file)) return name
    }
    return undefined
  }
}
