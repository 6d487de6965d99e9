import { developmentBuildIn } from '../../1-parse/builds.js'
import { languageOf } from '../../1-parse/language.js'
import { importsIn, type NamedImport, outlineOfWhole } from '../../1-parse/outline.js'
import type { Host, Module } from '../../host.js'
import { listsAll, looksForWrappers } from '../../settings.js'
import { hasDeclaringTag } from '../terms/declared.js'
import type { Graph } from './graph.js'
import { type Giver, library, unread } from './links.js'
import type { Mentions } from './mentions.js'
import { QuietPackages, staysWithin } from './quiet-packages.js'
import { PlainQueue, type ReadQueue, type SharingHost } from './read-queue.js'
import { newSeen, noteLibrary, type Seen } from './seen.js'
import { type Skim, skim, type SkimRules } from './skim.js'
import type { Turns } from './turns.js'

/** A dev server has bundled its packages earlier, so what is behind a larger barrel is read only if a call leads there. */
const maxImportsOnDemand = 64

type Follow = (importer: Seen, imported: NamedImport) => void

/** Reads all that a file leads to, and links the modules by their imports. It needs no parser. */
export class Explorer {
  readonly seen: Map<string, Seen> = new Map()
  /** Absent if the settings look for what no manifest shows: the console, or home-made loggers. */
  readonly quietPackages: QuietPackages | undefined
  readonly #graph: Graph
  readonly #rules: SkimRules
  readonly #mentions: Mentions
  readonly #turns: Turns
  /** The modules that are new in this search. */
  #added: Seen[] = []
  #unread: ReadQueue = new PlainQueue()
  /** The imports that only the bundler can resolve, from before it could be asked. */
  readonly #unasked: Parameters<Follow>[] = []
  #lastReadAgain: { seen: Seen; code: string } | undefined

  constructor(graph: Graph, rules: SkimRules, mentions: Mentions, turns: Turns) {
    this.#graph = graph
    this.#rules = rules
    this.#mentions = mentions
    this.#turns = turns
    if (!graph.libraries.globals.size && !looksForWrappers(rules.settings))
      this.quietPackages = new QuietPackages(graph.libraries)
  }

  /** Links a file to what it imports, and so on. Gives the modules that are new, also those that `readAhead` has left. */
  async explore(file: Seen, imports: NamedImport[], host: Host): Promise<Seen[]> {
    const asked: Promise<void>[] = []
    const ask: Follow = (seen, imported) => {
      const { promise } = this.#graph.resolve(imported.specifier, seen.module, imported.kind, host)
      asked.push(promise.then(module => (this.#turns.noteProgress(), this.#link(seen, imported, module, host))))
    }
    for (const [seen, imported] of this.#unasked.splice(0)) ask(seen, imported)
    await this.#withQueue(host, this.#rules, async () => {
      this.#follow(file, imports, host, ask)
      do {
        await this.#readAdded(host, ask, this.#rules)
        await Promise.all(asked.splice(0))
      } while (!this.#turns.hasGivenUp && !this.#unread.isEmpty)
    })
    return this.#added.splice(0)
  }

  /**
   * The part of `explore` that needs no bundler, and so can be done before a build. Gives the modules whose imports, and
   * all of theirs, are known by now. The others wait for `explore`.
   */
  async readAhead(entries: Module[], host: Host, codeFilter: RegExp): Promise<Seen[]> {
    const rules = { ...this.#rules, codeFilter }
    await this.#withQueue(host, rules, () => {
      for (const module of entries) this.#seenAs(module)
      return this.#readAdded(host, (seen, imported) => this.#unasked.push([seen, imported]), rules)
    })
    // Whatever leads to an open question waits with it, so no module that is given out imports one that is not.
    const waiting = new Set(this.#unasked.map(([seen]) => seen))
    for (const seen of waiting) for (const importer of seen.importers!) waiting.add(importer)
    const known = this.#added.filter(seen => !waiting.has(seen))
    for (const seen of known) seen.importers = seen.importers!.filter(importer => !waiting.has(importer))
    this.#added = this.#added.filter(seen => waiting.has(seen))
    return known
  }

  /** Whether `readAhead` has left work for `explore`. */
  get isUnfinished(): boolean {
    return this.#added.length > 0
  }

  async #withQueue(host: SharingHost, rules: SkimRules, search: () => Promise<void>): Promise<void> {
    this.#unread = host.readQueue?.(rules) ?? new PlainQueue()
    try {
      await search()
    } finally {
      this.#unread.end?.()
    }
  }

  async #readAdded(host: Host, ask: Follow, rules: SkimRules): Promise<void> {
    while (!this.#turns.hasGivenUp && !this.#unread.isEmpty) {
      const next = this.#unread.take()
      const seen = this.seen.get(next.module.id)!
      this.#follow(seen, await this.read(seen, host, rules, next.skim), host, ask)
      this.#turns.noteProgress()
    }
  }

  #follow(seen: Seen, imports: NamedImport[], host: Host, ask: Follow): void {
    for (const imported of imports) {
      const { specifier, kind, isDynamic } = imported
      const isOnDemand = isDynamic && host.loadsOnDemand
      const located = !isOnDemand && host.locate?.(specifier, seen.module)
      if (located) this.#link(seen, imported, located, host)
      else if (isOnDemand || host.mayWarnInVain?.(specifier, seen.module, kind)) addLink(seen, imported, unread)
      else ask(seen, imported)
    }
  }

