import type { Findings } from '../../../compiler/dist/index.js'
import { configPathsIn } from '../config/find.js'
import type { Project, Transformed } from '../core/project.js'
import { CacheEntries, type CacheEntry } from './cache.js'
import { Ledger } from './ledger.js'
import { idFilters, type Pass, passFor, requestFor, type Stage } from './passes.js'
import { markPureExternals, purePackagesHook } from './pure.js'
import { Resolver } from './resolve.js'
import type { Context, Hooks, Meta, TransformContext, TransformOptions, TransformResult } from './types.js'
import { VirtualModules } from './virtual.js'

export interface BuildSettings {
  project: Project
  graph: string
  wantsMaps: boolean
  /** The config can then change, which a native filter cannot follow. */
  isWatching: boolean
  /** Rollup, which keeps transformed modules from build to build. */
  hasCache: boolean
  onEnd(context: Context, findings: Findings[], hasFailed: boolean): void | Promise<void>
}

const metaKeys: Record<Stage, string> = { source: 'logshake', compiled: 'logshake:compiled' }
const stages = ['source', 'compiled'] as const
const nothingFound: Transformed = { output: undefined, findings: undefined, watchFiles: [], dependencies: [] }

/** The hooks of one module graph in Rollup or Rolldown, through any number of rebuilds. */
export class Build {
  readonly resolver = new Resolver()
  readonly #settings: BuildSettings
  #hasRun = false
  // Renewed for each build.
  #ledger = new Ledger()
  #virtualModules = new VirtualModules()
  #cacheEntries: CacheEntries | undefined

  constructor(settings: BuildSettings) {
    this.#settings = settings
  }

  /** To stand before all other plugins. */
  sourcePlugin(): Hooks {
    const { project, isWatching, hasCache, onEnd } = this.#settings
    const start = (context: Context): Promise<void> => this.#start(context)
    const end = (context: Context, error: unknown): unknown => onEnd(context, this.#ledger.all(), !!error)
    const resolveId = purePackagesHook(project, isWatching)
    return {
      name: 'logshake',
      buildStart(this: Context) {
        return start(this)
      },
      ...(resolveId && { resolveId }),
      ...(hasCache && {
        shouldTransformCachedModule: {
          order: 'pre',
          handler: ({ id, meta }: { id: string; meta: Meta }) => (this.#reuse(id, meta) ? null : true),
        },
      }),
      transform: { order: 'pre', ...this.#transformHook('source') },
      // Rolldown's incremental builds have no other notice of a change.
      ...(isWatching && {
        watchChange: (file: string) => (project.isConfigFile(file) ? undefined : project.invalidate(file)),
      }),
      buildEnd(this: Context, error: unknown) {
        if (!error) markPureExternals(this, project)
        return end(this, error)
      },
    }
  }

  /** To stand after the frameworks' plugins. */
  compiledPlugin(order: 'post' | null): Hooks {
    return { name: 'logshake:components', transform: { order, ...this.#transformHook('compiled') } }
  }

  async #start(context: Context): Promise<void> {
    const { project, isWatching, hasCache, wantsMaps } = this.#settings
    this.#ledger = new Ledger()
    this.#virtualModules = new VirtualModules()
    try {
      if (this.#hasRun) await project.reload()
    } finally {
      this.#hasRun = true
      // Also when the config is bad, so that mending it starts a build.
      if (isWatching) for (const file of configWatchFiles(project)) context.addWatchFile(file)
    }
    if (hasCache) this.#cacheEntries = new CacheEntries(`${project.fingerprint} ${wantsMaps}`)
  }

  #transformHook(stage: Stage): object {
    const { project, isWatching, hasCache } = this.#settings
    const transform = this.#transform.bind(this)
    return {
      // Every cached module needs an entry, also one that only another config would change.
      filter: { id: idFilters[stage], ...(!isWatching && !hasCache && { code: project.codeFilter }) },
      handler(this: TransformContext, code: string, id: string, options?: TransformOptions) {
        const pass = passFor(stage, id, options?.moduleType)
        return pass ? transform(this, stage, { ...pass, id, code }) : null
      },
    }
  }

  async #transform(
    context: TransformContext,
    stage: Stage,
    module: Pass & { id: string; code: string },
  ): Promise<TransformResult | null> {
    const { project, graph, wantsMaps, isWatching } = this.#settings
    const { id, code } = module
    if (stage === 'source') this.#virtualModules.noteTransform(id, code)
    const request = requestFor(context, module, {
      resolve: (specifier, importer, kind) => this.resolver.resolve(context, specifier, importer, kind),
      read: virtualId => this.#virtualModules.read(context, virtualId),
    })
    const result = project.codeFilter.test(code) ? await project.transform({ ...request, graph }) : nothingFound
    const { output, findings, watchFiles, dependencies } = this.#ledger.review(module, result)
    this.#ledger.add(id, module, findings)
    if (isWatching) for (const file of watchFiles) context.addWatchFile(file)

    const entry = this.#cacheEntries?.create(findings, dependencies)
    const meta = entry && { meta: { [metaKeys[stage]]: entry } }
    if (!output) return meta ?? null
    // The second pass over a component finds its positions through the map of the first.
    const map = wantsMaps || module.language === 'component' ? output.map(id) : null
    return { code: output.code, map, ...meta }
  }

  /** Takes a cached module's findings over, if its verdicts still hold. */
  #reuse(id: string, meta: Meta): boolean {
    return stages.every(stage => {
      const pass = passFor(stage, id)
      const entry = meta[metaKeys[stage]] as CacheEntry | undefined
      if (!pass) return true
      if (!this.#cacheEntries?.isFresh(entry)) return false
      this.#ledger.add(id, pass, entry.findings)
      return true
    })
  }
}

/** Without a config file, the names that a new one can have. */
function configWatchFiles(project: Project): readonly string[] {
  return project.configFiles.length > 0 ? project.configFiles : configPathsIn(project.root)
}
