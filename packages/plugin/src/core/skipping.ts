import type { Compiler, Host, Outlook, Source } from '@logshake/compiler'
import { createHost, type Shortcuts } from './host.js'
import { languageOf } from './ids.js'
import type { Modules } from './modules.js'
import type { OpenImport } from './published.js'
import type { Target, TransformRequest } from './transform.js'

/** The switch that turns all skipping off, and the shortcuts with it, so that the results can be compared. */
export const compilesAll = (): boolean => !!process.env.LOGSHAKE_COMPILE_ALL

/** What is known before a build. */
export interface ReadAhead {
  /** Longest first. */
  quietFiles: string[]
  /** Those that only the bundler can resolve. */
  openImports: OpenImport[]
}

/** What a project lends. A reload replaces its modules and compilers. */
export interface ProjectParts {
  modules(): Modules
  /** Without a target, the one that has the overrides of every environment. */
  compilerFor(target?: Target): Compiler
  hostFor(request: TransformRequest): Host
  handles(id: string, language: Source['language']): boolean
  isReloading(): boolean
  forgetModules(): void
}

/** Tells a bundler which modules need no `transform`. */
export class ProjectSkipping {
  readonly #project: ProjectParts
  /** A plugin has kept a look ahead waiting, and would do so again after each change. */
  #hasStalled = false

  constructor(project: ProjectParts) {
    this.#project = project
  }

  /**
   * Whether no logger arrives in a module. An edit to anything that it imports, however indirectly, can change that:
   * the answer must not outlive the build.
   */
  async isQuiet(request: TransformRequest): Promise<boolean> {
    const source = this.#sourceToSkip(request)
    return !!source && this.#project.compilerFor(request).skipping.isQuiet(source, this.#project.hostFor(request))
  }

  /** The same for a result that is kept. Gives `undefined` if the module has to be compiled in full. */
  async outlookOf(request: TransformRequest): Promise<Outlook | undefined> {
    const source = this.#hasStalled ? undefined : this.#sourceToSkip(request)
    if (!source) return undefined
    const { skipping } = this.#project.compilerFor(request)
    const outlook = await skipping.outlookOf(source, this.#project.hostFor(request))
    if (skipping.lookAhead?.hasGivenUp) this.#hasStalled = true
    return outlook
  }

  /** Whether it is known at once that an outlook still holds. */
  isCurrent({ generation }: Outlook, request: TransformRequest): boolean {
    return !this.#project.isReloading() && this.#project.compilerFor(request).skipping.generation === generation
  }

  /** `isQuiet` at once, for a module that an earlier `isQuiet` came across. If none did, it says no. */
  isKnownQuiet(request: Omit<TransformRequest, 'resolve'>): boolean {
    if (this.#project.isReloading()) return false
    const { id, code, language } = request
    const module = this.#project.modules().get(id)
    return this.#project.compilerFor(request).skipping.isKnownQuiet({ module, code, language })
  }

  /** Before a build: follows the entries' imports as far as the shortcuts can tell. */
  async readAhead(entries: string[], target: Target, shortcuts: Shortcuts): Promise<ReadAhead | undefined> {
    const openImports: OpenImport[] = []
    const locate: Shortcuts['locate'] = (specifier, importer) => {
      const id = shortcuts.locate(specifier, importer)
      if (id === undefined) openImports.push({ specifier, importer })
      return id
    }
    let hasLackedAnswer = false
    const resolve = (specifier: string, importer: string): string | undefined => {
      const id = shortcuts.locate(specifier, importer)
      hasLackedAnswer ||= id === undefined
      return id
    }
    const modules = this.#project.modules()
    const scripts = entries.flatMap(id => modules.script(id) ?? [])
    if (!scripts.length) return undefined
    const noting: Shortcuts = {
      locate,
      isOrdinary: shortcuts.isOrdinary.bind(shortcuts),
      mayWarnInVain: (...question) => shortcuts.mayWarnInVain?.(...question) ?? false,
    }
    const { skipping, codeFilter } = this.#project.compilerFor(target)
    const quiet = await skipping.quietFrom(scripts, createHost(modules, { shortcuts: noting, resolve }), codeFilter)
    if (!hasLackedAnswer) return { quietFiles: quiet.map(({ id }) => id), openImports }
    // The compiler would remember that import as not found.
    this.#project.forgetModules()
    return undefined
  }

  /** A module of a quiet package needs no look unless it has one of these. Absent if no package is taken to be quiet. */
  get wordsInQuietPackages(): string[] | undefined {
    return compilesAll() ? undefined : this.#project.compilerFor().skipping.packageFilter?.words
  }

  /** The folders of the quiet packages that a build is likely to need. One that is missed costs only time. */
  quietPackages(ahead: ReadAhead | undefined): string[] {
    const filter = this.#project.compilerFor().skipping.packageFilter
    const { published, root } = this.#project.modules()
    const needed = filter ? published.neededFor(ahead?.openImports, root) : []
    return needed.filter(home => filter!.isQuietPackage(home)).map(({ folder }) => folder)
  }

  #sourceToSkip({ id, code, language = languageOf(id) }: TransformRequest): Source | undefined {
    if (compilesAll() || this.#project.isReloading() || !this.#project.handles(id, language)) return undefined
    return { module: this.#project.modules().get(id), code, language }
  }
}
