import { languageOf } from './1-parse/language.js'
import type { Graph } from './2-analyze/modules/graph.js'
import { LookAhead } from './2-analyze/modules/look-ahead.js'
import { hasQuietText, type SkimRules, skimRulesFor } from './2-analyze/modules/skim.js'
import type { CallPatterns } from './2-analyze/sites/calls.js'
import { declaringTag } from './2-analyze/terms/declared.js'
import type { Host, Module, PublishedPackage, Source } from './host.js'
import { type CompilerSettings, listsAll } from './settings.js'

/** What a kept result rests on, if it skipped work: the file was quiet, or was compiled with `hasOutlook`. */
export interface Outlook {
  isQuiet: boolean
  /** The imports through which a logger may arrive. The result holds for as long as they stay the same. */
  arrivals: string
  /** While `generation` gives this number, they do. */
  generation: number
}

/** Counts across compilers, since one can replace another. */
let generations = 0

/** Tells a build which files need no compiling. */
export class Skipping {
  readonly #settings: CompilerSettings
  readonly #graph: Graph
  readonly #patterns: CallPatterns
  readonly #rules: SkimRules
  #lookAhead: LookAhead | undefined
  #generation = ++generations
  /** The modules that the look ahead has yet to read again. */
  readonly #edited = new Set<string>()
  #takingEdits: Promise<void> | undefined

  constructor(settings: CompilerSettings, graph: Graph, patterns: CallPatterns) {
    this.#settings = settings
    this.#graph = graph
    this.#patterns = patterns
    this.#rules = skimRulesFor(settings, patterns.words)
  }

  /** Absent until something is asked. */
  get lookAhead(): LookAhead | undefined {
    return this.#lookAhead
  }

  /** Absent from an edit until the next question. */
  get generation(): number | undefined {
    return this.#isBehind ? undefined : this.#generation
  }

  get #isBehind(): boolean {
    return this.#edited.size > 0 || !!this.#takingEdits
  }

  /**
   * Whether `compile` would leave a file as it is and find no site, told without parsing it. The answer rests on all
   * that the file imports, directly or not, so whoever keeps it needs `outlookOf`. Never rejects.
   */
  async isQuiet({ module, code, language = languageOf(module.path) }: Source, host: Host): Promise<boolean> {
    // A logger can then arrive through no written import.
    if (this.#settings.followsAutoImports && !module.isDependency) return false
    if (this.#graph.libraries.owns(module)) return true
    while (this.#isBehind) {
      await (this.#takingEdits ??= this.#takeEdits(host).finally(() => (this.#takingEdits = undefined)))
    }
    const meetsLogger = this.#lookingAhead().meetsLogger(module, code, language, host)
    return !(await meetsLogger.catch(() => true)) && hasQuietText(code, module, this.#rules)
  }

  /** `isQuiet` for a result that is kept. Gives `undefined` if the file has to be compiled in full. */
  async outlookOf(source: Source, host: Host): Promise<Outlook | undefined> {
    const generation = this.#generation
    const isQuiet = await this.isQuiet(source, host)
    if (generation !== this.#generation) return this.outlookOf(source, host)
    if (isQuiet) return { isQuiet, arrivals: '', generation }
    const arrivals = this.#lookAhead?.arrivalsIn(source.module, source.code)
    return arrivals === undefined ? undefined : { isQuiet, arrivals, generation }
  }

  /** `isQuiet`, for the many modules whose answer came with that of their importer. If not, it says no. */
  isKnownQuiet({ module, code, language = languageOf(module.path) }: Source): boolean {
    if (this.#isBehind || !this.#lookAhead?.hasCleared(module, code, language)) return false
    return this.#lookAhead.hasFoundTextQuiet(module) || hasQuietText(code, module, this.#rules)
  }

  /**
   * For a bundler's native filter, which is fixed before anything can be resolved: the files, longest first, that
   * `isQuiet` will say yes to if they are handed over as they are on disk, and that get through `codeFilter`.
   */
  async quietFrom(entries: Module[], host: Host, codeFilter: RegExp): Promise<Module[]> {
    const cleared = await this.#lookingAhead().readAhead(entries, host, codeFilter)
    const quiet = cleared.filter(seen => seen.quietLength > 0).sort((a, b) => b.quietLength - a.quietLength)
    return quiet.map(seen => seen.module)
  }

  /**
   * For a bundler's native filter, with `isQuiet`: a module of a package that `isQuietPackage` needs no look unless its
   * text has one of the `words`.
   */
  get packageFilter(): { isQuietPackage(home: PublishedPackage): boolean; words: string[] } | undefined {
    const { quietPackages } = this.#lookingAhead()
    if (!quietPackages) return undefined
    const imports = [...this.#graph.libraries.packages].flatMap(name => [`'${name}`, `"${name}`, `\`${name}`])
    const words = [declaringTag, 'debug(', 'trace(', ...imports, ...this.#patterns.words]
    return { isQuietPackage: home => quietPackages.has(home), words }
  }

  #lookingAhead(): LookAhead {
    return (this.#lookAhead ??= new LookAhead(this.#graph, this.#rules))
  }

  /** Whether the code is the file's text on disk, as far as is known without reading that again. */
  isAsOnDisk({ module, code }: Source): boolean {
    return !this.#isBehind && !!this.#lookAhead?.hasRead(module, code)
  }

  /** Whether `isQuiet` said no for nothing but a look-alike. */
  isOnlyHinted({ module, code, language, isOneOff, hasOutlook }: Source): boolean {
    if (!(isOneOff || hasOutlook) || listsAll(this.#settings) || language === 'component') return false
    return !!this.#lookAhead?.hasRuledOut(module, code) && !this.#patterns.mayMatchIn(code)
  }

  /** After an edit to a module. Without an id, any import may lead elsewhere. */
  invalidate(id: string | undefined): void {
    if (id === undefined) this.#startOver()
    else if (this.#lookAhead) this.#edited.add(id)
  }

  async #takeEdits(host: Host): Promise<void> {
    for (const id of this.#edited) {
      this.#edited.delete(id)
      if (!(await this.#lookAhead?.takeEdit(id, host))) this.#startOver()
    }
  }

  #startOver(): void {
    this.#lookAhead = undefined
    this.#generation = ++generations
    this.#edited.clear()
  }
}
