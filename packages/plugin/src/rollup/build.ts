import type { Findings, Platform } from '@logshake/compiler'
import { configPathsIn } from '../config/find.js'
import { probePlatform } from '../core/platform.js'
import type { Project, Transformed } from '../core/project.js'
import { CacheEntries, type CacheEntry } from './cache.js'
import { DeadUses } from './dead-uses.js'
import { EarlierResults, type Resolve } from './earlier.js'
import { Ledger } from './ledger.js'
import { idFilterFor, isAsWritten, type PassedModule, passFor, requestFor, type Stage } from './passes.js'
import { markPureExternals, purePackagesHook } from './pure.js'
import { Resolver } from './resolve.js'
import type {
  Context,
  Hooks,
  InputOptions,
  Meta,
  TransformContext,
  TransformOptions,
  TransformResult,
} from './types.js'
import { VirtualModules } from './virtual.js'

export interface BuildSettings {
  project: Project
  graph: string
  /** Default: Rolldown's option, or what Rollup's resolver shows. */
  platform: Platform | undefined
  hasTypeChecker: boolean
  wantsMaps: boolean
  /** The config can then change, which a native filter cannot follow. */
  isWatching: boolean
  /** Rollup, which keeps transformed modules from build to build. */
  hasCache: boolean
  onEnd(context: Context, findings: Findings[], hasFailed: boolean): void | Promise<void>
}

type Compiled = Omit<Transformed, 'output'> & { changed: TransformResult | undefined }

const metaKeys: Record<Stage, string> = { source: 'logshake', compiled: 'logshake:compiled' }
const stages = ['source', 'compiled'] as const
const nothingFound: Compiled = { changed: undefined, findings: undefined, watchFiles: [], dependencies: [] }

/** The hooks of one module graph in Rollup or Rolldown, through any number of rebuilds. */
export class Build {
  readonly resolver: Resolver = new Resolver()
  /** For Rollup alone: its plugin has to stand after all others. */
  readonly deadUses: DeadUses = new DeadUses()
  readonly #settings: BuildSettings
  readonly #earlier: EarlierResults<Compiled> | undefined
  #hasRun = false
  #platform: Platform | Promise<Platform> | undefined
  // Renewed for each build.
  #ledger = new Ledger()
  #virtualModules = new VirtualModules()
  #cacheEntries: CacheEntries | undefined

  constructor(settings: BuildSettings) {
    this.#settings = settings
    this.#platform = settings.platform
    this.#earlier = settings.isWatching && !settings.hasCache ? new EarlierResults() : undefined
  }

