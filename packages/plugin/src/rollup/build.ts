import type { Findings, Outlook, Platform } from '@logshake/compiler'
import type {
  CustomPluginOptions,
  Plugin,
  PluginContext,
  SourceDescription,
  TransformPluginContext,
  TransformResult,
} from 'rollup'
import { configPathsIn } from '../config/find.js'
import { probePlatform } from '../core/platform.js'
import type { Project } from '../core/project.js'
import { compilesAll, type ReadAhead } from '../core/skipping.js'
import type { Transformed, TransformRequest } from '../core/transform.js'
import { type Resolve, ResultCache } from '../watch/result-cache.js'
import { blanksRuleFor } from './blanks.js'
import { CachedModules } from './cached-modules.js'
import { DeadUses } from './dead-uses.js'
import { GraphFindings } from './findings.js'
import {
  idFilterFor,
  isAsWritten,
  originalOf,
  type Pass,
  type PassedModule,
  passFor,
  requestFor,
  type Stage,
  type TransformHook,
} from './passes.js'
import { leavesModulesAlone } from './other-plugins.js'
import { markPureExternals, purePackagesHook } from './pure.js'
import type { QuickResolver } from './quick-resolver.js'
import { RollupResolver } from './resolve.js'
import { VirtualModules } from './virtual.js'
import { type InputOptions, moduleTypeOf } from './rolldown.js'

export interface GraphSettings {
  project: Project
  graph: string
  /** Default: Rolldown's option, or what Rollup's resolver shows. */
  platform: Platform | undefined
  environment?: string
  hasTypeChecker: boolean
  wantsMaps: boolean
  /** Vite, where its transform is set to take more than TypeScript and JSX. */
  compilesJavaScript?: boolean
  /** The config can then change between builds, so the hooks' filters must not depend on it. */
  isWatching: boolean
  /** Rollup, which keeps transformed modules from build to build. */
  hasCache: boolean
  /** Rolldown, where it keeps them. It does not ask whether they still hold, so each is compiled in full. */
  isIncremental?: boolean
  /** Answers some questions without the bundler, for one build. The plugins are those that `options` hooks have left. */
  quickResolver?(context: PluginContext, plugins: readonly Plugin[] | undefined): QuickResolver | undefined
  onEnd(context: PluginContext, findings: Findings[], hasFailed: boolean): void | Promise<void>
}

type Compiled = Omit<Transformed, 'output'> & { changed: SourceDescription | undefined }

const nothingFound: Compiled = { changed: undefined, findings: undefined, watchFiles: [], dependencies: [] }

/** The hooks of one module graph in Rollup or Rolldown, through any number of rebuilds. */
export class GraphBuild {
  readonly resolver: RollupResolver = new RollupResolver()
  /** For Rollup alone: its plugin has to stand after all others. */
  readonly deadUses: DeadUses = new DeadUses()
  readonly #settings: GraphSettings
  readonly #results: ResultCache<Compiled> | undefined
  #hasRun = false
  #platform: Platform | Promise<Platform> | undefined
  // Renewed for each build.
  #plugins: readonly Plugin[] | undefined
  #isLastTool = false
  #mayLeaveBlanks: ((module: PassedModule) => boolean) | undefined
  #findings = new GraphFindings()
  #virtualModules = new VirtualModules()
  #cached: CachedModules | undefined
  /** Set once the build has asked whether a module is quiet. */
  #skipping: { platform: Platform | undefined } | undefined

  constructor(settings: GraphSettings) {
    this.#settings = settings
    this.#platform = settings.platform
    this.#results = settings.isWatching && !settings.hasCache ? new ResultCache() : undefined
  }

