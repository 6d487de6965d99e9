import { developmentBuildIn } from '../../1-parse/builds.js'
import { languageOf } from '../../1-parse/language.js'
import { type NamedImport, outlineOf } from '../../1-parse/outline.js'
import type { Host, Module } from '../../host.js'
import { type CompilerSettings, looksForWrappers } from '../../settings.js'
import type { Graph } from './graph.js'
import { library, unread } from './links.js'
import type { Mentions } from './mentions.js'
import { QuietPackages, staysWithin } from './quiet-packages.js'
import { newSeen, type Seen, stampOf } from './seen.js'
import type { Turns } from './turns.js'

/** A dev server has bundled its packages earlier, so what is behind a larger barrel is read only if a call leads there. */
const maxImportsOnDemand = 64

/** Reads all that a file leads to, and links the modules by their imports. It needs no parser. */
export class Explorer {
  readonly seen: Map<string, Seen> = new Map()
  /** Absent if the settings look for what no manifest shows: the console, or home-made loggers. */
  readonly quietPackages: QuietPackages | undefined
  readonly #graph: Graph
  readonly #settings: CompilerSettings
  readonly #mentions: Mentions
  readonly #turns: Turns

  constructor(graph: Graph, settings: CompilerSettings, mentions: Mentions, turns: Turns) {
    this.#graph = graph
    this.#settings = settings
    this.#mentions = mentions
    this.#turns = turns
    if (!graph.libraries.globals.size && !looksForWrappers(settings))
      this.quietPackages = new QuietPackages(graph.libraries)
  }

  /** Links a file to what it imports, and so on. Gives the modules that are new. */
  async explore(file: Seen, imports: NamedImport[], host: Host): Promise<Seen[]> {
    const { libraries } = this.#graph
    const added: Seen[] = []
    const asked: Promise<void>[] = []
    const link = (seen: Seen, imported: NamedImport, module: Module | undefined): void => {
      if (libraries.entryFor(imported.specifier, module)) return void seen.links.push({ imported, target: library })
      if (!module || this.#areQuiet(seen.module, module, host)) return
      let target = this.seen.get(module.id)
      if (!target) {
        this.seen.set(module.id, (target = newSeen(module)))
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
      asked.push(promise.then(module => (this.#turns.noteProgress(), link(seen, imported, module))))
    }

    for (const imported of imports) follow(file, imported)
    for (let next = 0; !this.#turns.hasGivenUp && (next < added.length || asked.length);) {
      const seen = added[next]
      if (!seen) await Promise.all(asked.splice(0))
      else {
        next++
        for (const imported of await this.read(seen, host)) follow(seen, imported)
        this.#turns.noteProgress()
      }
    }
    return added
  }

  #areQuiet(importer: Module, imported: Module, host: Host): boolean {
    return !!this.quietPackages?.homeOf(importer, host) && !!this.quietPackages.homeOf(imported, host)
  }

  /** Notes what a module's text says, and gives the imports to follow. */
  async read(seen: Seen, host: Host): Promise<NamedImport[]> {
    const { module } = seen
    if (this.#graph.libraries.describes(module)) return []
    // With auto-imports, the text of a project's file does not show what arrives in it.
    const code = this.#settings.followsAutoImports && !module.isDependency ? undefined : host.peek!(module)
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
    const unneeded = this.#settings.strict || this.#settings.findEscapes ? undefined : developmentBuildIn(code, imports)
    return this.toFollow(module, unneeded ? imports.filter(each => each !== unneeded) : imports, host)
  }

  /** Of a quiet package, only the imports that its manifest does not account for. */
  toFollow(module: Module, imports: NamedImport[], host: Host): NamedImport[] {
    const home = this.quietPackages?.homeOf(module, host)
    return home ? imports.filter(({ specifier }) => !staysWithin(home, specifier, module, host)) : imports
  }
}
