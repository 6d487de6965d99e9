import { readFileSync } from 'node:fs'
import type { Findings, Language, Platform } from '@logshake/compiler'
import type { BuildOptions, OnLoadResult } from 'esbuild'
import { readOriginal, transformCompiled, withoutBom } from '../compiled/transform.js'
import type { Options } from '../config/options.js'
import { type ConfigFiles, configFilesAfter, configFilesOf } from '../watch/config-files.js'
import type { Shortcuts } from '../core/host.js'
import { openProject, type ProjectContext, type Project } from '../core/project.js'
import type { Output, Transformed, TransformRequest } from '../core/transform.js'
import { type Resolve, ResultCache } from '../watch/result-cache.js'
import { Disabled } from './disabled.js'
import { Languages } from './languages.js'
import { inlineMapOf } from './maps.js'
import { toMessages } from './messages.js'
import type { Neighbours } from './neighbours.js'
import { markPure } from './pure.js'
import { type BundlerResolve, EsbuildResolver, textOf } from './resolver.js'
import type { LoadArguments } from './types.js'

/** What differs between esbuild and Bun. */
export interface Dialect {
  root: string
  /** What a framework that runs the bundler knows better. */
  framework?: ProjectContext | undefined
  isForBrowser: boolean
  takesWatchFiles: boolean
  resolve: BundlerResolve
  shortcuts?: Shortcuts
  /** The files that a module imports as data, where the bundler does not say so when it loads them. */
  findAssets?(code: string, importer: LoadArguments): Promise<string[]>
  needsMap: boolean
  /** Gives the text for the bundler, and sees to the source map. */
  contentsOf(output: Output, input: string, target: LoadArguments): string
}

type Loaded = Omit<Transformed, 'output'> & { contents: string | undefined }