  /** Once a module has been compiled. Without the config's need for it, `node`. */
  async platform(): Promise<Platform> {
    return (await this.#platform) ?? 'node'
  }

  /** Before the first build of a graph whose platform is given: what the first stage can pass over. */
  async readAhead(context: PluginContext, entries: string[]): Promise<ReadAhead | undefined> {
    const { project, graph, environment } = this.#settings
    const shortcuts = this.#hasRun ? undefined : this.#quickResolverIn(context)
    const platform = project.needsPlatform ? this.#settings.platform : undefined
    return shortcuts && project.skipping.readAhead(entries, { graph, environment, platform }, shortcuts)
  }

  /** To stand before all other plugins. */
  sourcePlugin(): Plugin {
    const { project, isWatching, hasCache, onEnd } = this.#settings
    const start = this.#start.bind(this)
    const reuse = this.#reuse.bind(this)
    const end = (context: PluginContext, error: unknown): void | Promise<void> =>
      onEnd(context, this.#findings.all(), !!error)
    const resolveId = purePackagesHook(project, isWatching)
    return {
      name: 'logshake',
      buildStart(input) {
        return start(this, input as InputOptions)
      },
      ...(resolveId && { resolveId }),
      ...(hasCache && {
        shouldTransformCachedModule: {
          order: 'pre',
          async handler(this: PluginContext, { id, meta }: { id: string; meta: CustomPluginOptions }) {
            return (await reuse(this, id, meta)) ? null : true
          },
        },
      }),
      transform: { order: 'pre', ...this.#transformHook('source') },
      // Rolldown's incremental builds have no other notice of a change.
      ...(isWatching && {
        watchChange: (file: string) => {
          this.#results?.suspend()
          return project.isConfigFile(file) ? undefined : project.invalidate(file)
        },
      }),
      buildEnd(this: PluginContext, error: unknown) {
        if (!error) markPureExternals(this, project)
        return end(this, error)
      },
    }
  }

  /** To stand after the frameworks' plugins. */
  compiledPlugin(order: 'post' | null): Plugin {
    const start = (context: PluginContext): Promise<void> | undefined =>
      this.#results?.startBuild(this.#settings.project.fingerprint, this.#resolveIn(context))
    return {
      name: 'logshake:components',
      // Last, when the other plugins are ready to resolve imports.
      buildStart: {
        order: 'post',
        handler(this: PluginContext) {
          return start(this)
        },
      },
      transform: { order, ...this.#transformHook('compiled') },
    }
  }

  async #start(context: PluginContext, { platform, cache, plugins }: InputOptions): Promise<void> {
    const { project, isWatching, hasCache, hasTypeChecker, wantsMaps, compilesJavaScript } = this.#settings
    if (platform) this.#platform ??= platform === 'browser' ? 'browser' : 'node'
    this.#plugins = plugins as Plugin[] | undefined
    this.#isLastTool = !hasCache && !isWatching && !!plugins && leavesModulesAlone(plugins)
    this.#mayLeaveBlanks = this.#isLastTool ? blanksRuleFor(this.#plugins!, !!compilesJavaScript) : undefined
    this.#skipping = undefined
    this.#results?.suspend()
    this.#findings = new GraphFindings()
    this.#virtualModules = new VirtualModules()
    try {
      if (this.#hasRun) await project.reload()
    } finally {
      this.#hasRun = true
      // Also when the config is bad, so that mending it starts a build.
      if (isWatching) for (const file of configWatchFiles(project)) context.addWatchFile(file)
    }
    const isCached = hasCache && cache !== false
    this.#cached = isCached ? new CachedModules(`${project.fingerprint} ${wantsMaps}`, hasTypeChecker) : undefined
  }

  #transformHook(stage: Stage): TransformHook {
    const { project, isWatching, hasCache, hasTypeChecker } = this.#settings
    const transform = this.#transform.bind(this)
    const isKnownQuiet = this.#isKnownQuiet.bind(this)
    return {
      // With a cache, every module needs an entry: one that this config skips may have logs under the next.
      filter: { id: idFilterFor(stage, hasTypeChecker), ...(!isWatching && !hasCache && { code: project.codeFilter }) },
      handler(code, id, options) {
        const pass = passFor(stage, id, hasTypeChecker, moduleTypeOf(options))
        return pass && !isKnownQuiet(id, code, pass) ? transform(this, stage, { ...pass, id, code }) : null
      },
    }
  }

  #isKnownQuiet(id: string, code: string, { language, isCompiled }: Pass): boolean {
    const { project, graph, environment } = this.#settings
    if (!this.#skipping || isCompiled || this.#cached) return false
    return project.skipping.isKnownQuiet({ id, code, language, graph, environment, platform: this.#skipping.platform })
  }

  async #transform(context: TransformPluginContext, stage: Stage, module: PassedModule): Promise<TransformResult> {
    const { project, isWatching } = this.#settings
    const { id, code } = module
    if (stage === 'source') this.#virtualModules.noteTransform(id, code)
    const { compiled, outlook } = project.codeFilter.test(code)
      ? await this.#skipOrCompile(context, module)
      : { compiled: nothingFound }
    const { changed, findings, watchFiles } = compiled
    this.#findings.add(id, module, findings)
    if (changed) this.deadUses.noteChanged(id)
    if (isWatching) for (const file of watchFiles) context.addWatchFile(file)

    if (!this.#cached) return changed ?? null
    return { meta: this.#cached.metaFor(stage, module, compiled, outlook, await this.#platformIn(context)), ...changed }
  }

  async #skipOrCompile(
    context: TransformPluginContext,
    module: PassedModule,
  ): Promise<{ compiled: Compiled; outlook?: Outlook | undefined }> {
    const { project, isWatching, isIncremental } = this.#settings
    const request = await this.#requestFor(context, module)
    if (isIncremental) return { compiled: await this.#reuseOrCompile(request, module) }
    this.#skipping ??= { platform: request.platform }
    if (!isWatching && !this.#cached) {
      request.isOneOff = true
      return {
        compiled: (await project.skipping.isQuiet(request)) ? nothingFound : await this.#compile(request, module),
      }
    }
    const outlook = await project.skipping.outlookOf(request)
    request.hasOutlook = !!outlook
    return { compiled: outlook?.isQuiet ? nothingFound : await this.#reuseOrCompile(request, module, outlook), outlook }
  }

  /** Code that another plugin has changed is never cached: its positions also depend on that plugin's source map. */
  #reuseOrCompile(request: TransformRequest, module: PassedModule, outlook?: Outlook): Promise<Compiled> {
    const compile = (): Promise<Compiled> => this.#compile(request, module)
    return this.#results && isAsWritten(module)
      ? this.#results.reuseOr(module.id, module.code, compile, outlook?.arrivals)
      : compile()
  }

  async #compile(request: TransformRequest, module: PassedModule): Promise<Compiled> {
    const result = await this.#settings.project.transform({ ...request, original: originalOf(module) })
    const { output, findings, watchFiles, dependencies } = this.#findings.review(module, result)
    const changed = output && {
      code: output.code,
      map: request.needsMap && !output.keepsPositions ? output.map(module.id) : null,
    }
    return { changed, findings, watchFiles, dependencies }
  }

  async #requestFor(context: TransformPluginContext, module: PassedModule): Promise<TransformRequest> {
    const { graph, environment, wantsMaps } = this.#settings
    const resolve = this.#resolveIn(context)
    const request = requestFor(context, module, {
      resolve: this.#results?.recording(resolve) ?? resolve,
      shortcuts: this.#quickResolverIn(context),
      read: virtualId => this.#virtualModules.read(context, virtualId),
      onRead: (id, text) => (this.#cached?.entries ?? this.#results)?.noteRead(id, text),
    })
    // The second pass over a component finds its positions through the map of the first.
    const needsMap = wantsMaps || module.language === 'component'
    const platform = await this.#platformIn(context)
    const isLastTool = this.#isLastTool
    const mayLeaveBlanks = !module.isCompiled && this.#mayLeaveBlanks?.(module)
    return Object.assign(request, { graph, platform, environment, needsMap, isLastTool, mayLeaveBlanks })
  }

  /** Not at the start of a build, when the plugins that resolve are not ready. */
  #platformIn(context: PluginContext): Platform | Promise<Platform> | undefined {
    if (!this.#settings.project.needsPlatform) return undefined
    return (this.#platform ??= probePlatform(this.#resolveIn(context)))
  }

  #resolveIn(context: PluginContext): Resolve {
    const ask: Resolve = (specifier, importer, kind) => this.resolver.resolve(context, specifier, importer, kind)
    const quick = this.#quickResolverIn(context)
    return quick ? (...question) => quick.resolve(ask, ...question) : ask
  }

  #quickResolverIn(context: PluginContext): QuickResolver | undefined {
    const { isIncremental, quickResolver } = this.#settings
    return isIncremental || compilesAll() ? undefined : quickResolver?.(context, this.#plugins)
  }

  /** Takes a cached module's findings over, if its verdicts still hold. */
  async #reuse(context: PluginContext, id: string, meta: CustomPluginOptions): Promise<boolean> {
    const kept = await this.#cached?.findingsIn(
      { id, meta },
      await this.#platformIn(context),
      async (stage, module) => {
        if (stage === 'source') this.#virtualModules.noteTransform(id, module.code)
        // Only a compile asks the context for a source map.
        const request = await this.#requestFor(context as TransformPluginContext, module)
        return this.#settings.project.skipping.outlookOf(request)
      },
    )
    for (const [pass, findings] of kept ?? []) this.#findings.add(id, pass, findings)
    return !!kept
  }
}

/** Without a config file, the names that a new one can have. */
function configWatchFiles(project: Project): readonly string[] {
  return project.configFiles.length > 0 ? project.configFiles : configPathsIn(project.root)
}
