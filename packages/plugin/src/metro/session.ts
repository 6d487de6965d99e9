import { pathFrom } from '../config/paths.js'
import type { Project } from '../core/project.js'
import type { Transformed } from '../core/transform.js'
import type { BuildFacts } from '../output/build.js'
import { hasRemovedText } from '../output/texts.js'
import { areCurrent, hashOf } from './inputs.js'
import { MetroResolver } from './resolver.js'
import {
  type Inputs,
  type ModuleOutput,
  type Note,
  openFor,
  type Resolution,
  type Setup,
  type Target,
} from './setup.js'

const sessions = new WeakMap<Setup, Map<string, Promise<MetroSession>>>()

const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file)

/** Compiles the files of one target. Metro does not tell a transformer what changed, so each result is checked. */
export class MetroSession {
  readonly #project: Project
  readonly #target: Target
  readonly #resolver: MetroResolver
  /** What the compiler has been told, by file. */
  readonly #hashes = new Map<string, string>()
  readonly #resolutions = new Map<string, Resolution[]>()

  private constructor(project: Project, setup: Setup, target: Target) {
    this.#project = project
    this.#target = target
    this.#resolver = new MetroResolver(setup, target)
  }

  static for(setup: Setup, target: Target): Promise<MetroSession> {
    const byTarget = sessions.get(setup) ?? new Map<string, Promise<MetroSession>>()
    const key = JSON.stringify(target)
    const session = byTarget.get(key) ?? openFor(setup, target.dev).then(one => new MetroSession(one, setup, target))
    sessions.set(setup, byTarget.set(key, session))
    // A bad config is read again, in case it has been mended.
    session.catch(() => byTarget.delete(key))
    return session
  }

  isCurrent({ fingerprint, inputs }: Note): boolean {
    return fingerprint === this.#project.fingerprint && areCurrent(inputs, this.#project.root, this.#resolver)
  }

  async compile(file: string, code: string): Promise<{ output: Transformed['output']; note: Note }> {
    const first = await this.#compile(file, code)
    if (this.isCurrent(first.note)) return first
    this.#project.forgetModules()
    this.#resolver.forget()
    this.#resolutions.clear()
    return this.#compile(file, code)
  }

  /** Looks for the file's removed calls in what the project's transformer made of it, and corrects the note. */
  async check(file: string, { findings }: Note, outputs: ModuleOutput[]): Promise<void> {
    if (!findings || !hasRemovedText([findings])) return
    const { checkBuild } = await import('../output/build.js')
    const { platform, isServer } = this.#target
    const facts: BuildFacts = isServer
      ? { findings: [findings], ids: [file], platform: 'node' }
      : { findings: [findings], ids: [file], platform: 'browser', environment: platform }
    const files = outputs.map(({ data }) => ({ path: findings.file, text: data.code ?? '', isChunk: true }))
    // The places are those in the transformer's output, which nobody sees.
    const shipped = (await checkBuild(this.#project, facts, files)).map(one => ({ ...one, line: 0, column: 0 }))
    findings.diagnostics = [...findings.diagnostics, ...shipped]
  }

  async #compile(file: string, code: string): Promise<{ output: Transformed['output']; note: Note }> {
    const { root, fingerprint } = this.#project
    const { platform, isServer } = this.#target
    const { output, findings, dependencies } = await this.#project.transform({
      id: file,
      code,
      isLastTool: true,
      needsMap: true,
      platform: isServer ? 'node' : 'browser',
      environment: isServer ? undefined : platform,
      onRead: (id, text) => this.#hashes.set(id, hashOf(text)),
      resolve: (specifier, importer, kind) => {
        const found = this.#resolver.resolve(specifier, importer, kind)
        const resolution: Resolution = [specifier, pathFrom(root, importer), kind, found ? pathFrom(root, found) : null]
        if (!isInstalled(importer))
          this.#resolutions.set(importer, [...(this.#resolutions.get(importer) ?? []), resolution])
        return found
      },
    })
    const inputs: Inputs = {
      texts: dependencies.filter(id => this.#hashes.has(id)).map(id => [pathFrom(root, id), this.#hashes.get(id)!]),
      resolutions: [file, ...dependencies].flatMap(id => this.#resolutions.get(id) ?? []),
    }
    return { output, note: { target: this.#target, fingerprint, inputs, findings } }
  }
}
