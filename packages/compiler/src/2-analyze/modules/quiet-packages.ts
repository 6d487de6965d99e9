import type { Host, Module, PublishedPackage } from '../../host.js'
import { packageOf } from '../../libraries/adoptable.js'
import type { Libraries } from '../../libraries/registry.js'
import { runtimePackages } from '../../libraries/tables/logshake.js'

/** Tells the installed packages that have no logging library among their dependencies, or among those of these. */
export class QuietPackages {
  readonly #libraries: Libraries
  readonly #isQuiet = new Map<PublishedPackage, boolean>()
  readonly #distrusted = new Set<PublishedPackage>()

  constructor(libraries: Libraries) {
    this.#libraries = libraries
  }

  /** The module's package, if that is quiet. */
  homeOf(module: Module, host: Host): PublishedPackage | undefined {
    const home = module.isDependency ? host.publishedPackageOf?.(module) : undefined
    return home && this.has(home) ? home : undefined
  }

  has(home: PublishedPackage): boolean {
    return this.#isQuiet.get(home) ?? this.#explore(home)
  }

  /** For a package that turns out to import more than it declares. */
  distrust(home: PublishedPackage): void {
    this.#distrusted.add(home)
    this.#isQuiet.clear()
  }

  #explore(start: PublishedPackage): boolean {
    const reached = new Set<PublishedPackage | undefined>([start])
    for (const each of reached) {
      if (each && this.#isQuiet.get(each)) continue
      if (!each || this.#isQuiet.has(each) || this.#mayLog(each)) {
        this.#isQuiet.set(start, false)
        return false
      }
      for (const dependency of each.dependencies()) reached.add(dependency)
    }
    for (const each of reached) this.#isQuiet.set(each!, true)
    return true
  }

  #mayLog(home: PublishedPackage): boolean {
    if (this.#distrusted.has(home)) return true
    // One that only declares its logs, with `@logshake` comments, needs logshake for its own tests alone.
    if (home.toolNames.some(name => runtimePackages.includes(name))) return true
    return [home.name, ...home.dependencyNames].some(name => this.#libraries.packages.has(name))
  }
}

/** Whether an import of a package's module surely leads to that package, or to one that it declares. */
export function staysWithin(home: PublishedPackage, specifier: string, importer: Module, host: Host): boolean {
  const namesPackage = specifier !== '' && !specifier.startsWith('/')
  const isDeclared = specifier.startsWith('.') || (namesPackage && home.dependencyNames.has(packageOf(specifier)))
  return isDeclared && host.isOrdinary?.(specifier, importer) === true
}
