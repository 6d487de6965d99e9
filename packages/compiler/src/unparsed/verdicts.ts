// The verdict on `log.debug(…)` is the same in each file that imports `log` from the same module. So the whole compiler
// gives it for a stand-in that holds nothing but the imports and one such call, and later files take it over.
import type { NamedImport } from '../1-parse/outline.js'
import type { Analysis } from '../2-analyze/analyze.js'
import type { Compilation, SiteFinding } from '../findings.js'
import type { Module } from '../host.js'

/** What a build knows about a method whose calls are removed, wherever they stand and whatever they are given. */
export interface RemovedMethod {
  /** Of the stand-in's call. */
  finding: SiteFinding
  labels: string[]
  dependencies: string[]
}

export interface StandIn {
  analysis: Analysis
  compilation: Compilation
}

/** What the whole compiler does for the file at hand. */
export interface WholeCompiler {
  resolve(imported: NamedImport): Promise<Module | undefined>
  /** As if the file held this code. */
  compile(code: string): Promise<StandIn | undefined>
}

export class RemovedMethods {
  /** `undefined` stands for any other verdict. */
  #known = new Map<string, RemovedMethod | undefined>()

  /** `head` holds the imports of the file, and `imported` is the one that declares the callee's logger. */
  async get(
    callee: string,
    imported: NamedImport,
    head: string,
    whole: WholeCompiler,
  ): Promise<RemovedMethod | undefined> {
    const giver = await whole.resolve(imported)
    if (!giver) return undefined
    const key = `${callee} ${imported.inHead?.()?.clause} ${giver.id}`
    // An edit while this waits must not leave an old verdict behind.
    const known = this.#known
    if (!known.has(key)) known.set(key, removedMethodIn(await whole.compile(`${head};\n${callee}(...[])`)))
    return known.get(key)
  }

  forget(): void {
    this.#known = new Map()
  }
}

function removedMethodIn(standIn: StandIn | undefined): RemovedMethod | undefined {
  const site = standIn?.analysis.sites[0]
  const finding = standIn?.compilation.findings.sites[0]
  if (!site || finding?.verdict !== 'removed' || !finding.level || site.api.slots) return undefined
  const { isTest, isOutput, mayBeTransport, takesLevelOfName, pair, doesMore, refine } = site.rule
  const dependsOnCall = isTest || isOutput || mayBeTransport || takesLevelOfName || pair || doesMore || refine
  const { findings, dependencies } = standIn.compilation
  return dependsOnCall ? undefined : { finding, labels: findings.labels, dependencies }
}
