import { posix } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import {
  Compiler,
  type Diagnostic,
  type Findings,
  type Language,
  type Platform,
  type PurePackages,
  type SourceMap,
} from '@logshake/compiler'
import { loadConfig, type LoadedConfig } from '../config/load.js'
import type { Options } from '../config/options.js'
import { type Bundler, createHost } from './host.js'
import { languageOf } from './ids.js'
import { composeMaps, type InputMap, tracePositions } from './maps.js'
import { Modules } from './modules.js'
import { swapped } from './swapped.js'

export interface Place {
  root: string
  /** The bundler's mode, if it has one. */
  mode: string | undefined
  /** A test runner, under which a logger may be a mock. */
  expectsMocks?: boolean
}

export interface TransformRequest extends Bundler {
  /** An absolute path, with or without a query. Anything else is a virtual module. */
  id: string
  code: string
  /** Default: by the id. Give it for code that another tool has compiled, whatever the file's ending. */
  language?: Language | undefined
  /** The map of the tools that ran before, or a function that makes it. */
  inputMap?: InputMap | (() => InputMap | undefined) | undefined
  /** The map of the output will be asked for. */
  needsMap?: boolean | undefined
  /** The file as written, for its `logshake-keep` comments, if it is in a language that gets no first pass. */
  original?: string | undefined
  /** Names the module graph, where a build has several that resolve differently: client, server, workers. */
  graph?: string | undefined
  /** Where the graph's output runs. Default: `node`, where less is removed. */
  platform?: Platform | undefined
  /** The output goes straight into the bundler, through no other plugin or loader. */
  isLastTool?: boolean | undefined
  /** A later plugin may strip the types with esbuild, as Vite 7 does. */
  mayMeetEsbuild?: boolean | undefined
}

export interface Transformed {
  /** Absent if the file stays as it is. */
  output: Output | undefined
  /** Absent if the file is no script or is excluded. Errors among its diagnostics must fail the build. */
  findings: Findings | undefined
  /** The files that the result rests on: the config's, and the modules' that are not installed code. */
  watchFiles: string[]
  /** The ids of all modules that the result rests on, also virtual and installed ones. */
  dependencies: string[]
}

export interface Output {
  code: string
  /** Leads to the code that came in. `sourceName` defaults to the id. */
  map(sourceName?: string): SourceMap
  /** Leads on through `inputMap`: for a bundler that does not compose maps itself. */
  composedMap(sourceName?: string): SourceMap
}

/** Throws a `LogshakeError` if the config is bad. */
export async function openProject(options: Options, place: Place): Promise<Project> {
  return new Project(options, place, await loadConfig(options, place))
}

const configName = /^logshake\.config\.\w+$/
const resolvingName = /^(?:package|[jt]sconfig.*)\.json$/

/** Everything between a bundler and the compiler that is the same for all bundlers. */
export class Project {
  readonly #options: Options
  readonly #place: Place
  readonly #compilers = new Map<string, Compiler>()
  #config: LoadedConfig
  /** Settles when the latest reload has, and stays rejected while the config is bad. */
  #reloading: Promise<void> | undefined
  #modules: Modules
  #lastTurn: Promise<void> = Promise.resolve()

  constructor(options: Options, place: Place, config: LoadedConfig) {
    this.#options = options
    this.#place = place
    this.#config = config
    this.#modules = new Modules(place.root)
  }

  get root(): string {
    return this.#place.root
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
    return this.#compiler().codeFilter
  }

  /** Whether the platform can change any result, and so is worth finding out. */
  get needsPlatform(): boolean {
    return this.#config.settings.adopt.includes('console')
  }

  /** Whether `transform` would look at this id at all. */
  handles(id: string, language: Language | undefined = languageOf(id)): boolean {
    return language !== undefined && this.#config.includes(this.#modules.get(id).path)
  }

  /** The packages whose import a bundler may drop once nothing uses it. */
  get purePackages(): PurePackages {
    return this.#compiler().purePackages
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
    const { id, code, inputMap, needsMap, language = languageOf(id) } = request
    const watchFiles = new Set(this.configFiles)
    if (!this.handles(id, language)) {
      return { output: undefined, findings: undefined, watchFiles: [...watchFiles], dependencies: [] }
    }

    const modules = this.#modules
    const getMap = typeof inputMap === 'function' ? (inputMap as () => InputMap | undefined) : () => inputMap
    const compilation = await this.#compiler(request.graph, request.platform).compile(
      {
        module: modules.get(id),
        code,
        language,
        hasLaterTools: !request.isLastTool,
        mayMeetEsbuild: request.mayMeetEsbuild,
        needsMap,
        original: request.original,
        originalPosition: inputMap ? tracePositions(getMap) : undefined,
      },
      createHost(modules, request),
    )
    const { output, findings } = compilation
    const dependencies = compilation.dependencies.filter(dependency => dependency !== swapped.id)
    for (const dependency of dependencies) {
      const { file, isDependency } = modules.get(dependency)
      if (file && !isDependency) watchFiles.add(file)
    }
    return {
      output: output && {
        code: output.code,
        map: (sourceName = id) => output.map(sourceName),
        composedMap: (sourceName = id) => composeMaps(output.map(sourceName), getMap()),
      },
      findings,
      watchFiles: [...watchFiles],
      dependencies,
    }
  }

  /**
   * Forgets what was read from a file, or from a virtual module. Unless the change is known to be an `edit`, imports
   * may now lead elsewhere. Reloads a changed config, and rejects with a `LogshakeError` if that is now bad.
   */
  async invalidate(file: string, change?: 'edit'): Promise<void> {
    const real = this.#modules.realFile(file)
    if (this.isConfigFile(real)) return this.reload()
    if (resolvingName.test(posix.basename(real))) return this.forgetModules()
    for (const compiler of this.#compilers.values()) {
      for (const id of new Set([file, ...this.#modules.idsOf(real)])) compiler.invalidate(id)
      if (change !== 'edit') compiler.invalidate()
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
      this.#config = await loadConfig(this.#options, this.#place)
      this.forgetModules()
    }
    return (this.#reloading = this.#reloading?.then(load, load) ?? load())
  }

  /** For a bundler that does not say which files changed. */
  forgetModules(): void {
    this.#compilers.clear()
    this.#modules = new Modules(this.#place.root)
  }

  /** Ends a build: writes the report, and gives the summary line and the diagnostics about the whole build. */
  async finish(findings: Iterable<Findings>): Promise<{ summary: string | undefined; diagnostics: Diagnostic[] }> {
    const { finishReport } = await import('../report/finish.js')
    return finishReport(this.#config, [...findings], this.#place.root)
  }

  #compiler(graph = '', platform: Platform = 'node'): Compiler {
    const key = `${platform} ${graph}`
    let compiler = this.#compilers.get(key)
    if (!compiler) {
      compiler = new Compiler({ ...this.#config.settings, platform, expectsMocks: this.#place.expectsMocks === true })
      this.#compilers.set(key, compiler)
    }
    return compiler
  }
}
