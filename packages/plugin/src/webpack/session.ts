import type { Platform } from '@logshake/compiler'
import type { Compiler } from 'webpack'
import type { Options } from '../config/options.js'
import { type ConfigFiles, configFilesAfter, configFilesOf } from '../watch/config-files.js'
import { affectsResolving, openProject, type Project } from '../core/project.js'
import type { Transformed } from '../core/transform.js'
import { hasPersistentCache } from './cache.js'
import { modeOf } from './loader.js'
import { platformOf } from './platform.js'
import { hashExternals } from './replaced.js'
import { WebpackResolver } from './resolve.js'
import { Rules } from './rules.js'
import { SkippedModules } from './skipped.js'
import type { LoaderContext } from './types.js'

const sessionKey = Symbol.for('logshake.session')
type Holder = { [sessionKey]?: WebpackSession }

/** What the plugin shares with its loaders, for one compiler and its children. */
export class WebpackSession {
  readonly rules: Rules
  readonly platform: Platform
  readonly resolver: WebpackResolver = new WebpackResolver()
  /** Absent if the cache outlives the process, since then nobody could tell it which results are outdated. */
  readonly skipped: SkippedModules | undefined
  /** By module, for the last pass. */
  readonly firstPasses: Map<string, Transformed> = new Map()
  /** Absent while the config is bad. */
  project: Project | undefined
  failure: unknown
  configFiles: ConfigFiles = { present: [], missing: [] }
  readonly #compiler: Compiler
  readonly #options: Options
  /** What the bundler's own config adds to the fingerprint. */
  readonly #surroundings: string

  constructor(compiler: Compiler, options: Options) {
    const holder = compiler as Holder
    if (holder[sessionKey]) throw new Error('logshake is in the list of plugins twice. Remove one of them.')
    holder[sessionKey] = this
    this.#compiler = compiler
    this.#options = options
    this.platform = platformOf(compiler)
    this.#surroundings = `${this.platform} ${compiler.options.name} ${hashExternals(compiler)}`
    this.skipped = hasPersistentCache(compiler) ? undefined : new SkippedModules(compiler)
    this.rules = new Rules(compiler.options.module.rules)
  }

  /** Absent in a worker of thread-loader. */
  static of(context: LoaderContext): WebpackSession | undefined {
    return (context._compiler?.root as Holder | undefined)?.[sessionKey]
  }

  get fingerprint(): string {
    return `${this.project?.fingerprint ?? 'bad config'} ${this.#surroundings}`
  }

  /** Prepares a build. Without the files that changed, the config is read again. Never rejects. */
  async start(changed: string[] = []): Promise<void> {
    this.firstPasses.clear()
    const { project } = this
    const keepsConfig = project && changed.length > 0 && !changed.some(file => project.isConfigFile(file))
    await (keepsConfig ? this.#takeChanges(project, changed) : this.#open())
    if (this.project) await this.skipped?.markOutdated(this.project)
  }

  async #takeChanges(project: Project, changed: string[]): Promise<void> {
    const edits = this.skipped?.editsAmong(changed)
    if (edits?.every(file => !affectsResolving(file)) && !this.resolver.hasMoves()) {
      for (const file of edits) await project.invalidate(file, 'edit')
    } else {
      this.resolver.startOver(this.#compiler)
      project.forgetModules()
    }
  }

  async #open(): Promise<void> {
    this.resolver.startOver(this.#compiler)
    const { context: root, options } = this.#compiler
    try {
      this.project = await openProject(this.#options, { root, mode: modeOf(options.mode ?? 'production') })
      this.configFiles = configFilesOf(this.#options, root, this.project.configFiles)
      this.rules.markPure(this.project.purePackages)
    } catch (error) {
      this.project = undefined
      this.failure = error
      this.configFiles = configFilesAfter(error, root, this.configFiles)
    }
  }
}
