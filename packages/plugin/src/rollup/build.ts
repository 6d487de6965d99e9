import type { Findings, Platform } from '@logshake/compiler'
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
import type { Transformed } from '../core/transform.js'
import { CacheEntries, type CacheEntry } from '../watch/cache-entries.js'
import { type Resolve, ResultCache } from '../watch/result-cache.js'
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
} from './passes.js'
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
  /** The config can then change between builds, so the hooks' filters must not depend on it. */
  isWatching: boolean
  /** Rollup, which keeps transformed modules from build to build. */
  hasCache: boolean
  /** Answers some questions without the bundler, for a build that is not watched. */
  quickResolver?(context: PluginContext): QuickResolver | undefined
  onEnd(context: PluginContext, findings: Findings[], hasFailed: boolean): void | Promise<void>
}

type Compiled = Omit<Transformed, 'output'> & { changed: SourceDescription | undefined }

const metaKeys: Record<Stage, string> = { source: 'logshake', compiled: 'logshake:compiled' }
const stages = ['source', 'compiled'] as const
const nothingFound: Compiled = { changed: undefined, findings: undefined, watchFiles: [], dependencies: [] }
/** For a module that was skipped. It gets no cache entry. */
const quiet: Compiled = { ...nothingFound }

/** The hooks of one module graph in Rollup or Rolldown, through any number of rebuilds. */
export class GraphBuild {
  readonly resolver: RollupResolver = new RollupResolver()
  /** For Rollup alone: its plugin has to stand after all others. */
  readonly deadUses: DeadUses = new DeadUses()
  readonly #settings: GraphSettings
  readonly #results: ResultCache<Compiled> | undefined
  #hasRun = false
  /** A build that is watched, or was given a cache, has to know what each result rests on. */
  #skipsQuietModules = false
  #platform: Platform | Promise<Platform> | undefined
  // Renewed for each build.
  #findings = new GraphFindings()
  #virtualModules = new VirtualModules()
  #cacheEntries: CacheEntries | undefined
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

  async #start(context: PluginContext, { platform, cache }: InputOptions): Promise<void> {
    const { project, isWatching, hasCache, hasTypeChecker, wantsMaps } = this.#settings
    if (platform) this.#platform ??= platform === 'browser' ? 'browser' : 'node'
    this.#skipsQuietModules = !isWatching && !cache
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
    if (hasCache) this.#cacheEntries = new CacheEntries(`${project.fingerprint} ${wantsMaps} ${hasTypeChecker}`)
  }

  #transformHook(stage: Stage): Extract<Plugin['transform'], { handler: unknown }> {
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
    if (!this.#skipping || isCompiled) return false
    return project.isKnownQuiet({ id, code, language, graph, environment, platform: this.#skipping.platform })
  }

  async #transform(context: TransformPluginContext, stage: Stage, module: PassedModule): Promise<TransformResult> {
    const { project, isWatching } = this.#settings
    const { id, code } = module
    if (stage === 'source') this.#virtualModules.noteTransform(id, code)
    const result = project.codeFilter.test(code) ? await this.#reuseOrCompile(context, module) : nothingFound
    if (result === quiet) return null
    const { changed, findings, watchFiles, dependencies } = result
    this.#findings.add(id, module, findings)
    if (changed) this.deadUses.noteChanged(id)
    if (isWatching) for (const file of watchFiles) context.addWatchFile(file)

    const entry = this.#cacheEntries?.create(findings, dependencies)
    if (!entry) return changed ?? null
    return { meta: { [metaKeys[stage]]: { ...entry, platform: await this.#platformIn(context) } }, ...changed }
  }

  /** Code that another plugin has changed is never cached: its positions also depend on that plugin's source map. */
  #reuseOrCompile(context: TransformPluginContext, module: PassedModule): Promise<Compiled> {
    const compile = (): Promise<Compiled> => this.#compile(context, module)
    return this.#results && isAsWritten(module) ? this.#results.reuseOr(module.id, module.code, compile) : compile()
  }

  async #compile(context: TransformPluginContext, module: PassedModule): Promise<Compiled> {
    const { project, graph, environment, wantsMaps, hasCache } = this.#settings
    const resolve = this.#resolveIn(context)
    const request = requestFor(context, module, {
      resolve: this.#results?.recording(resolve) ?? resolve,
      shortcuts: this.#quickResolverIn(context),
      read: virtualId => this.#virtualModules.read(context, virtualId),
      onRead: (id, text) => (this.#cacheEntries ?? this.#results)?.noteRead(id, text),
    })
    // The second pass over a component finds its positions through the map of the first.
    const needsMap = wantsMaps || module.language === 'component'
    const platform = await this.#platformIn(context)
    const isOneOff = this.#skipsQuietModules && !hasCache
    Object.assign(request, { graph, platform, environment, needsMap, isOneOff })
    if (this.#skipsQuietModules) this.#skipping ??= { platform }
    if (this.#skipsQuietModules && (await project.isQuiet(request))) return quiet
    const result = await project.transform({ ...request, original: originalOf(module) })
    const { output, findings, watchFiles, dependencies } = this.#findings.review(module, result)
    const changed = output && { code: output.code, map: needsMap ? output.map(module.id) : null }
    return { changed, findings, watchFiles, dependencies }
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
    return this.#skipsQuietModules && !process.env.LOGSHAKE_COMPILE_ALL
      ? this.#settings.quickResolver?.(context)
      : undefined
  }

  /** Takes a cached module's findings over, if its verdicts still hold. */
  async #reuse(context: PluginContext, id: string, meta: CustomPluginOptions): Promise<boolean> {
    const platform = await this.#platformIn(context)
    return stages.every(stage => {
      const pass = passFor(stage, id, this.#settings.hasTypeChecker)
      const entry = meta[metaKeys[stage]] as (CacheEntry & { platform?: Platform }) | undefined
      if (!pass) return true
      if (!this.#cacheEntries?.isFresh(entry) || entry.platform !== platform) return false
      this.#findings.add(id, pass, entry.findings)
      return true
    })
  }
}

/** Without a config file, the names that a new one can have. */
function configWatchFiles(project: Project): readonly string[] {
  return project.configFiles.length > 0 ? project.configFiles : configPathsIn(project.root)
}
