import type { Findings } from '@logshake/compiler'
import type { InputOptions, PluginContext } from 'rollup'
import type { Environment, Plugin, ResolvedConfig } from 'vite'
import type { Project } from '../core/project.js'
import type { ReadAhead } from '../core/skipping.js'
import { GraphBuild } from '../rollup/build.js'
import { withNativeFilters } from '../rollup/native-filters.js'
import { endBuild } from '../rollup/outcome.js'
import { isIncremental } from '../rollup/rolldown.js'
import { hasTypeChecker } from '../rollup/type-checkers.js'
import { entryScripts } from './entries.js'
import { viteOutput } from './output.js'
import { platformOf } from './platform.js'
import { aliasedIn, ViteResolver } from './resolve.js'
import type { ConfigWithWorkers, PartialEnvironment, StagePlugins } from './types.js'

type WorkerBuild = { findings: Findings[]; ids: string[] }

/** The findings and modules of each worker, for the main build to report and check. */
const workerFindings = new WeakMap<ResolvedConfig, Map<string, WorkerBuild>>()

/**
 * The findings of each environment of the latest project, which share one report file. They are kept here because
 * frameworks load the config, and so make a new plugin, for each environment.
 */
let latest = { key: '', environments: new Map<string, Findings[]>() }

/** The hooks of an environment or a worker that is bundled. */
export function buildHooks(project: Project, environment: PartialEnvironment, isRolldown: boolean): StagePlugins {
  const { command, mainConfig, bundleChain = [], plugins, oxc }: ConfigWithWorkers = environment.getTopLevelConfig()
  const { sourcemap, watch, rollupOptions } = environment.config.build
  const isServing = command === 'serve'
  // Each worker is a build of its own, with other plugins and so another resolver.
  const graph = [environment.name, ...bundleChain].join(' ')
  let resolver: ViteResolver | undefined
  const output = isServing || mainConfig ? undefined : viteOutput(project, environment, isRolldown)
  const build = new GraphBuild({
    project,
    graph,
    platform: platformOf(environment.config),
    environment: environment.name,
    hasTypeChecker: hasTypeChecker(([plugins, rollupOptions?.plugins] as unknown[]).flat(Infinity)),
    wantsMaps: isServing || !!sourcemap || [rollupOptions?.output ?? []].flat().some(output => output.sourcemap),
    // React's plugin sets the last two, also for workers, which are built without it.
    compilesJavaScript: !!oxc && !!(oxc.include ?? oxc.jsxRefreshInclude ?? oxc.jsxRefreshExclude),
    isWatching: isServing || !!watch,
    hasCache: !isRolldown && !mainConfig,
    isIncremental: isServing || isIncremental(rollupOptions),
    quickResolver(context, finalPlugins) {
      if (resolver) return resolver
      const own = (context as { environment?: Environment }).environment?.plugins
      // Plugins that only the bundler knows can still be promises.
      if (!own || [rollupOptions?.plugins ?? []].flat().length > 0) return undefined
      return (resolver = new ViteResolver(environment.config, finalPlugins ?? (own as Plugin[])))
    },
    async onEnd(context: PluginContext, own: Findings[], hasFailed: boolean): Promise<void> {
      resolver = undefined
      const ids = isServing ? [] : [...context.getModuleIds()]
      if (mainConfig) return void workersOf(mainConfig).set(graph, { findings: own, ids })
      const builds = [{ findings: own, ids }, ...workersOf(environment.getTopLevelConfig()).values()]
      const findings = builds.flatMap(one => one.findings)
      const where = { platform: platformOf(environment.config), environment: environment.name }
      const log = (line: string): void => environment.logger.info(line)
      const earlier = shareFindings(project, environment.name, findings)
      const facts = { findings, ids: builds.flatMap(one => one.ids), ...where }
      const print = output?.hooks.afterModules(facts, log, earlier) ?? log
      await endBuild(context, project, { findings, earlier, hasFailed, print })
    },
  })
  const bypass = { order: 'post' as const, handler: (input: InputOptions) => build.resolver.bypassCommonjs(input) }
  const source = { ...build.sourcePlugin(), ...(!isRolldown && { options: bypass }) }
  const readAhead = (context: PluginContext, { input }: InputOptions): Promise<ReadAhead | undefined> =>
    build.readAhead(context, entryScripts(input, environment.config.root))
  const isOneOff = isRolldown && !isServing && !watch
  return {
    source: isOneOff ? withNativeFilters(source, project, aliasedIn(environment.config), readAhead) : source,
    compiled: [
      build.compiledPlugin(null),
      ...(isRolldown ? [] : [build.deadUses.plugin()]),
      ...(output?.plugins ?? []),
    ],
  }
}

function workersOf(config: ResolvedConfig): Map<string, WorkerBuild> {
  let workers = workerFindings.get(config)
  if (!workers) workerFindings.set(config, (workers = new Map()))
  return workers
}

/** Gives the findings of the project's other environments. */
function shareFindings(project: Project, environment: string, findings: Findings[]): Findings[] {
  const key = `${project.root} ${project.fingerprint}`
  if (latest.key !== key) latest = { key, environments: new Map() }
  latest.environments.set(environment, findings)
  return [...latest.environments].flatMap(([name, theirs]) => (name === environment ? [] : theirs))
}
