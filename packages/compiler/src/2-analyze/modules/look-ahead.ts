import { languageOf } from '../../1-parse/language.js'
import { type NamedImport, type Outline, outlineOf } from '../../1-parse/outline.js'
import type { Host, Language, Module } from '../../host.js'
import { spellingWords } from '../own-loggers/text.js'
import { declaringTag } from '../terms/declared.js'
import type { Exports, ModuleTerm } from '../terms/term.js'
import { Flow, type ImportTest } from './flow.js'
import type { Graph } from './graph.js'

/** A longer installed file is taken to give loggers. It is often a development build that the bundler never loads. */
const maxParsedLength = 200_000

/** A plugin may load a module before it says where an import leads, and so wait for the transform that asked. */
const patienceInMilliseconds = 2000

/** The exports of a module that may lead to a logger. */
interface Giver {
  names: Set<string>
  givesAny: boolean
}

interface Link extends NamedImport {
  target: Giver | undefined
}

interface Seen extends Giver {
  module: Module
  links: Link[]
  /** Its text may make a logger or a log without importing one. */
  logsByItself: boolean
  /** Kept until the bundler hands the module over, to tell whether that is the same text. */
  code: string | undefined
  importers: Seen[]
  parsed?: { exports: Exports; flow: Flow } | undefined
}

const library: Giver = { names: new Set(), givesAny: true }

const gives = (giver: Giver | undefined, names: NamedImport['names']): boolean =>
  !!giver && (giver.givesAny || (giver.names.size > 0 && (names?.()?.some(name => giver.names.has(name)) ?? true)))

const keyOf = ({ via, specifier }: Pick<ModuleTerm, 'via' | 'specifier'>): string => `${via} ${specifier}`

const targetsOf = (links: Link[]): Map<string, Giver | undefined> =>
  new Map(links.map(({ kind, specifier, target }) => [keyOf({ via: kind, specifier }), target]))

function testOf(links: Link[]): ImportTest {
  const targets = targetsOf(links)
  return (from, name) => gives(targets.get(keyOf(from)), () => (name === undefined ? undefined : [name]))
}

const meetsLogger = ({ logsByItself, links }: Seen): boolean =>
  logsByItself || links.some(({ target, names }) => gives(target, names))

/**
 * Tells the files that no logger arrives in, under whatever name. A lexer lists the imports of all that a file leads
 * to. Then loggers are followed forward from where they are made, and only the modules that they reach are parsed.
 */
export class LookAhead {
  readonly #graph: Graph
  readonly #words: RegExp | undefined
  readonly #seen = new Map<string, Seen>()
  readonly #handedOver = new Map<string, { length: number; links: Link[] }>()
  /** The modules that the running search has added. */
  readonly #open = new Set<Seen>()
  /** One search runs at a time, so that what an earlier one found is final. */
  #lastSearch: Promise<unknown> = Promise.resolve()
  #hasGivenUp = false
  #answers = 0

  constructor(graph: Graph, adoptsOwnLoggers: boolean) {
    this.#graph = graph
    const globals = [...graph.libraries.globals.keys(), ...(adoptsOwnLoggers ? ['console'] : [])]
    const words = [...globals.map(name => `\\b${name}\\b`), ...(adoptsOwnLoggers ? spellingWords : [])]
    this.#words = words.length ? new RegExp(words.join('|'), 'g') : undefined
  }

