import type { Findings } from '@logshake/compiler'
import { joinFindings, losesKeptCall, onlyNew } from '../core/components.js'
import type { Transformed } from '../core/transform.js'
import type { Pass } from './passes.js'

/** The findings of one module graph, with each site once. */
export class GraphFindings {
  readonly #bySource = new Map<string, Findings>()
  /** The first pass over each component, by its path. */
  readonly #components = new Map<string, Findings>()
  readonly #byCompiled = new Map<string, Findings>()

  /** Of a component's second pass, keeps only new findings, and nothing if the framework dropped a `logshake-keep`. */
  review(pass: Pass, result: Transformed): Transformed {
    if (!pass.isCompiled || !result.findings) return result
    const first = this.#components.get(result.findings.file)
    // A module that only imports the component's script holds none of its calls, so it has no output to lose.
    return losesKeptCall(result.findings, first)
      ? { ...result, output: undefined, findings: undefined }
      : { ...result, findings: onlyNew(result.findings, first) }
  }

  add(id: string, pass: Pass, findings: Findings | undefined): void {
    if (!findings) return
    ;(pass.isCompiled ? this.#byCompiled : this.#bySource).set(id, findings)
    if (pass.language === 'component') this.#components.set(findings.file, findings)
  }

  all(): Findings[] {
    const components = new Map(this.#components)
    for (const later of this.#byCompiled.values()) {
      const first = components.get(later.file)
      components.set(later.file, first ? joinFindings(first, later) : later)
    }
    const scripts = [...this.#bySource.values()].filter(({ file }) => !this.#components.has(file))
    // Copies, for the check of the output to correct.
    return [...scripts, ...components.values()].map(found => ({ ...found }))
  }
}
