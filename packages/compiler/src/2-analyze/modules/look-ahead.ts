import { hasInCode } from '../../1-parse/comments.js'
import { developmentBuildIn } from '../../1-parse/builds.js'
import { languageOf } from '../../1-parse/language.js'
import { localNamesIn, type NamedImport, outlineOf } from '../../1-parse/outline.js'
import { expectToParse } from '../../1-parse/parse.js'
import type { Host, Language, Module } from '../../host.js'
import { type CompilerSettings, looksForWrappers } from '../../settings.js'
import type { File } from '../file.js'
import type { Exports } from '../terms/term.js'
import { type Candidates, Flow } from './flow.js'
import { type LinkedModule, passOn } from './givers.js'
import type { Graph } from './graph.js'
import { arrivalsThrough, gives, givesMore, library, testOf, unread } from './links.js'
import { type Mention, Mentions } from './mentions.js'
import { isChainOn, plainlyUsed } from './plain-use.js'
import { QuietPackages, staysWithin } from './quiet-packages.js'

/** A longer installed file is taken to give loggers. It is often a development build that the bundler never loads. */
const maxParsedLength = 200_000

/** A file with such a line will hardly stay as it is, so an excerpt of it would be parsed in vain. */
const evidentLog = /\.(?:debug|trace|info|warn)\((?<=^[ \t]*[\w$#.?]*[Ll]og(?:ger)?\??\.\w+\()/gm

/** A dev server has bundled its packages earlier, so what is behind a larger barrel is read only if a call leads there. */
const maxImportsOnDemand = 64

/** A plugin may load a module before it says where an import leads, and so wait for the transform that asked. */
const patienceInMilliseconds = 2000

interface Seen extends LinkedModule {
  mention: Mention
  /** Of the text that was read. The bundler may hand over another. */
  stamp: string | undefined
  /** While the search that added it runs. */
  importers: Seen[] | undefined
}

const receivesLogger = ({ links }: Seen): boolean => links.some(({ target, imported }) => gives(target, imported.names))

const meetsLogger = (seen: Seen): boolean => seen.mention !== 'nothing' || receivesLogger(seen)

/** Whether it may give more than is known so far. */
const mayGiveLogger = (seen: Seen): boolean => !seen.givesAny && (seen.mention === 'source' || receivesLogger(seen))

/** The length and some of the characters. Comparing whole texts would keep every file in memory. */
function stampOf(code: string): string {
  let hash = 0
  for (let at = 0, step = (code.length >> 7) + 1; at < code.length; at += step)
    hash = (hash * 31 + code.charCodeAt(at)) | 0
  return `${code.length} ${hash}`
}

const isAsRead = (seen: Seen, code: string, language: Language): boolean =>
  seen.stamp === stampOf(code) && !seen.importers && language === languageOf(seen.module.path)

/**
 * Tells the files that no logger arrives in, under whatever name. It lists the imports of all that a file leads to,
 * without a parser. Then loggers are followed forward from where they are made, and only the modules that they reach
 * are parsed.
 */
export class LookAhead {
  /** The modules that give a logger although their package was skipped as quiet, with the name of that package. */
  readonly overlooked: Map<string, string> = new Map()
  /** Absent if the settings look for what no manifest shows. */
  readonly quietPackages: QuietPackages | undefined
  readonly #graph: Graph
  readonly #mentions: Mentions
  readonly #seen = new Map<string, Seen>()
  readonly #handedOver = new Map<string, { stamp: string; file: Seen }>()
  readonly #byExports = new WeakMap<Exports, Seen>()
  /** The modules with a function that is handed a logger. What it does with that decides what its caller gives. */
  readonly #callees = new Set<string>()
  readonly #looksForWrappers: boolean
  readonly #followsAutoImports: boolean
  readonly #listsUncertain: boolean
  /** One search runs at a time, so that what an earlier one found is final. */
  #lastSearch: Promise<unknown> = Promise.resolve()
  #hasGivenUp = false
  #answers = 0

  constructor(graph: Graph, settings: CompilerSettings) {
    this.#graph = graph
    this.#looksForWrappers = looksForWrappers(settings)
    this.#followsAutoImports = settings.followsAutoImports === true
    this.#listsUncertain = settings.strict || settings.findEscapes
    this.#mentions = new Mentions(settings)
    graph.files.abridges = true
    graph.files.mayBeCompiled = id => {
      const seen = this.#seen.get(id)
      return !seen || meetsLogger(seen)
    }
    // The console and home-made loggers are in no manifest.
    if (!graph.libraries.globals.size && !this.#looksForWrappers)
      this.quietPackages = new QuietPackages(graph.libraries)
  }

  /** Whether the code may make a logger, log by itself, or import something that leads to a logger. */
  async meetsLogger(module: Module, code: string, language: Language, host: Host): Promise<boolean> {
    if (!host.peek) return true
    await this.#lastSearch
    let file = this.#seen.get(module.id)
    if (!file || !isAsRead(file, code, language)) file = await this.#examine(module, code, language, host)
    if (this.#hasGivenUp) return true
    this.#handedOver.set(module.id, { stamp: stampOf(code), file })
    return meetsLogger(file)
  }

  /** Whether a search has been through this very code, and found that it meets no logger. */
  hasCleared(module: Module, code: string, language: Language): boolean {
    const file = this.#seen.get(module.id)
    return !!file && isAsRead(file, code, language) && !this.#hasGivenUp && !meetsLogger(file)
  }

  /** Whether `meetsLogger` has said no about this module. */
  hasRuledOut(module: Module, code: string): boolean {
    const file = this.#askedAbout(module, code)
    return !!file && !meetsLogger(file)
  }

  get hasGivenUp(): boolean {
    return this.#hasGivenUp
  }

  /** The imports through which a logger may arrive, once `meetsLogger` has been asked about this module. */
  arrivalsIn(module: Module, code: string): string | undefined {
    const file = this.#hasGivenUp || this.overlooked.size ? undefined : this.#askedAbout(module, code)
    return file && arrivalsThrough(file.links)
  }

  /** Reads an edited module again. Gives `false` if a logger may now get further than before, which outdates all. */
  async takeEdit(id: string, host: Host): Promise<boolean> {
    await this.#lastSearch
    if (this.#hasGivenUp || this.overlooked.size || this.#callees.has(id)) return false
    const seen = this.#seen.get(id)
    if (!seen) return true
    const edited = newSeen(seen.module)
    await this.#inTurn(async () => {
      await this.#search(edited, await this.#read(edited, host), host)
      if (mayGiveLogger(edited)) await this.#passOn(edited, host)
    })
    if (this.#hasGivenUp || givesMore(edited, seen)) return false
    // It keeps the names that it no longer gives, since its importers were judged by them.
    Object.assign(seen, { links: edited.links, mention: edited.mention, stamp: edited.stamp })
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
    const names = file && this.#plainlyUsedIn(file, code)
    return names && (node => isChainOn(names, node))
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

  mayGive(exports: Exports, name: string): boolean {
    const seen = this.#byExports.get(exports)
    return !seen || gives(seen, () => [name])
  }

  #plainlyUsedIn({ mention, links }: Seen, code: string): Set<string> | undefined {
    if (this.#looksForWrappers || mention === 'source') return undefined
    const imported: string[] = []
    let start = 0
    for (const {
      target,
      imported: { names, written },
    } of links) {
      if (!gives(target, names)) continue
      const locals = written && localNamesIn(written.clause)
      if (!locals) return undefined
      imported.push(...locals)
      start = written.head.end
    }
    const used = plainlyUsed(code, imported, start)
    for (const name of this.#graph.libraries.globals.keys()) used?.add(name)
    return used
  }

  /** For code that no search has come to, or that is not as it is on disk. */
  async #examine(module: Module, code: string, language: Language, host: Host): Promise<Seen> {
    const file = newSeen(module)
    file.mention = this.#mentions.in(code, module)
    const imports = this.#toFollow(module, await outlineOf(code, language, () => code), host)
    if (imports.length) await this.#inTurn(() => this.#search(file, imports, host))

    const home = this.#seen.has(module.id) ? undefined : this.quietPackages?.homeOf(module, host)
    if (home && (file.mention === 'source' || file.links.some(({ target }) => target === library))) {
      await passOn(file, this.#graph, host, this.#mentions.ownLogsOf(module, code))
      if (!gives(file, undefined)) return file
      this.overlooked.set(module.id, home.name)
      await this.#inTurn(async () => {
        this.quietPackages!.distrust(home)
        this.#seen.clear()
      })
    }
    return file
  }

  /** Of a quiet package, only the imports that its manifest does not account for. */
  #toFollow(module: Module, imports: NamedImport[], host: Host): NamedImport[] {
    const home = this.quietPackages?.homeOf(module, host)
    return home ? imports.filter(({ specifier }) => !staysWithin(home, specifier, module, host)) : imports
  }

  #inTurn(search: () => Promise<void>): Promise<unknown> {
    return (this.#lastSearch = this.#lastSearch.then(() => this.#patiently(search)))
  }

  async #patiently(search: () => Promise<void>): Promise<void> {
    if (this.#hasGivenUp) return
    let timer: ReturnType<typeof setInterval> | undefined
    const stalled = new Promise((_, reject) => {
      let before = -1
      timer = setInterval(
        () => (before === this.#answers ? reject() : (before = this.#answers)),
        patienceInMilliseconds / 2,
      )
    })
    await Promise.race([search(), stalled]).catch(() => (this.#hasGivenUp = true))
    clearInterval(timer)
  }

  async #search(file: Seen, imports: NamedImport[], host: Host): Promise<void> {
    const added = await this.#explore(file, imports, host)
    const waiting = new Set(added)
    // A set's loop also visits what is added on the way.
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
    if (this.#plainlyUsedIn(seen, code)) return
    if (hasInCode(code, evidentLog)) this.#graph.readWhole([seen.module.id])
    if (seen.module.isDependency && code.length > maxParsedLength) seen.givesAny = true
    else await passOn(seen, this.#graph, host, this.#mentions.ownLogsOf(seen.module, code))
    for (const id of seen.parsed?.callees.modules ?? []) this.#callees.add(id)
    this.#answers++
  }

  /** Links a file to what it imports, and so on. Gives the modules that are new. */
  async #explore(file: Seen, imports: NamedImport[], host: Host): Promise<Seen[]> {
    const { libraries } = this.#graph
    const added: Seen[] = []
    const asked: Promise<void>[] = []
    const link = (seen: Seen, imported: NamedImport, module: Module | undefined): void => {
      if (libraries.entryFor(imported.specifier, module)) return void seen.links.push({ imported, target: library })
      if (!module || this.#areQuiet(seen.module, module, host)) return
      let target = this.#seen.get(module.id)
      if (!target) {
        this.#seen.set(module.id, (target = newSeen(module)))
        target.importers = []
        added.push(target)
      }
      if (seen !== file) target.importers?.push(seen)
      seen.links.push({ imported, target })
    }
    const follow = (seen: Seen, imported: NamedImport): void => {
      if (imported.isDynamic && host.loadsOnDemand) return void seen.links.push({ imported, target: unread })
      const located = host.locate?.(imported.specifier, seen.module)
      if (located) return link(seen, imported, located)
      const { promise } = this.#graph.resolve(imported.specifier, seen.module, imported.kind, host)
      asked.push(promise.then(module => (this.#answers++, link(seen, imported, module))))
    }

    for (const imported of imports) follow(file, imported)
    for (let next = 0; !this.#hasGivenUp && (next < added.length || asked.length);) {
      const seen = added[next]
      if (!seen) await Promise.all(asked.splice(0))
      else {
        next++
        for (const imported of await this.#read(seen, host)) follow(seen, imported)
        this.#answers++
      }
    }
    return added
  }

  #areQuiet(importer: Module, imported: Module, host: Host): boolean {
    return !!this.quietPackages?.homeOf(importer, host) && !!this.quietPackages.homeOf(imported, host)
  }

  /** Gives the imports to follow. */
  async #read(seen: Seen, host: Host): Promise<NamedImport[]> {
    const { module } = seen
    if (this.#graph.libraries.describes(module)) return []
    // With auto-imports, the text of a project's file does not show what arrives in it.
    const code = this.#followsAutoImports && !module.isDependency ? undefined : host.peek!(module)
    // A virtual module is only loaded if a call leads into it.
    seen.givesAny = code === undefined
    if (code === undefined) return []
    seen.stamp = stampOf(code)
    seen.mention = this.#mentions.in(code, module)
    const imports = await outlineOf(code, languageOf(module.path), () => host.peek!(module) ?? '')
    const isVast = host.loadsOnDemand && module.isDependency && imports.length > maxImportsOnDemand
    if (isVast && !this.quietPackages?.homeOf(module, host)) {
      // Without a stamp, it is examined when it is handed over itself.
      Object.assign(seen, { givesAny: true, stamp: undefined })
      return []
    }
    // A call is only changed if both builds make it a log, so the long one, which may never be bundled, need not be read.
    const unneeded = this.#listsUncertain ? undefined : developmentBuildIn(code, imports)
    return this.#toFollow(module, unneeded ? imports.filter(each => each !== unneeded) : imports, host)
  }
}

const newSeen = (module: Module): Seen => ({
  module,
  links: [],
  mention: 'nothing',
  stamp: undefined,
  importers: undefined,
  names: new Set(),
  givesAny: false,
  parsed: undefined,
})
