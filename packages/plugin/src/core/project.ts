import { posix } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import {
  Compiler,
  type CompilerSettings,
  type Diagnostic,
  type Findings,
  type Language,
  type PurePackages,
} from '@logshake/compiler'
import { loadConfig, type LoadedConfig } from '../config/load.js'
import type { Options } from '../config/options.js'
import type { AutoImporter } from './auto-imports.js'
import { settingsIn } from './environments.js'
import { createHost } from './host.js'
import { languageOf } from './ids.js'
import { Modules } from './modules.js'
import { ProjectSkipping } from './skipping.js'
import { type Target, type Transformed, transformModule, type TransformRequest, untouched } from './transform.js'

/** What the bundler knows about a project before its config is read. */
export interface ProjectContext {
  root: string
  /** The bundler's mode, if it has one. */
  mode: string | undefined
  /** A test runner, under which a logger may be a mock. */
  expectsMocks?: boolean
  autoImporter?: AutoImporter | undefined
  /** For a bundler that names none. */
  environment?: string
  /** Whether a file is the output of an earlier build of the same app. */
  isCompiled?(id: string): boolean
  /** Gives the file of an import that this build leaves external, but a later build of the same app bundles. */
  resolveExternal?: TransformRequest['resolve']
  /** Takes over the summary and the report, where several bundlers build one app. */
  collect?(findings: Findings): void
}

/** Throws a `LogshakeError` if the config is bad. */
export async function openProject(options: Options, context: ProjectContext): Promise<Project> {
  return new Project(options, context, await loadConfig(options, context))
}

const configName = /^logshake\.config\.\w+$/

export const affectsResolving = (file: string): boolean => /(?:^|[\\/])(?:package|[jt]sconfig[^\\/]*)\.json$/.test(file)

