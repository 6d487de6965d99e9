import { languageOf } from '../../1-parse/language.js'
import { outlineOf } from '../../1-parse/outline.js'
import type { AutoImport, Host, ImportKind, Module } from '../../host.js'
import type { Libraries } from '../../libraries/registry.js'
import type { Exports } from '../terms/term.js'
import type { Goal } from '../values/value.js'
import type { StarIndex } from './star-index.js'
import { type Answer, Answers } from './answers.js'
import type { Files } from './files.js'
import type { Replacers } from './replacers.js'

interface Imports {
  mayUseLibrary: boolean
  modules: Module[]
}

/** What a build has learnt about its modules: where imports lead, what is exported, and what can reach a logger. */
export class Graph {
  /** Which `export *` gives which name, or the wait until that can be known. Any change can outdate these. */
  starIndexes: WeakMap<Exports, Partial<Record<Goal, StarIndex | Promise<unknown> | undefined>>> = new WeakMap()
  readonly #resolutions = new Map<string, Answers<Module | undefined>>()
  readonly #autoImports = new Answers<AutoImport | undefined>()
  readonly #exports = new Answers<Exports | undefined>()
  readonly #imports = new Answers<Imports>()
  readonly #reaches = new Answers<boolean>()
  readonly #knownToReach = new Map<string, boolean>()

  constructor(
    readonly libraries: Libraries,
    readonly files: Files,
    readonly replacers: Replacers,
    /** Matches the text of a module that may log, or make a logger, without importing a library. */
    readonly logsByItself: RegExp,
  ) {}

  resolve(specifier: string, importer: Module, kind: ImportKind, host: Host): Answer<Module | undefined> {
    let answers = this.#resolutions.get(importer.id)
    if (!answers) this.#resolutions.set(importer.id, (answers = new Answers()))
    return answers.ask(`${kind} ${specifier}`, () => host.resolve(specifier, importer, kind))
  }

  autoImportOf(name: string, importer: Module, host: Host): Answer<AutoImport | undefined> {
    return this.#autoImports.ask(`${name} ${importer.id}`, async () => host.autoImport?.(name, importer))
  }

  exportsOf(module: Module, host: Host): Answer<Exports | undefined> {
    return this.#exports.ask(module.id, async () => {
      const code = this.libraries.describes(module) ? undefined : await host.read(module)
      return code === undefined ? undefined : this.files.exportsOf(module, code)
    })
  }

  /** From now on, these modules are not abridged. Gives `true` if one was. */
  readWhole(ids: Iterable<string>): boolean {
    let wasAbridged = false
    for (const id of ids) if (this.files.readWhole(id)) wasAbridged = this.#exports.delete(id) || wasAbridged
    return wasAbridged
  }

  /** Whether a known library may be among the module's imports, or theirs. It takes a lexer and no parser. */
  reachesLibrary(module: Module, host: Host): Answer<boolean> {
    return this.#reaches.ask(module.id, async () => {
      if (!this.#knownToReach.has(module.id)) await this.#explore(module, host)
      return this.#knownToReach.get(module.id) ?? true
    })
  }

  /** The same for code as the bundler has it, which may differ from what the host reads. */
  async codeReachesLibrary(module: Module, code: string, host: Host): Promise<boolean> {
    const { mayUseLibrary, modules } = await this.#importsIn(module, code, host)
    if (mayUseLibrary) return true
    return (await Promise.all(modules.map(imported => this.reachesLibrary(imported, host).promise))).includes(true)
  }

  invalidate(id: string | undefined): void {
    this.starIndexes = new WeakMap()
    this.replacers.forget()
    // Any file can gain or lose an export that is auto-imported.
    this.#autoImports.clear()
    if (id === undefined || this.#imports.has(id)) {
      this.#reaches.clear()
      this.#knownToReach.clear()
    }
    if (id === undefined) {
      this.#resolutions.clear()
      this.#imports.clear()
    } else {
      for (const cache of [this.#resolutions, this.#exports, this.#imports]) cache.delete(id)
      this.files.forget(id)
    }
  }

  /** Answers for every module that the start imports, directly or not, so that each is read once, even in a cycle. */
  async #explore(start: Module, host: Host): Promise<void> {
    const importers = new Map<string, string[]>([[start.id, []]])
    const reaching = new Set<string>()
    const follow = async (module: Module): Promise<void> => {
      const known = this.#knownToReach.get(module.id)
      if (known) reaching.add(module.id)
      if (known !== undefined) return
      const { mayUseLibrary, modules } = await this.#importsOf(module, host)
      if (mayUseLibrary) return void reaching.add(module.id)
      const fresh = modules.filter(({ id }) => !importers.has(id) && importers.set(id, []))
      for (const { id } of modules) importers.get(id)!.push(module.id)
      await Promise.all(fresh.map(follow))
    }
    await follow(start)
    for (const id of reaching) for (const importer of importers.get(id)!) reaching.add(importer)
    for (const id of importers.keys()) this.#knownToReach.set(id, reaching.has(id))
  }

  #importsOf(module: Module, host: Host): Promise<Imports> {
    return this.#imports.ask(module.id, async () => {
      if (this.libraries.describes(module)) return this.#importsIn(module, '', host)
      // A comment such as `@import { Id } from '$app/types'` can lead here, and loading that would fail the build.
      const code = host.peek ? host.peek(module) : ((await host.read(module)) ?? '')
      return code === undefined ? { mayUseLibrary: true, modules: [] } : this.#importsIn(module, code, host)
    }).promise
  }

  async #importsIn(module: Module, code: string, host: Host): Promise<Imports> {
    let mayUseLibrary = this.logsByItself.test(code)
    const imports = mayUseLibrary ? [] : await outlineOf(code, languageOf(module.path), () => code)
    const resolved = await Promise.all(
      imports.map(async ({ specifier, kind }) => {
        if (host.mayWarnInVain?.(specifier, module, kind)) return void (mayUseLibrary = true)
        const target = await this.resolve(specifier, module, kind, host).promise
        const library = this.libraries.entryFor(specifier, target)?.library
        mayUseLibrary ||= library !== undefined && code.includes(library.loggingWord ?? '')
        // "Reaches no library" is remembered with nothing to watch, so it must rest on installed code alone.
        mayUseLibrary ||= module.isDependency && target?.isDependency === false
        return target
      }),
    )
    return { mayUseLibrary, modules: resolved.filter(target => target !== undefined) }
  }
}
