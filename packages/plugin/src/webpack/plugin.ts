import type { Findings } from '@logshake/compiler'
import type * as Rspack from '@rspack/core'
import type { Compilation, Compiler, Module, NormalModule } from 'webpack'
import type { Options } from '../config/options.js'
import { mapNotice } from '../report/map-notice.js'
import { addDiagnostics, addMessage } from './messages.js'
import { fingerprintKey } from './passes.js'
import { WebpackSession } from './session.js'
import type { AnyCompiler, OwnBuildInfo } from './types.js'

const name = 'logshake'

type RspackCache = Rspack.Configuration['cache']

export type Print = (summary: string, compiler: Compiler) => void

// The logger puts our name in front.
const printToLogger: Print = (summary, compiler) =>
  compiler.getInfrastructureLogger(name).info(summary.replace(/^logshake: /, ''))

/** The plugin for webpack and Rspack. Compilers that share it, as client and server do, share a summary and a report. */
export class SharedPlugin {
  readonly #options: Options
  readonly #print: Print
  readonly #running = new Set<Compiler>()
  readonly #findings = new Map<Compiler, Findings[]>()
  /** Under `strict`, the files of each compiler's modules. */
  readonly #ids = new Map<Compiler, string[]>()
  /** The compilers whose output holds a removed call, which would make the summary untrue. */
  readonly #shipping = new Set<Compiler>()

  constructor(options: Options, print: Print = printToLogger) {
    this.#options = options
    this.#print = print
  }

  apply(compiler: Compiler): void {
    const { hooks } = compiler
    let session: WebpackSession | undefined
    let setVersion: ((fingerprint: string) => void) | undefined
    const start = async (changed?: string[]): Promise<WebpackSession> => {
      // Late, so that neither webpack's defaults nor plugins that copy rules, as Vue's does, take ours for the user's.
      session ??= new WebpackSession(compiler, this.#options)
      setVersion ??= cacheVersionSetter(compiler)
      this.#running.add(compiler)
      this.#findings.set(compiler, [])
      this.#ids.delete(compiler)
      this.#shipping.delete(compiler)
      await session.start(changed)
      setVersion(session.fingerprint)
      if (isEarlyWebpack(compiler)) session.rules.putInIdent(session.fingerprint)
      return session
    }
    hooks.beforeRun.tapPromise(name, async () => {
      const { project, failure } = await start()
      if (!project) throw failure
    })
    // A watcher does not survive a failing hook, so there a bad config is an error of the compilation.
    hooks.watchRun.tapPromise(name, async () => {
      await start([...(compiler.modifiedFiles ?? []), ...(compiler.removedFiles ?? [])])
    })
    hooks.afterCompile.tapPromise(name, async compilation => {
      if (compilation.compiler === compiler && session?.project?.config.settings.strict)
        await this.#check(compilation, session)
    })
    hooks.failed.tap(name, () => this.#running.delete(compiler))
    hooks.shutdown?.tap(name, () => this.#findings.delete(compiler))
    hooks.compilation.tap(name, compilation => {
      if (!session) throw new Error('logshake needs a compiler that is started with run or watch.')
      compilation.valueCacheVersions?.set(fingerprintKey, session.fingerprint)
      compilation.hooks.finishModules.tapPromise(name, modules => this.#finish(compilation, session!, modules))
    })
  }

  /** Findings are read from the modules, since no loader runs for those that come from a cache. */
  async #finish(compilation: Compilation, session: WebpackSession, modules: Iterable<Module>): Promise<void> {
    const { root } = compilation.compiler
    const own = Array.from(modules, module => (module.buildInfo as OwnBuildInfo | undefined)?.logshake).filter(
      found => found !== undefined,
    )
    const diagnostics = own.flatMap(found => found.diagnostics)
    addDiagnostics(compilation, diagnostics)
    this.#findings.set(root, [...(this.#findings.get(root) ?? []), ...own])
    if (session.project?.config.settings.strict) {
      // An asset is copied, not compiled.
      const ids = [...modules].flatMap(module =>
        module.type.startsWith('asset') ? [] : ((module as NormalModule).resource ?? []),
      )
      this.#ids.set(root, [...(this.#ids.get(root) ?? []), ...ids])
    } else if (compilation.compiler === root) await this.#end(compilation, session)
  }

  /** Under `strict`, a build ends only when its assets are known. */
  async #check(compilation: Compilation, session: WebpackSession): Promise<void> {
    const { compiler } = compilation
    const { checkAssets } = await import('./output.js')
    const diagnostics = await checkAssets(session.project!, compilation, {
      findings: this.#findings.get(compiler) ?? [],
      ids: this.#ids.get(compiler) ?? [],
      platform: session.platform,
      environment: compiler.options.name,
    })
    this.#ids.delete(compiler)
    addDiagnostics(compilation, diagnostics)
    if (diagnostics.some(({ severity }) => severity === 'error')) this.#shipping.add(compiler)
    await this.#end(compilation, session)
  }

  async #end(compilation: Compilation, { project, failure }: WebpackSession): Promise<void> {
    const root = compilation.compiler
    this.#running.delete(root)
    if (!project) return addMessage(compilation, 'error', failure instanceof Error ? failure.message : String(failure))
    if (this.#running.size > 0) return
    const finished = await project.finish([...this.#findings.values()].flat())
    addDiagnostics(compilation, finished.diagnostics)
    if (finished.summary && this.#shipping.size === 0) this.#print(finished.summary, root)
    const quoted = [...this.#findings].flatMap(([compiler, findings]) => (quotesSources(compiler) ? findings : []))
    const notice = mapNotice(project.config, quoted, "devtool: 'nosources-source-map'")
    if (notice) this.#print(notice, root)
  }
}

const quotesSources = ({ options: { devtool } }: Compiler): boolean =>
  typeof devtool === 'string' && devtool.includes('source-map') && !devtool.includes('nosources')

/** The first releases of webpack 5 cannot make a module depend on a value, such as the fingerprint. */
const isEarlyWebpack = ({ rspack, webpack }: AnyCompiler): boolean =>
  !rspack && /^5\.[0-3]?\d\./.test(webpack?.version ?? '5.0.0')

/**
 * Rspack opens its persistent cache at the first build, so the fingerprint can go into its version. webpack has
 * opened its own before a config can be read; there each module holds the fingerprint.
 */
function cacheVersionSetter({ options }: Compiler): (fingerprint: string) => void {
  // Rspack 1 has it under `experiments`.
  const cache = ([options.cache, (options.experiments as { cache?: unknown } | undefined)?.cache] as RspackCache[])
    .filter(one => typeof one === 'object')
    .find(one => one.type === 'persistent')
  const own = cache?.version ?? ''
  return fingerprint => {
    if (cache) cache.version = `${own} logshake ${fingerprint}`
  }
}
