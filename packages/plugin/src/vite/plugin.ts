import type { Plugin, ResolvedConfig } from 'vite'
import type { Options } from '../config/options.js'
import { findAutoImporter } from '../core/auto-imports.js'
import { openProject, type Project, type ProjectContext } from '../core/project.js'
import type { Stage } from '../rollup/passes.js'
import { isRolldown as isRolldownContext } from '../rollup/rolldown.js'
import { startThreadEarly } from '../skim/thread.js'
import { buildHooks } from './build.js'
import { DevServer } from './dev.js'
import { joinPrebundling } from './prebundle.js'
import { joinPrerendering } from './prerendered.js'
import type { ConfigWithWorkers, PartialEnvironment, StagePlugins } from './types.js'

/** What belongs to one resolved config. A plugin object can meet several: restarts, environments, workers. */
interface ViteSession {
  project: Project
  devServer: DevServer
  hooks: Map<string, StagePlugins>
}

/**
 * unplugin's `vite`. It stands here so that `logshake/vite` loads neither unplugin, which would hand these plugins on as
 * they are, nor the other bundlers' code: a quarter of the time that the import takes.
 */
export const logshakeForVite = (options: Options = {}): Plugin[] => vitePlugins(options)

/** Two plugins, one for each stage. Each environment replaces them with hooks of its own. */
export function vitePlugins(options: Options, framework?: ProjectContext): Plugin[] {
  const sessions = new WeakMap<ResolvedConfig, ViteSession>()
  let isRolldown = false

  async function sessionFor(config: ConfigWithWorkers): Promise<ViteSession> {
    let session = sessions.get(config)
    if (!session) {
      const main = config.mainConfig && sessions.get(config.mainConfig)
      const expectsMocks = config.plugins.some(({ name }) => name.startsWith('vitest:'))
      const autoImporter = findAutoImporter(config.plugins)
      const project =
        main?.project ??
        (await openProject(options, { root: config.root, mode: config.mode, expectsMocks, autoImporter, ...framework }))
      sessions.set(config, (session = { project, devServer: new DevServer(project, config), hooks: new Map() }))
    }
    return session
  }

  async function configResolved(this: { meta?: object } | void, config: ConfigWithWorkers): Promise<void> {
    isRolldown = isRolldownContext({ meta: this?.meta ?? {} })
    const { project } = await sessionFor(config)
    if (config.mainConfig) return
    if (config.command === 'build') return project.config.settings.strict ? joinPrerendering(config) : undefined
    // Vite restarts when one of these changes, which also bundles the dependencies again.
    config.configFileDependencies.push(...project.configFiles.map(file => file.replaceAll('\\', '/')))
    joinPrebundling(config, project, isRolldown)
  }

  async function hooksFor(environment: PartialEnvironment, stage: Stage): Promise<Plugin | Plugin[]> {
    const config: ConfigWithWorkers = environment.getTopLevelConfig()
    const session = await sessionFor(config)
    let hooks = session.hooks.get(environment.name)
    if (!hooks) {
      const isBundled = config.command === 'build' || environment.config.isBundled || config.mainConfig
      hooks = isBundled ? buildHooks(session.project, environment, isRolldown) : session.devServer.hooks()
      session.hooks.set(environment.name, hooks)
    }
    return hooks[stage] as Plugin | Plugin[]
  }

  function pluginPair(name: string, applies: (config: ResolvedConfig) => boolean): [Plugin, Plugin] {
    const at = (stage: Stage) => (environment: PartialEnvironment) =>
      applies(environment.getTopLevelConfig()) && hooksFor(environment, stage)
    return [
      { name, enforce: 'pre', configResolved, applyToEnvironment: at('source') },
      { name: `${name}:components`, enforce: 'post', applyToEnvironment: at('compiled') },
    ]
  }

  // Workers are built with `worker.plugins` only. If the user has listed logshake there, that one does the work.
  const forWorkers = pluginPair('logshake:worker', config => !config.plugins.some(({ name }) => name === 'logshake'))
  const [first, last] = pluginPair('logshake', () => true)
  first.config = (_, { command }) => {
    if (command === 'build') startThreadEarly()
    return { worker: { plugins: () => forWorkers } }
  }
  // This runs only where the plugin was not replaced.
  first.buildStart = refuseWrongPlace
  return [first, last]
}

function refuseWrongPlace(): never {
  throw new Error(
    "logshake/vite can only work in the top-level plugins of Vite 6 or later. Move it there, or import 'logshake/rollup'.",
  )
}
