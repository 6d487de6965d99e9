import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import type { TransformPluginContext } from 'rollup'
import type {
  DevEnvironment,
  EnvironmentModuleNode,
  FSWatcher,
  HotUpdateOptions,
  Plugin,
  ResolvedConfig,
  Rolldown,
} from 'vite'
import type { Bundler } from '../core/host.js'
import { isAbsolutePath, parseId } from '../core/ids.js'
import type { Project } from '../core/project.js'
import { compilesAll } from '../core/skipping.js'
import { externalAnswer } from '../core/swapped.js'
import { GraphFindings } from '../rollup/findings.js'
import { raise } from '../rollup/outcome.js'
import { idFilterFor, originalOf, passFor, requestFor, type Stage } from '../rollup/passes.js'
import { hasTypeChecker } from '../rollup/type-checkers.js'
import type { Resolve } from '../watch/result-cache.js'
import { platformOf } from './platform.js'
import { ViteResolver } from './resolve.js'
import { ServedModules } from './served.js'
import type { StagePlugins } from './types.js'

type DevContext = TransformPluginContext & { environment: DevEnvironment }

/** Then no plugin of the dev server gets to resolve its imports. */
function isPrebundled({ depsOptimizer }: DevEnvironment, file: string): boolean {
  return !!depsOptimizer?.metadata.depInfoList.some(({ src }) => src === file)
}

/** The hooks of a dev server, which transforms each module when it is asked for. */
export class DevServer {
  readonly #project: Project
  readonly #config: ResolvedConfig
  readonly #served: ServedModules
  readonly #hasTypeChecker: boolean
  readonly #watched = new Set<string>()
  readonly #bundlers = new WeakMap<DevEnvironment, Bundler>()
  /** They remember the folders that they have listed, so they last until the next change. */
  readonly #resolvers = new Map<DevEnvironment, ViteResolver>()

  constructor(project: Project, config: ResolvedConfig) {
    this.#project = project
    this.#config = config
    this.#hasTypeChecker = hasTypeChecker(config.plugins)
    this.#served = new ServedModules(project)
  }

  /** For one environment. */
  hooks(): StagePlugins {
    const graphFindings = new GraphFindings()
    const transform = this.#transform.bind(this)
    const hotUpdate = this.#hotUpdate.bind(this)
    const transformHook = (stage: Stage): Extract<Plugin['transform'], { handler: unknown }> => ({
      filter: { id: idFilterFor(stage, this.#hasTypeChecker) },
      handler(code, id) {
        return transform(this as unknown as DevContext, graphFindings, stage, id, code)
      },
    })
    return {
      source: {
        name: 'logshake',
        transform: { order: 'pre', ...transformHook('source') },
        watchChange: (file: string, { event }: { event: string }) => {
          this.#resolvers.clear()
          return this.#served.noteChange(file, event === 'update')
        },
        hotUpdate: {
          // After the frameworks, which narrow the list down to the changed parts of the file.
          order: 'post',
          handler(update: HotUpdateOptions) {
            return hotUpdate(this.environment, update)
          },
        },
      },
      compiled: { name: 'logshake:components', transform: transformHook('compiled') },
    }
  }

  async #transform(
    context: DevContext,
    graphFindings: GraphFindings,
    stage: Stage,
    id: string,
    code: string,
  ): Promise<Rolldown.TransformResult> {
    const { environment } = context
    const pass = passFor(stage, id, this.#hasTypeChecker)
    // Pre-bundled dependencies went through the compiler when they were bundled.
    if (!pass || id.startsWith(`${this.#config.cacheDir}/deps`)) return null
    if (stage === 'source') await this.#served.noteText(environment, id, code)
    if (!this.#project.codeFilter.test(code)) return null

    let bundler = this.#bundlers.get(environment)
    if (!bundler) this.#bundlers.set(environment, (bundler = this.#bundlerFor(environment)))
    const request = {
      ...requestFor(context, { ...pass, id, code }, bundler),
      original: originalOf({ ...pass, id, code }),
      graph: environment.name,
      platform: platformOf(environment.config),
      environment: environment.name,
    }
    const result = await this.#served.transform(environment, id, request)
    const { output, findings, watchFiles } = graphFindings.review(pass, result)
    graphFindings.add(id, pass, findings)
    this.#watch(environment, watchFiles)
    // In development a framework hands every binding to the template through an object, which a build does not.
    const diagnostics = findings?.diagnostics.filter(found => !pass.isCompiled || found.code !== 'logger-escapes')
    raise(context, diagnostics ?? [])
    return output ? { code: output.code, map: output.map(parseId(id).name) } : null
  }

  #bundlerFor(environment: DevEnvironment): Bundler {
    const ask: Resolve = async (specifier, importer, kind) => {
      // As the dependency scanner asks: for the source, and without adding it to what is pre-bundled.
      const options = { scan: true, ...(kind === 'require' && { kind: 'require-call' as const }) }
      const resolved = await environment.pluginContainer.resolveId(specifier, importer, options)
      if (!resolved) return undefined
      if (resolved.external) return externalAnswer(specifier, resolved.id)
      const { name } = parseId(resolved.id)
      return environment.depsOptimizer?.metadata.depInfoList.find(({ file }) => file === name)?.src ?? resolved.id
    }
    const read: Bundler['read'] = id => this.#served.readVirtual(environment, id)
    if (compilesAll()) return { resolve: ask, read }

    // The look ahead reads all that an import leads to, also what Vite never loads and so would not watch.
    const watched = (id: string | undefined): string | undefined => {
      if (id && isAbsolutePath(id) && !id.includes('/node_modules/')) this.#watch(environment, [parseId(id).name])
      return id
    }
    const quick = (): ViteResolver => this.#resolverFor(environment)
    return {
      resolve: async (...question) => watched(await quick().resolve(ask, ...question)),
      shortcuts: {
        locate: (specifier, importer) => watched(quick().locate(specifier, importer)),
        isOrdinary: (specifier, importer) =>
          quick().isOrdinary(specifier) || (!quick().isAliased(specifier) && isPrebundled(environment, importer)),
      },
      loadsOnDemand: true,
      read,
    }
  }

  #resolverFor(environment: DevEnvironment): ViteResolver {
    let resolver = this.#resolvers.get(environment)
    if (!resolver)
      this.#resolvers.set(environment, (resolver = new ViteResolver(environment.config, environment.plugins)))
    return resolver
  }

  /** Not through `addWatchFile`, which would pass every edit of these files on to the module as a hot update. */
  #watch(environment: DevEnvironment, files: string[]): void {
    // Vite leaves it out of its types.
    const { watcher } = environment.pluginContainer as { watcher?: FSWatcher }
    for (const file of files) {
      if (file.startsWith(`${this.#config.root}/`) || this.#watched.has(file)) continue
      this.#watched.add(file)
      // Plugins also make up absolute paths.
      if (existsSync(file)) watcher?.add(file)
    }
  }

  #hotUpdate(
    environment: DevEnvironment,
    { type, file, modules, server }: HotUpdateOptions,
  ): EnvironmentModuleNode[] | undefined {
    const isNewConfig =
      type === 'create' && posix.dirname(file) === this.#config.root && this.#project.isConfigFile(file)
    if (isNewConfig && environment.name === 'client') {
      server.restart().catch((error: Error) => this.#config.logger.error(error.message))
    }
    const outdated = this.#served.takeOutdated(environment)
    return outdated.length > 0 ? [...new Set([...modules, ...outdated])] : undefined
  }
}