  #link(seen: Seen, imported: NamedImport, module: Module | undefined, host: Host): void {
    if (this.#graph.libraries.entryFor(imported.specifier, module)) addLink(seen, imported, library)
    else if (module && !this.#areQuiet(seen.module, module, host)) {
      const target = this.#seenAs(module)
      // The file that a search starts from gives nothing to the others.
      if (seen.importers) target.importers?.push(seen)
      addLink(seen, imported, target)
    }
  }

  #seenAs(module: Module): Seen {
    let seen = this.seen.get(module.id)
    if (!seen) {
      this.seen.set(module.id, (seen = newSeen(module)))
      seen.importers = []
      this.#added.push(seen)
      this.#unread.add(module)
    }
    return seen
  }

  #areQuiet(importer: Module, imported: Module, host: Host): boolean {
    return !!this.quietPackages?.homeOf(importer, host) && !!this.quietPackages.homeOf(imported, host)
  }

  /** Notes what a module's text says, and gives the imports to follow. */
  async read(seen: Seen, host: Host, rules: SkimRules = this.#rules, ready?: Skim): Promise<NamedImport[]> {
    const { module } = seen
    if (this.#graph.libraries.describes(module)) return []
    // With auto-imports, the text of a project's file does not show what arrives in it.
    if (rules.settings.followsAutoImports && !module.isDependency) return leaveUnread(seen)
    const skimmed = ready ?? this.#skim(seen, host, rules)
    // A virtual module is only loaded if a call leads into it.
    if (!skimmed) return leaveUnread(seen)
    seen.stamp = skimmed.stamp
    seen.mention = skimmed.mention
    seen.quietLength = skimmed.quietLength
    if (skimmed.declares) noteLibrary(seen)
    const text = (): string => this.#readAgain(seen, host)
    const { outline } = skimmed
    const imports = outline ? importsIn(outline, text) : await outlineOfWhole(text(), languageOf(module.path), text)
    const isVast = host.loadsOnDemand && module.isDependency && imports.length > maxImportsOnDemand
    if (isVast && !this.quietPackages?.homeOf(module, host)) return leaveUnread(seen)
    // A call is only changed if both builds make it a log, so the long one, which may never be bundled, need not be read.
    const unneeded = listsAll(rules.settings) ? undefined : developmentBuildIn(text, imports)
    return this.toFollow(module, unneeded ? imports.filter(each => each !== unneeded) : imports, host)
  }

  #skim(seen: Seen, host: Host, rules: SkimRules): Skim | undefined {
    const code = host.peek!(seen.module)
    if (code === undefined) return undefined
    this.#lastReadAgain = { seen, code }
    return skim(code, seen.module, rules, this.#mentions)
  }

  /** The imports of one file are asked for their names in a row. */
  #readAgain(seen: Seen, host: Host): string {
    if (this.#lastReadAgain?.seen !== seen) this.#lastReadAgain = { seen, code: host.peek!(seen.module) ?? '' }
    return this.#lastReadAgain.code
  }

  noteMention(seen: Seen, code: string): void {
    seen.mention = this.#mentions.in(code, seen.module)
    if (seen.mention === 'source' && hasDeclaringTag(code)) noteLibrary(seen)
  }

  /** Of a quiet package, only the imports that its manifest does not account for. */
  toFollow(module: Module, imports: NamedImport[], host: Host): NamedImport[] {
    const home = this.quietPackages?.homeOf(module, host)
    return home ? imports.filter(({ specifier }) => !staysWithin(home, specifier, module, host)) : imports
  }
}

function addLink(seen: Seen, imported: NamedImport, target: Giver): void {
  seen.links.push({ imported, target })
  if (target.leadsToLibrary) noteLibrary(seen)
}

/** Anything may come from such a module. Without a stamp, it is examined when it is handed over itself. */
function leaveUnread(seen: Seen): NamedImport[] {
  seen.givesAny = true
  seen.stamp = undefined
  noteLibrary(seen)
  return []
}
