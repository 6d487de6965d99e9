import type { Findings } from '../../../compiler/dist/index.js'
import type { Options } from '../config/options.js'
import { openProject, type Project } from '../core/project.js'
import { Build } from '../rollup/build.js'
import { endBuild } from '../rollup/outcome.js'
import type { Stage } from '../rollup/passes.js'
import type { Context, Hooks, InputOptions, Plugin } from '../rollup/types.js'
import { DevServer } from './dev.js'
import { joinPrebundling } from './prebundle.js'
import type { Environment, ResolvedConfig } from './types.js'

/** What belongs to one resolved config. A plugin object can meet several: restarts, environments, workers. */
interface Session {
  project: Project
  isRolldown: boolean
  devServer: DevServer
  hooks: Map<string, Record<Stage, Hooks>>
}

/** The findings of each worker, for the main build to report. Shared, as a worker can have a plugin of its own. */
const workerFindings = new WeakMap<ResolvedConfig, Map<string, Findings[]>>()

export function vitePlugins(options: Options): Plugin[] {
  const sessions = new WeakMap<ResolvedConfig, Session>()
  /** The findings of each environment that has been built. They share one report file. */
  const built = new Map<string, { project: Project; findings: Findings[] }>()

  async function configResolved(this: Context | undefined, config: ResolvedConfig): Promise<void> {
    const project =
      (config.mainConfig && sessions.get(config.mainConfig)?.project) ??
      (await openProject(options, { root: config.root, mode: config.mode }))
    const isRolldown = !!this?.meta?.rolldownVersion
    sessions.set(config, { project, isRolldown, devServer: new DevServer(project, config), hooks: new Map() })
    if (config.command === 'build' || config.mainConfig) return
    // Vite restarts when one of these changes, which also bundles the dependencies again.
    config.configFileDependencies.push(...project.configFiles.map(file => file.replaceAll('\\', '/')))
    joinPrebundling(config, project, isRolldown)
  }

  function hooksFor(environment: Environment, stage: Stage): Hooks | false {
    const config = environment.getTopLevelConfig()
    const session = sessions.get(config)
    if (!session) return false
    let hooks = session.hooks.get(environment.name)
    if (!hooks) {
      const isBundled = config.command === 'build' || environment.config.isBundled || config.mainConfig
      hooks = isBundled ? buildHooks(session, environment) : session.devServer.hooks()
      session.hooks.set(environment.name, hooks)
    }
    return hooks[stage]
  }

  function buildHooks({ project, isRolldown }: Session, environment: Environment): Record<Stage, Hooks> {
    const config = environment.getTopLevelConfig()
    const { sourcemap, watch, rollupOptions } = environment.config.build
    const isServing = config.command === 'serve'
    const build = new Build({
      project,
      // A worker has plugins of its own, and so resolves in its own way. Its virtual modules differ too.
      graph: [environment.name, ...config.bundleChain].join(' '),
      wantsMaps: isServing || !!sourcemap || [rollupOptions?.output ?? []].flat().some(output => output.sourcemap),
      isWatching: isServing || !!watch,
      hasCache: !isRolldown && !config.mainConfig,
      onEnd: (context, findings, hasFailed) =>
        config.mainConfig
          ? void workersOf(config.mainConfig).set(config.bundleChain.join(' '), findings)
          : endEnvironment(context, environment, project, { findings, hasFailed }),
    })
    const bypass = { order: 'post', handler: (input: InputOptions) => build.resolver.bypassCommonjs(input) }
    return {
      source: { ...build.sourcePlugin(), ...(!isRolldown && { options: bypass }) },
      compiled: build.compiledPlugin(null),
    }
  }

  function endEnvironment(
    context: Context,
    environment: Environment,
    project: Project,
    own: { findings: Findings[]; hasFailed: boolean },
  ): Promise<void> {
    const findings = [own.findings, ...workersOf(environment.getTopLevelConfig()).values()].flat()
    built.delete(environment.name)
    const earlier = [...built.values()]
      .filter(other => other.project.root === project.root && other.project.fingerprint === project.fingerprint)
      .flatMap(other => other.findings)
    built.set(environment.name, { project, findings })
    return endBuild(context, project, { ...own, findings, earlier, print: line => environment.logger.info(line) })
  }

  function pluginPair(name: string, applies: (config: ResolvedConfig) => boolean): [Hooks, Hooks] {
    const at = (stage: Stage) => (environment: Environment) =>
      applies(environment.getTopLevelConfig()) && hooksFor(environment, stage)
    return [
      { name, enforce: 'pre', sharedDuringBuild: true, configResolved, applyToEnvironment: at('source') },
      { name: `${name}:components`, enforce: 'post', sharedDuringBuild: true, applyToEnvironment: at('compiled') },
    ]
  }

  // Workers are built with `worker.plugins` only. If the user has listed logshake there, that one does the work.
  const forWorkers = pluginPair('logshake:worker', config => !config.plugins.some(({ name }) => name === 'logshake'))
  const [first, last] = pluginPair('logshake', () => true)
  first.config = () => ({ worker: { plugins: () => forWorkers } })
  // Vite replaces the plugin with each environment's hooks, so this runs only where that did not happen.
  first.buildStart = refuseWrongPlace
  return [first, last]
}

function refuseWrongPlace(): never {
  throw new Error(
    "logshake/vite can only work in the top-level plugins of Vite 6 or later. Move it there, or import 'logshake/rollup'.",
  )
}

function workersOf(config: ResolvedConfig): Map<string, Findings[]> {
  let workers = workerFindings.get(config)
  if (!workers) workerFindings.set(config, (workers = new Map()))
  return workers
}
