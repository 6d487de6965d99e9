import type { Findings, Outlook, Platform } from '@logshake/compiler'
import type { CustomPluginOptions } from 'rollup'
import type { Transformed } from '../core/transform.js'
import { CacheEntries, type CacheEntry } from '../watch/cache-entries.js'
import { type Pass, type PassedModule, passFor, type Stage } from './passes.js'

/** In the `meta` of a module in Rollup's cache. */
interface MetaEntry extends CacheEntry {
  platform: Platform | undefined
  /** For a result that skipped work: what came in, and the imports through which a logger arrived. */
  skipped: { module: PassedModule; arrivals: string } | undefined
}

const metaKeys: Record<Stage, string> = { source: 'logshake', compiled: 'logshake:compiled' }
const stages = ['source', 'compiled'] as const

/** For one build: notes what each result in Rollup's cache rests on, and tells whether an earlier one still holds. */
export class CachedModules {
  readonly entries: CacheEntries
  readonly #hasTypeChecker: boolean

  constructor(fingerprint: string, hasTypeChecker: boolean) {
    this.entries = new CacheEntries(`${fingerprint} ${hasTypeChecker}`)
    this.#hasTypeChecker = hasTypeChecker
  }

  metaFor(
    stage: Stage,
    module: PassedModule,
    { findings, dependencies }: Pick<Transformed, 'findings' | 'dependencies'>,
    outlook: Outlook | undefined,
    platform: Platform | undefined,
  ): CustomPluginOptions {
    const skipped = outlook && { module, arrivals: outlook.arrivals }
    const entry: MetaEntry = { ...this.entries.create(findings, dependencies), platform, skipped }
    return { [metaKeys[stage]]: entry }
  }

  /** The findings of each pass over a cached module, if its verdicts still hold. */
  async findingsIn(
    { id, meta }: { id: string; meta: CustomPluginOptions },
    platform: Platform | undefined,
    outlookOf: (stage: Stage, module: PassedModule) => Promise<Outlook | undefined>,
  ): Promise<[Pass, Findings | undefined][] | undefined> {
    const kept: [Pass, Findings | undefined][] = []
    for (const stage of stages) {
      const pass = passFor(stage, id, this.#hasTypeChecker)
      const entry = meta[metaKeys[stage]] as MetaEntry | undefined
      if (!pass) continue
      if (!this.entries.isFresh(entry) || entry.platform !== platform) return undefined
      const { skipped, findings } = entry
      if (skipped && (await outlookOf(stage, skipped.module))?.arrivals !== skipped.arrivals) return undefined
      kept.push([pass, findings])
    }
    return kept
  }
}
