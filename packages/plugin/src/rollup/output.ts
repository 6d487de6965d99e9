import { join } from 'node:path'
import type { NormalizedOutputOptions, OutputBundle, Plugin, PluginContext } from 'rollup'
import { pathFrom } from '../config/paths.js'
import type { Project } from '../core/project.js'
import type { BuildFacts } from '../output/build.js'
import type { OutputFile } from '../output/check.js'
import { mayHoldCalls } from '../output/names.js'
import { mapNotice } from '../report/map-notice.js'
import { raise } from './outcome.js'

export interface OutputSettings {
  project: Project
  /** Where `sourcemapExcludeSources` stands in the bundler's config. */
  outputKey: string
  /** Files that ship and are not in the bundle. */
  copiedFiles?(): Promise<OutputFile[]>
  /** More is checked after the bundle, and `release` is called then. */
  checksLater?: boolean
}

/** A project with several environments or outputs hears of its maps once. */
const noticed = new WeakSet<Project>()

function filesOf(root: string, { dir, file }: NormalizedOutputOptions, bundle: OutputBundle): OutputFile[] {
  const folder = dir ?? (file ? join(file, '..') : root)
  return Object.values(bundle)
    .filter(({ type, fileName }) => type === 'chunk' || mayHoldCalls(fileName))
    .map(one => ({
      path: pathFrom(root, join(folder, one.fileName)),
      text: one.type === 'chunk' ? one.code : Buffer.from(one.source).toString(),
      isChunk: one.type === 'chunk',
    }))
}

/** What follows the transforms in Rollup, Rolldown and Vite: the notice about maps, and `strict`'s look at the output. */
export class OutputHooks {
  facts: BuildFacts | undefined
  readonly #settings: OutputSettings
  #print: (line: string) => void = () => {}
  #summary: string | undefined

  constructor(settings: OutputSettings) {
    this.#settings = settings
  }

  get isStrict(): boolean {
    return this.#settings.project.config.settings.strict
  }

  /** Gives the way to print the summary. Under `strict` that waits until the output has shown it to be true. */
  afterModules(facts: BuildFacts, print: (line: string) => void): (summary: string) => void {
    this.facts = facts
    this.#print = print
    this.#summary = undefined
    return this.isStrict ? summary => void (this.#summary = summary) : print
  }

  release(): void {
    if (this.#summary) this.#print(this.#summary)
    this.#summary = undefined
  }

  /** Rolldown copies the whole bundle for a `generateBundle`, so there is one only if `strict` is or can be on. */
  plugin(isWatching: boolean): Plugin {
    const check = this.#check.bind(this)
    const generateBundle: Plugin['generateBundle'] = {
      order: 'post',
      handler(output, bundle) {
        return check(this, output, bundle)
      },
    }
    return {
      name: 'logshake:output',
      renderStart: output => this.#notice(output),
      ...((this.isStrict || isWatching) && { generateBundle }),
    }
  }

  #notice({ sourcemap, sourcemapExcludeSources }: NormalizedOutputOptions): void {
    const { project, outputKey } = this.#settings
    if (!sourcemap || sourcemapExcludeSources || !this.facts || noticed.has(project)) return
    const notice = mapNotice(project.config, this.facts.findings, `${outputKey}.sourcemapExcludeSources: true`)
    if (!notice) return
    noticed.add(project)
    this.#print(notice)
  }

  async #check(context: PluginContext, output: NormalizedOutputOptions, bundle: OutputBundle): Promise<void> {
    const { project, copiedFiles, checksLater } = this.#settings
    if (!this.isStrict || !this.facts) return
    const { checkBuild } = await import('../output/build.js')
    const files = [...filesOf(project.root, output, bundle), ...((await copiedFiles?.()) ?? [])]
    raise(context, await checkBuild(project, this.facts, files))
    if (!checksLater) this.release()
  }
}