  /** To stand before all other plugins. */
  sourcePlugin(): Hooks {
    const { project, isWatching, hasCache, onEnd } = this.#settings
    const start = this.#start.bind(this)
    const reuse = this.#reuse.bind(this)
    const end = (context: Context, error: unknown): unknown => onEnd(context, this.#ledger.all(), !!error)
    const resolveId = purePackagesHook(project, isWatching)
    return {
      name: 'logshake',
      buildStart(this: Context, input: InputOptions) {
        return start(this, input)
      },
      ...(resolveId && { resolveId }),
      ...(hasCache && {
        shouldTransformCachedModule: {
          order: 'pre',
          async handler(this: Context, { id, meta }: { id: string; meta: Meta }) {
            return (await reuse(this, id, meta)) ? null : true
          },
        },
      }),
      transform: { order: 'pre', ...this.#transformHook('source') },
      // Rolldown's incremental builds have no other notice of a change.
      ...(isWatching && {
        watchChange: (file: string) => {
          this.#earlier?.suspend()
          return project.isConfigFile(file) ? undefined : project.invalidate(file)
        },
      }),
      buildEnd(this: Context, error: unknown) {
        if (!error) markPureExternals(this, project)
        return end(this, error)
      },
    }
  }

  /** To stand after the frameworks' plugins. */
  compiledPlugin(order: 'post' | null): Hooks {
    const start = (context: Context): unknown =>
      this.#earlier?.startBuild(this.#settings.project.fingerprint, this.#resolveIn(context))
    return {
      name: 'logshake:components',
      // Last, when the other plugins are ready to resolve imports.
      buildStart: {
        order: 'post',
        handler(this: Context) {
          return start(this)
        },
      },
      transform: { order, ...this.#transformHook('compiled') },
    }
  }

  async #start(context: Context, { platform }: InputOptions): Promise<void> {
    const { project, isWatching, hasCache, hasTypeChecker, wantsMaps } = this.#settings
    if (platform) this.#platform ??= platform === 'browser' ? 'browser' : 'node'
    this.#earlier?.suspend()
    this.#ledger = new Ledger()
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

  #transformHook(stage: Stage): object {
    const { project, isWatching, hasCache, hasTypeChecker } = this.#settings
    const transform = this.#transform.bind(this)
    return {
      // Every cached module needs an entry, also one that only another config would change.
      filter: { id: idFilterFor(stage, hasTypeChecker), ...(!isWatching && !hasCache && { code: project.codeFilter }) },
      handler(this: TransformContext, code: string, id: string, options?: TransformOptions) {
        const pass = passFor(stage, id, hasTypeChecker, options?.moduleType)
        return pass ? transform(this, stage, { ...pass, id, code }) : null
      },
    }
  }

  async #transform(context: TransformContext, stage: Stage, module: PassedModule): Promise<TransformResult | null> {
    const { project, isWatching } = this.#settings
    const { id, code } = module
    if (stage === 'source') this.#virtualModules.noteTransform(id, code)
    const result = project.codeFilter.test(code) ? await this.#reuseOrCompile(context, module) : nothingFound
    const { changed, findings, watchFiles, dependencies } = result
    this.#ledger.add(id, module, findings)
    if (changed) this.deadUses.noteChanged(id)
    if (isWatching) for (const file of watchFiles) context.addWatchFile(file)

    const entry = this.#cacheEntries?.create(findings, dependencies)
    if (!entry) return changed ?? null
    return { meta: { [metaKeys[stage]]: { ...entry, platform: await this.#platformIn(context) } }, ...changed }
  }

  /** Findings in code that another plugin has changed also rest on that plugin's map, so they are not kept. */
  #reuseOrCompile(context: TransformContext, module: PassedModule): Promise<Compiled> {
    const compile = (): Promise<Compiled> => this.#compile(context, module)
    return this.#earlier && isAsWritten(module) ? this.#earlier.reuseOr(module.id, module.code, compile) : compile()
  }

  async #compile(context: TransformContext, module: PassedModule): Promise<Compiled> {
    const { project, graph, wantsMaps } = this.#settings
    const resolve = this.#resolveIn(context)
    const request = requestFor(context, module, {
      resolve: this.#earlier?.noting(resolve) ?? resolve,
      read: virtualId => this.#virtualModules.read(context, virtualId),
      onRead: (id, text) => (this.#cacheEntries ?? this.#earlier)?.noteRead(id, text),
    })
    // The second pass over a component finds its positions through the map of the first.
    const needsMap = wantsMaps || module.language === 'component'
    const platform = await this.#platformIn(context)
    const result = await project.transform({ graph, platform, needsMap, ...request })
    const { output, findings, watchFiles, dependencies } = this.#ledger.review(module, result)
    const changed = output && { code: output.code, map: needsMap ? output.map(module.id) : null }
    return { changed, findings, watchFiles, dependencies }
  }

  /** Not at the start of a build, when the plugins that resolve are not ready. */
  #platformIn(context: Context): Platform | Promise<Platform> | undefined {
    if (!this.#settings.project.needsPlatform) return undefined
    return (this.#platform ??= probePlatform(this.#resolveIn(context)))
  }

  #resolveIn(context: Context): Resolve {
    return (specifier, importer, kind) => this.resolver.resolve(context, specifier, importer, kind)
  }

  /** Takes a cached module's findings over, if its verdicts still hold. */
  async #reuse(context: Context, id: string, meta: Meta): Promise<boolean> {
    const platform = await this.#platformIn(context)
    return stages.every(stage => {
      const pass = passFor(stage, id, this.#settings.hasTypeChecker)
      const entry = meta[metaKeys[stage]] as (CacheEntry & { platform?: Platform }) | undefined
      if (!pass) return true
      if (!this.#cacheEntries?.isFresh(entry) || entry.platform !== platform) return false
      this.#ledger.add(id, pass, entry.findings)
      return true
    })
  }
}

/** Without a config file, the names that a new one can have. */
function configWatchFiles(project: Project): readonly string[] {
  return project.configFiles.length > 0 ? project.configFiles : configPathsIn(project.root)
}