  /** Whether the code may make a logger, log by itself, or import something that leads to a logger. */
  async meetsLogger(module: Module, code: string, language: Language, host: Host): Promise<boolean> {
    if (!host.peek) return true
    await this.#lastSearch
    if (this.#hasGivenUp) return true
    let file = this.#seen.get(module.id)
    if (file?.code === code && language === languageOf(module.path) && !this.#open.has(file)) file.code = undefined
    else {
      const outline = await outlineOf(code, language, this.#words)
      const own = (file = { ...newSeen(module), logsByItself: logsByItself(code, outline) })
      await (this.#lastSearch = this.#lastSearch.then(() => this.#patiently(() => this.#search(own, outline, host))))
      if (this.#hasGivenUp) return true
    }
    this.#handedOver.set(module.id, { length: code.length, links: file.links })
    return meetsLogger(file)
  }

  /** Tells which terms of a file may lead to a logger, once `meetsLogger` has been asked about that file. */
  flowIn(module: Module, code: string): Flow | undefined {
    const file = this.#handedOver.get(module.id)
    if (file?.length !== code.length) return undefined
    return new Flow(this.#graph.libraries.globals, testOf(file.links))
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

  async #search(file: Seen, outline: Outline, host: Host): Promise<void> {
    await this.#link(file, outline, host)
    const waiting = new Set(this.#open)
    // A set's loop also visits what is added on the way.
    for (const seen of waiting) {
      waiting.delete(seen)
      if (seen.givesAny || !meetsLogger(seen)) continue
      const before = seen.names.size
      await this.#passOn(seen, host)
      this.#answers++
      if (!seen.givesAny && seen.names.size === before) continue
      for (const importer of seen.importers) if (this.#open.has(importer)) waiting.add(importer)
    }
    for (const seen of this.#open) Object.assign(seen, { parsed: undefined, importers: [] })
    this.#open.clear()
  }

  async #link(seen: Seen, { imports }: Outline, host: Host): Promise<void> {
    const graph = this.#graph
    const added: Promise<void>[] = []
    const answers = imports.map(({ specifier, kind }) => graph.resolve(specifier, seen.module, kind, host).promise)
    for (const [index, module] of (await Promise.all(answers)).entries()) {
      const { specifier, kind, names } = imports[index]!
      if (graph.libraries.entryFor(specifier, module)) seen.links.push({ specifier, kind, names, target: library })
      else if (module) {
        let target = this.#seen.get(module.id)
        if (!target) {
          this.#seen.set(module.id, (target = newSeen(module)))
          this.#open.add(target)
          added.push(this.#read(target, host))
        }
        if (this.#open.has(target)) target.importers.push(seen)
        seen.links.push({ specifier, kind, names, target })
      }
    }
    this.#answers++
    await Promise.all(added)
  }

  async #read(seen: Seen, host: Host): Promise<void> {
    const { module } = seen
    if (this.#hasGivenUp || this.#graph.libraries.describes(module)) return
    const code = (seen.code = host.peek!(module))
    // A virtual module is only loaded if a call leads into it.
    if (code === undefined) return void (seen.givesAny = true)
    const outline = await outlineOf(code, languageOf(module.path), this.#words)
    seen.logsByItself = logsByItself(code, outline)
    await this.#link(seen, outline, host)
  }

  /** Works out which exports may lead to a logger, by what is known of the imports so far. */
  async #passOn(seen: Seen, host: Host): Promise<void> {
    if (seen.module.isDependency && seen.code!.length > maxParsedLength) return void (seen.givesAny = true)
    if (!seen.parsed) {
      const exports = await this.#graph.exportsOf(seen.module, host).promise
      if (!exports) return
      seen.parsed = { exports, flow: new Flow(this.#graph.libraries.globals, testOf(seen.links)) }
    }
    const { exports, flow } = seen.parsed
    flow.askAgain()
    for (const [name, term] of exports.names) if (flow.mayLeadToLogger(term)) seen.names.add(name)
    const targets = exports.stars.length ? targetsOf(seen.links) : undefined
    for (const star of exports.stars) {
      const target = star.kind === 'module' ? targets!.get(keyOf(star)) : library
      seen.givesAny ||= !!target?.givesAny
      for (const name of target?.names ?? []) seen.names.add(name)
    }
    // CommonJS also gives all its exports as its default.
    seen.givesAny ||=
      (!!exports.whole && flow.mayLeadToLogger(exports.whole)) || (!exports.isEsModule && seen.names.size > 0)
  }
}

const logsByItself = (code: string, { hasWord }: Outline): boolean => hasWord || code.includes(declaringTag)

const newSeen = (module: Module): Seen => ({
  module,
  links: [],
  logsByItself: false,
  code: undefined,
  importers: [],
  names: new Set(),
  givesAny: false,
})
