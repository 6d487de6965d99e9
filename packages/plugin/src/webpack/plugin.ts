import type { Findings } from '@logshake/compiler'
import type * as Rspack from '@rspack/core'
import type { Compilation, Compiler, Module } from 'webpack'
import type { Options } from '../config/options.js'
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
    hooks.failed.tap(name, () => this.#running.delete(compiler))
    hooks.shutdown?.tap(name, () => this.#findings.delete(compiler))
    hooks.compilation.tap(name, compilation => {
      if (!session) throw new Error('logshake needs a compiler that is started with run or watch.')
      compilation.valueCacheVersions?.set(fingerprintKey, session.fingerprint)
      compilation.hooks.finishModules.tapPromise(name, modules => this.#finish(compilation, session!, modules))
    })
  }

  /** Findings are read from the modules, since no loader runs for those that come from a cache. */
  async #finish(
    compilation: Compilation,
    { project, failure }: WebpackSession,
    modules: Iterable<Module>,
  ): Promise<void> {
    const { root } = compilation.compiler
    const own = Array.from(modules, module => (module.buildInfo as OwnBuildInfo | undefined)?.logshake).filter(
      found => found !== undefined,
    )
    const diagnostics = own.flatMap(found => found.diagnostics)
    addDiagnostics(compilation, diagnostics)
    this.#findings.set(root, [...(this.#findings.get(root) ?? []), ...own])
    if (compilation.compiler !== root) return

    this.#running.delete(root)
    if (!project) return addMessage(compilation, 'error', failure instanceof Error ? failure.message : String(failure))
    if (this.#running.size > 0) return
    const finished = await project.finish([...this.#findings.values()].flat())
    addDiagnostics(compilation, finished.diagnostics)
    if (finished.summary) this.#print(finished.summary, root)
  }
}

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
