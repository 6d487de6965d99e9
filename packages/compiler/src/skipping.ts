import { languageOf } from './1-parse/language.js'
import type { Graph } from './2-analyze/modules/graph.js'
import { LookAhead } from './2-analyze/modules/look-ahead.js'
import { hasCommonLookAlike } from './2-analyze/own-loggers/hints.js'
import type { CallPatterns } from './2-analyze/sites/calls.js'
import { declaringTag } from './2-analyze/terms/declared.js'
import type { Host, Module, PublishedPackage, Source } from './host.js'
import type { CompilerSettings } from './settings.js'

/** Tells a build which files need no compiling. */
export class Skipping {
  readonly #settings: CompilerSettings
  readonly #graph: Graph
  readonly #patterns: CallPatterns
  #lookAhead: LookAhead | undefined

  constructor(settings: CompilerSettings, graph: Graph, patterns: CallPatterns) {
    this.#settings = settings
    this.#graph = graph
    this.#patterns = patterns
  }

  /** Absent until something is asked. */
  get lookAhead(): LookAhead | undefined {
    return this.#lookAhead
  }

  /**
   * Whether `compile` would leave a file as it is and find no site, told without parsing it. The answer rests on all
   * that the file imports, directly or not, so it is for results that nobody keeps. Never rejects.
   */
  async isQuiet({ module, code, language = languageOf(module.path) }: Source, host: Host): Promise<boolean> {
    // A logger can then arrive through no written import.
    if (this.#settings.followsAutoImports) return false
    if (this.#graph.libraries.owns(module)) return true
    const meetsLogger = this.#lookingAhead().meetsLogger(module, code, language, host)
    return !(await meetsLogger.catch(() => true)) && this.#hasQuietText(module, code)
  }

  /** `isQuiet`, for the many modules whose answer came with that of their importer. If not, it says no. */
  isKnownQuiet({ module, code, language = languageOf(module.path) }: Source): boolean {
    return !!this.#lookAhead?.hasCleared(module, code, language) && this.#hasQuietText(module, code)
  }

  #hasQuietText({ isDependency }: Module, code: string): boolean {
    return !this.#patterns.mayMatchIn(code) && (isDependency || !hasCommonLookAlike(code))
  }

  /**
   * For a bundler's native filter, with `isQuiet`: a module of a package that `isQuietPackage` needs no look unless its
   * text has one of the `words`.
   */
  get packageFilter(): { isQuietPackage(home: PublishedPackage): boolean; words: string[] } | undefined {
    const { quietPackages } = this.#lookingAhead()
    if (!quietPackages || this.#settings.followsAutoImports) return undefined
    const imports = [...this.#graph.libraries.packages].flatMap(name => [`'${name}`, `"${name}`, `\`${name}`])
    const words = [declaringTag, 'debug(', 'trace(', ...imports, ...this.#patterns.words]
    return { isQuietPackage: home => quietPackages.has(home), words }
  }

  #lookingAhead(): LookAhead {
    return (this.#lookAhead ??= new LookAhead(this.#graph, this.#settings))
  }

  /** Whether `isQuiet` said no for nothing but a look-alike. */
  isOnlyHinted({ module, code, language, isOneOff }: Source): boolean {
    const { strict, findEscapes } = this.#settings
    if (!isOneOff || strict || findEscapes || language === 'component') return false
    return !!this.#lookAhead?.hasRuledOut(module, code) && !this.#patterns.mayMatchIn(code)
  }

  /** Any change to a file can outdate any answer. */
  forget(): void {
    this.#lookAhead = undefined
  }
}
