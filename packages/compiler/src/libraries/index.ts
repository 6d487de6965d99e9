import type { Module } from '../host.js'
import type { Adoptable } from '../settings.js'
import { bitlogr, bitlogrDropIn } from './bitlogr.js'
import { bunyan } from './bunyan.js'
import { consola } from './consola.js'
import { console } from './console.js'
import { debug } from './debug.js'
import type { Library, Shape } from './library.js'
import { logLazy, logLazyDropIn } from './log-lazy.js'
import { log4js } from './log4js.js'
import { loglevel } from './loglevel.js'
import { logshake } from './logshake.js'
import { pino } from './pino.js'
import { winston } from './winston.js'

const alwaysKnown: Library[] = [logshake, logLazyDropIn, bitlogrDropIn]

const adoptables: Record<Adoptable, Library> = {
  console,
  debug,
  pino,
  bunyan,
  winston,
  log4js,
  loglevel,
  consola,
  'log-lazy': logLazy,
  bitlogr,
}

export interface Entry {
  library: Library
  shape: Shape
}

const packageOf = (specifier: string): string => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)![0]

/** The libraries that one build knows. */
export class Libraries {
  readonly globals = new Map<string, Entry>()
  readonly #modules = new Map<string, Entry>()

  constructor(adopt: readonly Adoptable[]) {
    for (const library of [...alwaysKnown, ...adopt.map(name => adoptables[name])]) {
      for (const [name, shape] of Object.entries(library.globals ?? {})) this.globals.set(name, { library, shape })
      for (const [name, shape] of Object.entries(library.modules ?? {})) this.#modules.set(name, { library, shape })
    }
  }

  get purePackages(): string[] {
    const pure = [...this.#modules].filter(([, { library }]) => library.isPure)
    return [...new Set(pure.map(([specifier]) => packageOf(specifier)))].filter(name => name !== 'logshake')
  }

  /** Whether a specifier is a library's own name. */
  names(specifier: string): boolean {
    return this.#modules.has(specifier)
  }

  /** The library that an import leads to. An alias can lead into a library, or away from one. */
  entryFor(specifier: string, resolved: Module | undefined): Entry | undefined {
    const named = this.#modules.get(specifier)
    if (!resolved || (named && resolved.package?.name === packageOf(specifier))) return named
    for (const [name, entry] of this.#modules) {
      if (resolved.package?.name === packageOf(name) && entry.library.files?.[name]?.test(resolved.package.file))
        return entry
    }
    return undefined
  }

  /** A logger's own code is never changed: its console calls are how the kept logs get out. */
  owns({ package: home, isDependency }: Module): boolean {
    if (home?.name === 'logshake') return /^packages\/[^/]+\/dist\//.test(home.file)
    return isDependency && [...this.#modules.keys()].some(specifier => packageOf(specifier) === home?.name)
  }
}
