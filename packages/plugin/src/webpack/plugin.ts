import type { Diagnostic, Findings } from '@logshake/compiler'
import type { Compilation, Compiler, Module } from 'webpack'
import type { Options } from '../config/options.js'
import { hasRemovedText } from '../output/texts.js'
import { mapNotice } from '../report/map-notice.js'
import { cacheVersionSetter } from './cache.js'
import { addDiagnostics, addMessage } from './messages.js'
import { findingsOf, fingerprintKey } from './passes.js'
import { WebpackSession } from './session.js'
import type { AnyCompiler } from './types.js'

const name = 'logshake'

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
  /** The modules of each compiler and its children, until its output is checked. */
  readonly #modules = new Map<Compiler, Module[]>()
  /** What the check of each compiler's output found. */
  readonly #shipping = new Map<Compiler, Diagnostic[]>()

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
      this.#modules.delete(compiler)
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
      if (compilation.compiler !== compiler || !session) return
      if (compiler.watchMode) session.skipped?.watchAll(compilation, session.resolver)
      await this.#check(compilation, session)
    })
    hooks.failed.tap(name, () => this.#running.delete(compiler))
    hooks.shutdown?.tap(name, () => this.#findings.delete(compiler))
    hooks.compilation.tap(name, compilation => {
      if (!session) throw new Error('logshake needs a compiler that is started with run or watch.')
      compilation.valueCacheVersions?.set(fingerprintKey, session.fingerprint)
      compilation.hooks.finishModules.tap(name, modules => this.#collect(compilation, [...modules]))
    })
  }

  /** Findings are read from the modules, since no loader runs for those that come from a cache. */
  #collect(compilation: Compilation, modules: Module[]): void {
    const { root } = compilation.compiler
    const own = modules.flatMap(findingsOf)
    const diagnostics = own.flatMap(found => found.diagnostics)
    addDiagnostics(compilation, diagnostics)
    this.#findings.set(root, [...(this.#findings.get(root) ?? []), ...own])
    this.#modules.set(root, [...(this.#modules.get(root) ?? []), ...modules])
  }

  /** A build ends only when its assets are known. */
  async #check(compilation: Compilation, session: WebpackSession): Promise<void> {
    const { compiler } = compilation
    const { project, platform } = session
    const findings = this.#findings.get(compiler) ?? []
    const modules = this.#modules.get(compiler) ?? []
    this.#modules.delete(compiler)
    if (project && (project.config.settings.strict || hasRemovedText(findings))) {
      const { checkAssets } = await import('./output.js')
      const diagnostics = await checkAssets(project, compilation, { findings, modules, platform })
      addDiagnostics(compilation, diagnostics)
      this.#shipping.set(compiler, diagnostics)
    }
    await this.#end(compilation, session)
  }

  async #end(compilation: Compilation, { project, failure, rules }: WebpackSession): Promise<void> {
    const root = compilation.compiler
    this.#running.delete(root)
    if (!project) return addMessage(compilation, 'error', failure instanceof Error ? failure.message : String(failure))
    if (this.#running.size > 0) return
    const shipping = [...this.#shipping.values()].flat()
    const finished = await project.finish([...this.#findings.values()].flat(), shipping)
    addDiagnostics(compilation, finished.diagnostics)
    // Angular silences the logger.
    const print: Print = rules.isAngular ? line => process.stderr.write(`${line}\n`) : this.#print
    if (finished.summary && !shipping.some(({ severity }) => severity === 'error')) print(finished.summary, root)
    const quoted = [...this.#findings].flatMap(([compiler, findings]) => (quotesSources(compiler) ? findings : []))
    const notice = mapNotice(project.config, quoted, "devtool: 'nosources-source-map'")
    if (notice) print(notice, root)
  }
}

const quotesSources = ({ options: { devtool } }: Compiler): boolean =>
  typeof devtool === 'string' && devtool.includes('source-map') && !devtool.includes('nosources')

/** The first releases of webpack 5 cannot make a module depend on a value, such as the fingerprint. */
const isEarlyWebpack = ({ rspack, webpack }: AnyCompiler): boolean =>
  !rspack && /^5\.[0-3]?\d\./.test(webpack?.version ?? '5.0.0')
