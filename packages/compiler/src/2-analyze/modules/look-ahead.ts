import { hasInCode } from '../../1-parse/comments.js'
import { languageOf } from '../../1-parse/language.js'
import { type NamedImport, outlineOf } from '../../1-parse/outline.js'
import { expectToParse } from '../../1-parse/parse.js'
import type { Host, Language, Module } from '../../host.js'
import { looksForWrappers } from '../../settings.js'
import type { File } from '../file.js'
import type { Exports } from '../terms/term.js'
import { Explorer } from './explorer.js'
import { type Candidates, Flow } from './flow.js'
import { passOn } from './givers.js'
import type { Graph } from './graph.js'
import { arrivalsThrough, gives, givesMore, library, type Link, testOf } from './links.js'
import { Mentions } from './mentions.js'
import { isChainOn, plainlyUsed } from './plain-use.js'
import type { QuietPackages } from './quiet-packages.js'
import { isAsRead, mayGiveLogger, meetsLogger, newSeen, type Seen, stampOf } from './seen.js'
import type { SkimRules } from './skim.js'
import { Turns } from './turns.js'

/** A longer installed file is taken to give loggers. It is often a development build that the bundler never loads. */
const maxParsedLength = 200_000

/** A file with such a line will hardly stay as it is, so an excerpt of it would be parsed in vain. */
const evidentLog = /\.(?:debug|trace|info|warn)\((?<=^[ \t]*[\w$#.?]*[Ll]og(?:ger)?\??\.\w+\()/gm

/**
 * Tells the files that no logger arrives in, under whatever name. It lists the imports of all that a file leads to,
 * without a parser. Then loggers are followed forward from where they are made, and only the modules that they reach
 * are parsed.
 */
export class LookAhead {
  /** The modules that give a logger although their package was skipped as quiet, with the name of that package. */
  readonly overlooked: Map<string, string> = new Map()
  readonly quietPackages: QuietPackages | undefined
  readonly #graph: Graph
  readonly #mentions: Mentions
  readonly #turns = new Turns()
  readonly #explorer: Explorer
  readonly #seen: Map<string, Seen>
  readonly #handedOver = new Map<string, { stamp: string; file: Seen }>()
  readonly #byExports = new WeakMap<Exports, Seen>()
  /** The modules with a function that is handed a logger. What it does with that decides what its caller gives. */
  readonly #callees = new Set<string>()
  readonly #looksForWrappers: boolean

  constructor(graph: Graph, rules: SkimRules) {
    const { settings } = rules
    this.#graph = graph
    this.#looksForWrappers = looksForWrappers(settings)
    this.#mentions = new Mentions(settings)
    this.#explorer = new Explorer(graph, rules, this.#mentions, this.#turns)
    this.#seen = this.#explorer.seen
    this.quietPackages = this.#explorer.quietPackages
    // Otherwise few long modules are parsed that hold no site.
    graph.files.abridges = this.#looksForWrappers || settings.adopt.includes('console')
    graph.files.mayBeCompiled = id => {
      const seen = this.#seen.get(id)
      return !seen || meetsLogger(seen)
    }
  }

  /** Whether the code may make a logger, log by itself, or import something that leads to a logger. */
  async meetsLogger(module: Module, code: string, language: Language, host: Host): Promise<boolean> {
    if (!host.peek) return true
    await this.#turns.done
    if (this.#explorer.isUnfinished) await this.#turns.take(() => this.#search(newSeen(module), [], host))
    let file = this.#seen.get(module.id)
    if (!file || !isAsRead(file, code, language)) file = await this.#examine(module, code, language, host)
    if (this.#turns.hasGivenUp) return true
    this.#handedOver.set(module.id, { stamp: stampOf(code), file })
    return meetsLogger(file)
  }

  /** Before a build: the modules that the entries lead to, and that are known by now to meet no logger. */
  async readAhead(entries: Module[], host: Host, codeFilter: RegExp): Promise<Seen[]> {
    let known: Seen[] = []
    await this.#turns.take(async () => {
      known = await this.#explorer.readAhead(entries, host, codeFilter)
      await this.#followLoggers(known, host)
    })
    return this.#turns.hasGivenUp ? [] : known.filter(seen => !meetsLogger(seen))
  }

  /** Whether a search has been through this very code, and found that it meets no logger. */
  hasCleared(module: Module, code: string, language: Language): boolean {
    const file = this.#seen.get(module.id)
    return !!file && isAsRead(file, code, language) && !this.#turns.hasGivenUp && !meetsLogger(file)
  }

  /** Only `readAhead` finds that out. */
  hasFoundTextQuiet(module: Module): boolean {
    return !!this.#seen.get(module.id)?.quietLength
  }

  hasRead(module: Module, code: string): boolean {
    return this.#seen.get(module.id)?.stamp === stampOf(code)
  }

  /** Whether `meetsLogger` has said no about this module. */
  hasRuledOut(module: Module, code: string): boolean {
    const file = this.#askedAbout(module, code)
    return !!file && !meetsLogger(file)
  }

  get hasGivenUp(): boolean {
    return this.#turns.hasGivenUp
  }

  /** The imports through which a logger may arrive, once `meetsLogger` has been asked about this module. */
  arrivalsIn(module: Module, code: string): string | undefined {
    const file = this.#turns.hasGivenUp || this.overlooked.size ? undefined : this.#askedAbout(module, code)
    return file && arrivalsThrough(file.links)
  }

  /** Reads an edited module again. Gives `false` if a logger may now get further than before, which outdates all. */
  async takeEdit(id: string, host: Host): Promise<boolean> {
    await this.#turns.done
    if (this.#turns.hasGivenUp || this.overlooked.size || this.#callees.has(id)) return false
    const seen = this.#seen.get(id)
    if (!seen) return true
    const edited = newSeen(seen.module)
    await this.#turns.take(async () => {
      await this.#search(edited, await this.#explorer.read(edited, host), host)
      if (mayGiveLogger(edited)) await this.#passOn(edited, host)
    })
    if (this.#turns.hasGivenUp || givesMore(edited, seen)) return false
    // It keeps the names that it no longer gives, since its importers were judged by them.
    const { links, mention, stamp, quietLength, plainNames } = edited
    Object.assign(seen, { links, mention, stamp, quietLength, plainNames })
    return true
  }

  #askedAbout(module: Module, code: string): Seen | undefined {
    const { stamp, file } = this.#handedOver.get(module.id) ?? {}
    return stamp === stampOf(code) ? file : undefined
  }

  /** Of a long file, the declarations that have to do with loggers, if the search has needed no others. */
  excerptOf(module: Module, code: string, language: Language): File | undefined {
    const { abridged, givesAny } = this.#askedAbout(module, code) ?? {}
    const isCurrent = abridged === this.#graph.files.abridged(module.id) && abridged?.code === code
    return isCurrent && language === languageOf(module.path) && !givesAny && !this.overlooked.size
      ? abridged.excerpt
      : undefined
  }

  /** `candidatesIn` for a file whose text shows that it only logs, and passes no logger on. After `meetsLogger`. */
  plainCandidatesIn(module: Module, code: string): Candidates | undefined {
    const file = this.overlooked.size ? undefined : this.#askedAbout(module, code)
    const names = file && (file.plainNames ?? this.#plainlyUsedIn(file, code))
    return names && (node => isChainOn(names, node))
  }

  /** The imports of a file, once `meetsLogger` has been asked about it. */
  linksOf(module: Module, code: string): Link[] | undefined {
    return this.#askedAbout(module, code)?.links
  }

  /** Tells which expressions of a file, or of an excerpt of its `code`, may lead to a logger. After `meetsLogger`. */
  candidatesIn({ module, terms }: File, code: string): Candidates | undefined {
    const file = this.#askedAbout(module, code)
    // A quiet package's imports were not followed.
    if (!file || this.overlooked.size) return undefined
    const flow = new Flow(this.#graph.libraries.globals, testOf(file.links), {
      mayUseArgument: () => true,
      mayBeWrapper: this.#mentions.ownLogsOf(module, code).mayBeWrapper,
    })
    return node =>
      (this.#looksForWrappers && node.type === 'CallExpression' && this.#mentions.namesRemovableLevel(node)) ||
      flow.mayLeadToLogger(
        node.type === 'ImportExpression' ? terms.moduleNamed(node.source, 'import', true) : terms.of(node),
      )
  }

  /** Only a library's logger can escape, or a declared one: no other is known without its calls. After `meetsLogger`. */
  mayHoldEscape(module: Module, code: string): boolean {
    const file = this.#askedAbout(module, code)
    if (!file || this.#turns.hasGivenUp || this.#graph.libraries.globals.size) return true
    // The file that a search starts from is not among the importers that `noteLibrary` comes to.
    return file.leadsToLibrary || file.links.some(({ target }) => target.leadsToLibrary)
  }

  mayGive(exports: Exports, name: string): boolean {
    const seen = this.#byExports.get(exports)
    return !seen || gives(seen, name)
  }

  #plainlyUsedIn({ mention, links }: Seen, code: string): Set<string> | undefined {
    const used = this.#looksForWrappers || mention === 'source' ? undefined : plainlyUsed(code, links)
    for (const name of this.#graph.libraries.globals.keys()) used?.add(name)
    return used
  }

  /** For code that no search has come to, or that is not as it is on disk. */
  async #examine(module: Module, code: string, language: Language, host: Host): Promise<Seen> {
    const file = newSeen(module)
    this.#explorer.noteMention(file, code)
    const imports = this.#explorer.toFollow(module, await outlineOf(code, language, () => code), host)
    if (imports.length) await this.#turns.take(() => this.#search(file, imports, host))

    const home = this.#seen.has(module.id) ? undefined : this.quietPackages?.homeOf(module, host)
    if (home && (file.mention === 'source' || file.links.some(({ target }) => target === library))) {
      await passOn(file, this.#graph, host, this.#mentions.ownLogsOf(module, code))
      if (!gives(file)) return file
      this.overlooked.set(module.id, home.name)
      await this.#turns.take(async () => {
        this.quietPackages!.distrust(home)
        this.#seen.clear()
      })
    }
    return file
  }

  async #search(file: Seen, imports: NamedImport[], host: Host): Promise<void> {
    await this.#followLoggers(await this.#explorer.explore(file, imports, host), host)
  }

  async #followLoggers(added: Seen[], host: Host): Promise<void> {
    // The most imported first, so that few are looked at twice. A set's loop also visits what is added on the way.
    const byImporters = (a: Seen, b: Seen): number => b.importers!.length - a.importers!.length
    const waiting = new Set(added.filter(mayGiveLogger).sort(byImporters))
    for (const seen of waiting) {
      waiting.delete(seen)
      if (!mayGiveLogger(seen)) continue
      const before = seen.names.size
      await this.#passOn(seen, host)
      if (seen.givesAny || seen.names.size > before) for (const importer of seen.importers!) waiting.add(importer)
    }
    expectToParse(added.filter(seen => !seen.parsed && meetsLogger(seen)).length)
    for (const seen of added) {
      if (seen.parsed) this.#byExports.set(seen.parsed.exports, seen)
      seen.importers = seen.parsed = undefined
    }
  }

  async #passOn(seen: Seen, host: Host): Promise<void> {
    const code = host.peek!(seen.module) ?? ''
    seen.plainNames = this.#plainlyUsedIn(seen, code)
    if (seen.plainNames) return
    if (hasInCode(code, evidentLog)) this.#graph.readWhole([seen.module.id])
    if (seen.module.isDependency && code.length > maxParsedLength) seen.givesAny = true
    else await passOn(seen, this.#graph, host, this.#mentions.ownLogsOf(seen.module, code))
    for (const id of seen.parsed?.callees.modules ?? []) this.#callees.add(id)
    this.#turns.noteProgress()
  }
}