/** Neither bundler has a mode, but a build that defines `NODE_ENV` means one. */
function modeOf({ define }: BuildOptions): string | undefined {
  return /^(["'`])(.+)\1$/.exec(define?.['process.env.NODE_ENV']?.trim() ?? '')?.[2]
}

/** Loads the modules of one build, through any number of rebuilds. */
export class EsbuildSession {
  readonly languages: Languages
  /** Absent while the config is bad. */
  project: Project | undefined
  /** Of the current build, by module. */
  readonly findings: Map<string, Findings> = new Map()
  /** The files that the current build has loaded through us. */
  readonly seen: Set<string> = new Set()
  readonly #options: Options
  readonly #context: ProjectContext
  readonly #dialect: Dialect
  readonly #resolver: EsbuildResolver
  readonly #disabled: Disabled
  readonly #results = new ResultCache<Loaded>()
  readonly #resolve: Resolve = (specifier, importer, kind) => this.#resolver.resolve(specifier, importer, kind)
  readonly #assets = new Set<string>()
  readonly #watched = new Set<string>()
  #configFiles: ConfigFiles | undefined
  #checkingCache: Promise<void> | undefined

  constructor(options: Options, buildOptions: BuildOptions, neighbours: Neighbours, dialect: Dialect) {
    this.languages = new Languages(buildOptions.loader)
    this.#options = options
    this.#context = dialect.framework ?? { root: dialect.root, mode: modeOf(buildOptions) }
    this.#dialect = dialect
    this.#disabled = new Disabled(dialect.isForBrowser)
    this.#resolver = new EsbuildResolver(dialect.resolve, neighbours, this.#disabled)
  }

  /** Prepares a build. Rejects if the config is bad. */
  async start(): Promise<void> {
    for (const ofLastBuild of [this.findings, this.seen, this.#watched]) ofLastBuild.clear()
    this.#checkingCache = undefined
    this.#disabled.forget()
    this.#resolver.forgetAnswers()
    try {
      this.project = await openProject(this.#options, this.#context)
      this.#configFiles = configFilesOf(this.#options, this.#context.root, this.project.configFiles)
    } catch (error) {
      this.project = undefined
      this.#configFiles = configFilesAfter(error, this.#context.root, this.#configFiles)
      throw error
    }
  }

  join(neighbours: Neighbours): void {
    neighbours.join({
      afterLoad: (target, loaded) => this.#load(target, loaded),
      addLast: build => {
        this.#disabled.emptyPackages(build)
        markPure(build, () => this.project)
        build.onLoad({ filter: this.languages.filter, namespace: 'file' }, target => this.#load(target))
      },
    })
  }

  /** Transforms what another plugin `loaded`, or else the file. Without `contents`, the bundler reads the file itself. */
  async #load(target: LoadArguments, loaded?: OnLoadResult): Promise<OnLoadResult | undefined> {
    const isOwn = loaded?.contents === undefined
    const language = this.languages.of(target, loaded)
    if (target.namespace === 'file') this.seen.add(target.path)
    if (!language || loaded?.errors?.length || (isOwn && target.namespace !== 'file')) return loaded
    if (this.#assets.has(target.path) || this.#disabled.has(target)) return loaded
    const code = isOwn ? readSource(target.path) : textOf(loaded!.contents!)
    if (code && this.#dialect.findAssets) {
      for (const file of await this.#dialect.findAssets(code, target)) this.#assets.add(file)
    }
    if (code === undefined || !this.project?.codeFilter.test(code)) return this.#withWatchFiles(loaded, [])

    const id = this.#resolver.note(target, loaded?.resolveDir)
    // Not in `start`: esbuild resolves nothing until all plugins have started.
    await (this.#checkingCache ??= this.#results.startBuild(this.project.fingerprint, this.#resolve))
    const request = this.#requestFor(id, code, language)
    const outlook = await this.project.skipping.outlookOf(request)
    if (outlook?.isQuiet) return this.#withWatchFiles(loaded, [])
    const compile = async (): Promise<Loaded> => {
      const { output, ...result } = await this.#transform({ ...request, hasOutlook: !!outlook }, isOwn)
      return { ...result, contents: output && this.#dialect.contentsOf(output, code, target) }
    }
    const known = await this.#results.reuseOr(id, code, compile, outlook?.arrivals)

    const { findings, watchFiles } = known
    if (findings) this.findings.set(id, findings)
    // Bun takes messages only together with contents.
    const contents = known.contents ?? (findings?.diagnostics.length ? code : undefined)
    if (contents !== undefined) loaded = { ...loaded, contents, ...(isOwn && { loader: target.loader ?? 'default' }) }
    if (findings?.diagnostics.length) {
      const { errors, warnings } = toMessages(findings.diagnostics, isOwn ? code : readOriginal(id))
      loaded = { ...loaded, errors, warnings: [...(loaded?.warnings ?? []), ...warnings] }
    }
    return this.#withWatchFiles(loaded, watchFiles)
  }

  get platform(): Platform {
    return this.#dialect.isForBrowser ? 'browser' : 'node'
  }

  #transform(request: Omit<TransformRequest, 'inputMap'>, isOriginal: boolean): Promise<Transformed> {
    if (isOriginal) return this.project!.transform(request)
    return transformCompiled(this.project!, { ...request, inputMap: inlineMapOf(request.code) })
  }

  #requestFor(id: string, code: string, language: Language): Omit<TransformRequest, 'inputMap'> {
    const { needsMap } = this.#dialect
    return {
      id,
      platform: this.platform,
      code,
      language,
      isLastTool: true,
      needsMap,
      resolve: this.#results.recording(this.#resolve),
      shortcuts: this.#dialect.shortcuts,
      read: (virtualId: string) => this.#resolver.read(virtualId),
      onRead: (readId: string, text: string) => this.#results.noteRead(readId, text),
    }
  }

  /** esbuild would stop watching a logger's module once we remove its import. Each file is named once in a build. */
  #withWatchFiles(loaded: OnLoadResult | undefined, files: string[]): OnLoadResult | undefined {
    if (!this.#dialect.takesWatchFiles) return loaded
    const { present = [], missing = [] } = this.#configFiles ?? {}
    const added = [...present, ...missing, ...files].filter(file => !this.#watched.has(file))
    for (const file of added) this.#watched.add(file)
    return added.length > 0 ? { ...loaded, watchFiles: [...(loaded?.watchFiles ?? []), ...added] } : loaded
  }
}

/** The bundler reports a file that cannot be read. */
function readSource(path: string): string | undefined {
  try {
    return withoutBom(readFileSync(path, 'utf8'))
  } catch {
    return undefined
  }
}
