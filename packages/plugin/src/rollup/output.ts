import { join } from 'node:path'
import type { Diagnostic, Findings } from '@logshake/compiler'
import type { NormalizedOutputOptions, OutputBundle, Plugin, PluginContext } from 'rollup'
import { pathFrom } from '../config/paths.js'
import type { Project } from '../core/project.js'
import type { BuildFacts } from '../output/build.js'
import type { OutputFile } from '../output/check.js'
import { mayHoldCalls } from '../output/names.js'
import { hasRemovedText } from '../output/texts.js'
import { mapNotice } from '../report/map-notice.js'
import { raise, type Raiser } from './outcome.js'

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

/** What follows the transforms in Rollup, Rolldown and Vite: the notice about maps, and the look at the output. */
export class OutputHooks {
  facts: BuildFacts | undefined
  readonly #settings: OutputSettings
  #print: (line: string) => void = () => {}
  #summary: string | undefined
  /** The findings of other builds that share the report. */
  #earlier: Findings[] = []

  constructor(settings: OutputSettings) {
    this.#settings = settings
  }

  get #isStrict(): boolean {
    return this.#settings.project.config.settings.strict
  }

  get #needsCheck(): boolean {
    return !!this.facts && (this.#isStrict || hasRemovedText(this.facts.findings))
  }

  /** Gives the way to print the summary, which waits until the output has shown it to be true. */
  afterModules(facts: BuildFacts, print: (line: string) => void, earlier: Findings[] = []): (summary: string) => void {
    this.facts = facts
    this.#print = print
    this.#earlier = earlier
    this.#summary = undefined
    return this.#needsCheck ? summary => void (this.#summary = summary) : print
  }

  /** Passes on what a check of the output found, after correcting the summary and the report. */
  async raise(context: Raiser, diagnostics: Diagnostic[]): Promise<void> {
    if (diagnostics.length === 0) return
    const { project } = this.#settings
    const { findings } = this.facts!
    this.#summary = (await project.finish(findings, diagnostics)).summary
    if (this.#earlier.length > 0) await project.finish([...this.#earlier, ...findings], diagnostics)
    raise(context, diagnostics)
  }

  release(): void {
    if (this.#summary) this.#print(this.#summary)
    this.#summary = undefined
  }

  plugin(): Plugin {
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
      generateBundle,
      // For a build that is closed without any output.
      closeBundle: () => (this.#isStrict ? undefined : this.release()),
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
    const { facts } = this
    if (!facts || !this.#needsCheck) return
    const { checkBuild } = await import('../output/build.js')
    const copied = this.#isStrict ? await copiedFiles?.() : undefined
    const files = [...filesOf(project.root, output, bundle), ...(copied ?? [])]
    await this.raise(context, await checkBuild(project, facts, files))
    if (!checksLater) this.release()
  }
}
