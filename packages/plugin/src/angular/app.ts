import type { Findings } from '@logshake/compiler'
import type { BuildOptions, Plugin } from 'esbuild'
import { openProject, type ProjectContext } from '../core/project.js'
import { toMessages } from '../esbuild/messages.js'
import { setUpEsbuild } from '../esbuild/plugin.js'
import type { Messages } from '../esbuild/types.js'
import { mapNotice } from '../report/map-notice.js'
import { isAngularCompiler } from './builder.js'
import { withWebWorkers } from './web-workers.js'

/** Angular sets no `NODE_ENV`. It defines `ngDevMode` when it optimizes scripts. */
const contextOf = ({ absWorkingDir = process.cwd(), define }: BuildOptions): ProjectContext => ({
  root: absWorkingDir,
  mode: define?.ngDevMode === 'false' ? 'production' : 'development',
})

/** Joins the builds of one app, such as browser, polyfills and server, for one summary and one report. */
export class AngularApp {
  readonly #findings = new Map<BuildOptions, Findings[]>()
  readonly #running = new Set<BuildOptions>()
  readonly #failed = new Set<BuildOptions>()

  get hasBuilds(): boolean {
    return this.#findings.size > 0
  }

  /** Changes the options in place, since Angular reads from them what its plugins set. `esbuild` is a file. */
  join(options: BuildOptions, esbuild: string): BuildOptions {
    if (this.#findings.has(options)) return options
    if (options.plugins!.some(({ name }) => name === 'logshake')) {
      throw new Error(
        'logshake/angular adds the plugin itself. Remove logshake() from the plugins, and move its options to logshake.config.mjs.',
      )
    }
    this.#start(options)
    const context = contextOf(options)
    const collect = (found: Findings): void => void this.#findings.get(options)!.push(found)
    const own: Plugin = {
      name: 'logshake',
      setup: async build => {
        await setUpEsbuild({}, build, { ...context, collect })
        build.onStart(() => this.#start(options))
        build.onEnd(({ errors }) => this.#end(options, errors.length > 0))
      },
    }
    const theirs = options.plugins!.map(plugin =>
      isAngularCompiler(plugin) ? withWebWorkers(plugin, { esbuild, context }, collect) : plugin,
    )
    options.plugins = [own, ...theirs]
    return options
  }

  #start(options: BuildOptions): void {
    this.#findings.set(options, [])
    this.#running.add(options)
    this.#failed.delete(options)
  }

  async #end(options: BuildOptions, hasFailed: boolean): Promise<Messages | undefined> {
    this.#running.delete(options)
    if (hasFailed) this.#failed.add(options)
    const context = contextOf(options)
    if (this.#running.size + this.#failed.size > 0 || context.mode === 'development') return undefined
    const project = await openProject({}, context)
    const findings = [...this.#findings.values()].flat()
    const { summary, diagnostics } = await project.finish(findings)
    const quotesSources = options.sourcemap && options.sourcesContent !== false
    const notice = quotesSources && mapNotice(project.config, findings, '"sourceMap": { "sourcesContent": false }')
    for (const line of [summary, notice]) if (line) process.stderr.write(`${line}\n`)
    return toMessages(diagnostics)
  }
}