/** A loaded config and the compilers made from it, kept up to date as files change. The same for all bundlers. */
export class Project {
  readonly skipping: ProjectSkipping = new ProjectSkipping({
    modules: () => this.#modules,
    compilerFor: target => (target ? this.#compilerFor(target) : this.#compilerForAll()),
    hostFor: request => createHost(this.#modules, this.#completed(request)),
    handles: (id, language) => this.handles(id, language),
    isReloading: () => !!this.#reloading,
    forgetModules: () => this.forgetModules(),
  })
  readonly #options: Options
  readonly #context: ProjectContext
  readonly #compilers = new Map<string, Compiler>()
  #config: LoadedConfig
  /** The latest reload, while it runs. It stays, rejected, while the config is bad. */
  #reloading: Promise<void> | undefined
  #modules: Modules
  #autoImporter: AutoImporter | undefined
  #lastTurn: Promise<void> = Promise.resolve()

  constructor(options: Options, context: ProjectContext, config: LoadedConfig) {
    this.#options = options
    this.#context = context
    this.#config = config
    this.#autoImporter = context.autoImporter
    this.#modules = new Modules(context.root)
  }

  get root(): string {
    return this.#context.root
  }

  get config(): LoadedConfig {
    return this.#config
  }

  /** Differs whenever the config, the options or the mode could give other output. */
  get fingerprint(): string {
    return this.#config.fingerprint
  }

  get configFiles(): readonly string[] {
    return this.#config.files
  }

  /** Code that does not match needs no transform. */
  get codeFilter(): RegExp {
    return this.#compilerForAll().codeFilter
  }

  /** Whether the platform can change any result, and so is worth finding out. */
  get needsPlatform(): boolean {
    const { adopt, overrides } = this.#config.settings
    return adopt.includes('console') || overrides.some(({ environments }) => environments)
  }

  /** For a bundler that shows the tool only once the build runs. */
  followAutoImports(importer: AutoImporter | undefined): void {
    if (!importer || this.#autoImporter) return
    this.#autoImporter = importer
    this.#compilers.clear()
  }

  /** Whether `transform` would look at this id at all. */
  handles(id: string, language: Language | undefined = languageOf(id)): boolean {
    return (
      language !== undefined && !this.#context.isCompiled?.(id) && this.#config.includes(this.#modules.get(id).path)
    )
  }

  /** A module's name in findings and in the config's globs. */
  pathOf(id: string): string {
    return this.#modules.get(id).path
  }

  /** The packages whose import a bundler may drop once nothing uses it. */
  get purePackages(): PurePackages {
    return this.#compilerForAll().purePackages
  }

  /** Whether an import of such a package leads to a version that is pure. `id` is absent if the import is external. */
  isPureImport(name: string, importer: string | undefined, id?: string): boolean {
    const home = id === undefined ? undefined : this.#modules.get(id).package
    // An alias can give the name to any other code.
    if (!this.purePackages.has(name) || (id !== undefined && home?.name !== name)) return false
    const versions = this.purePackages.get(name)
    return !versions || versions.test((home ? home.version : this.#modules.installedVersion(name, importer)) ?? '')
  }

  /** Bad source gives diagnostics. Rejects only while a reloaded config is bad. Calls may overlap. */
  async transform(request: TransformRequest): Promise<Transformed> {
    // Bundlers hand over hundreds of files at once. With one for each turn of the event loop, the answers about
    // their imports get in between, and only a few syntax trees wait in memory.
    await (this.#lastTurn = this.#lastTurn.then(() => setImmediate()))
    if (this.#reloading) await this.#reloading
    const { id, language = languageOf(id) } = request
    const { configFiles } = this
    if (!this.handles(id, language)) return { ...untouched, watchFiles: [...configFiles] }
    const result = await transformModule(this.#compilerFor(request), this.#modules, {
      ...this.#completed(request),
      language,
    })
    return { ...result, watchFiles: [...new Set([...configFiles, ...result.watchFiles])] }
  }

  /**
   * Forgets what was read from a file, or from a virtual module. Unless the change is known to be an `edit`, imports
   * may now lead elsewhere. Reloads a changed config, and rejects with a `LogshakeError` if that is now bad.
   */
  async invalidate(file: string, change?: 'edit'): Promise<void> {
    const real = this.#modules.realFile(file)
    if (this.isConfigFile(real)) return this.reload()
    if (affectsResolving(real)) return this.forgetModules()
    // Editors and tools write many files that nothing imports. A new one that is no script brings no logger.
    const movesImports = change !== 'edit' && (!!languageOf(real) || this.#modules.isImportedData(real))
    for (const compiler of this.#compilers.values()) {
      for (const id of new Set([file, ...this.#modules.idsOf(real)])) compiler.invalidate(id)
      if (movesImports) compiler.invalidate()
    }
  }

  /** Also true of a config file that did not exist when the config was loaded. */
  isConfigFile(file: string): boolean {
    const real = this.#modules.realFile(file)
    return configName.test(posix.basename(real)) || this.configFiles.some(own => this.#modules.realFile(own) === real)
  }

  /** Reads the config again. Rejects with a `LogshakeError` if it is bad, as `transform` then does. */
  reload(): Promise<void> {
    const load = async (): Promise<void> => {
      this.#config = await loadConfig(this.#options, this.#context)
      this.forgetModules()
    }
    const reloading = (this.#reloading = this.#reloading?.then(load, load) ?? load())
    return reloading.then(() => {
      if (this.#reloading === reloading) this.#reloading = undefined
    })
  }

  /** For a bundler that does not say which files changed. */
  forgetModules(): void {
    this.#compilers.clear()
    this.#modules = new Modules(this.#context.root)
  }

  /** Ends a build: writes the report, and gives the summary line and the diagnostics about the whole build. */
  async finish(
    findings: Iterable<Findings>,
    ofOutput?: Diagnostic[],
  ): Promise<{ summary: string | undefined; diagnostics: Diagnostic[] }> {
    const { collect } = this.#context
    if (collect) {
      for (const found of findings) collect(found)
      return { summary: undefined, diagnostics: [] }
    }
    const { finishReport } = await import('../report/finish.js')
    return finishReport(this.#config, [...findings], this.#context.root, ofOutput)
  }

  /** Adds what a framework knows about imports. The compiler keeps the answers, whichever question it had them for. */
  #completed(request: TransformRequest): TransformRequest {
    const { resolveExternal } = this.#context
    if (!resolveExternal && !this.#autoImporter) return request
    const resolve: typeof request.resolve = async (...question) =>
      (await request.resolve(...question)) ?? resolveExternal?.(...question)
    return { ...request, resolve, autoImporter: this.#autoImporter }
  }

  #compilerFor({ graph = '', platform = 'node', environment = this.#context.environment }: Target): Compiler {
    const key = `${platform} ${environment} ${graph}`
    return this.#compiler(key, () => settingsIn(this.#config.settings, platform, environment))
  }

  /** Has the overrides of every environment, and compiles nothing. */
  #compilerForAll(): Compiler {
    return this.#compiler('all', () => this.#config.settings)
  }

  #compiler(key: string, settings: () => CompilerSettings): Compiler {
    let compiler = this.#compilers.get(key)
    if (!compiler) {
      compiler = new Compiler({
        ...settings(),
        followsAutoImports: !!this.#autoImporter,
        expectsMocks: this.#context.expectsMocks === true,
      })
      this.#compilers.set(key, compiler)
    }
    return compiler
  }
}
