import { languageOf } from '../../1-parse/language.js'
import type { Host, Module } from '../../host.js'
import { openFile, type Reading } from '../file.js'
import { findReplacements, mayReplace, type Replacement } from '../terms/replacements.js'
import { type Answer, Answers } from './answers.js'

export interface Replacer {
  module: Module
  replacements: Replacement[]
}

/**
 * The files that set a member of a given name. They import the module that they change, and not the other way round,
 * so a bundler may come to them last. The host has to search for them.
 */
export class Replacers {
  readonly #reading: Reading
  readonly #byPackage = new Answers<Replacer[]>()
  readonly #byModule = new Answers<Replacer[]>()

  constructor(reading: Reading) {
    this.#reading = reading
  }

  /** In the package of a module, or else in the project. */
  around(module: Module | undefined, key: string, host: Host): Answer<Replacer[]> {
    return this.#byPackage.ask(JSON.stringify([key, module && (module.package?.name ?? '')]), async () => {
      const modules = (await host.search?.(module, key, code => mayReplace(code, key))) ?? []
      return (await Promise.all(modules.map(found => this.in(found, key, host).promise))).flat()
    })
  }

  in(module: Module, key: string, host: Host): Answer<Replacer[]> {
    return this.#byModule.ask(`${key} ${module.id}`, async () => {
      const code = await host.read(module)
      const file = code === undefined ? undefined : await openFile(module, code, languageOf(module.path), this.#reading)
      return !file || 'refused' in file ? [] : [{ module, replacements: findReplacements(key, file.terms) }]
    })
  }

  forget(): void {
    this.#byPackage.clear()
    this.#byModule.clear()
  }
}
