import type { Bundler } from '../core/host.js'
import { CacheEntries, type CacheEntry } from './cache-entries.js'

export type Resolve = Bundler['resolve']

interface CachedResult<Result> {
  code: string
  arrivals: string | undefined
  entry: CacheEntry
  result: Result
  wasUsed: boolean
}

/**
 * Keeps each module's result from one build to the next, for Rolldown and esbuild, which hand every module over again.
 * A result is reused while the config, the module, its dependencies and the targets of their imports stay the same.
 */
export class ResultCache<Result extends { dependencies: string[] }> {
  readonly #results = new Map<string, CachedResult<Result>>()
  readonly #answers = new Map<string, { question: Parameters<Resolve>; id: string | undefined }>()
  /** Absent from a change until the next build has checked the imports. */
  #entries: CacheEntries | undefined

  /** Asks again where each import leads: a new file or an edited tsconfig can change that without notice. */
  async startBuild(fingerprint: string, resolve: Resolve): Promise<void> {
    const entries = new CacheEntries(fingerprint)
    this.#dropOutdated(entries)
    const moves = await Promise.all(
      Array.from(this.#answers.values(), async ({ question, id }) => {
        try {
          return (await resolve(...question)) !== id
        } catch {
          return true
        }
      }),
    )
    if (moves.includes(true)) {
      this.#results.clear()
      this.#answers.clear()
    }
    this.#entries = entries
  }

  /** Nothing is reused or stored until the next `startBuild`. */
  suspend(): void {
    this.#entries = undefined
  }

  noteRead(id: string, text: string): void {
    this.#entries?.noteRead(id, text)
  }

  /** Wraps `resolve` and records where each import led, for `startBuild` to compare. */
  recording(resolve: Resolve): Resolve {
    return async (...question) => {
      const key = JSON.stringify(question)
      let id: string | undefined
      try {
        return (id = await resolve(...question))
      } finally {
        // If './log' led to log.js and later to log.ts, keeping log.js makes the next build notice the difference.
        if (!this.#answers.has(key)) this.#answers.set(key, { question, id })
      }
    }
  }

  /** `arrivals` are those of the module's outlook, if the compile relies on it. */
  async reuseOr(id: string, code: string, compile: () => Promise<Result>, arrivals?: string): Promise<Result> {
    const entries = this.#entries
    const earlier = this.#results.get(id)
    if (earlier?.code === code && earlier.arrivals === arrivals && entries?.isFresh(earlier.entry)) {
      earlier.wasUsed = true
      return earlier.result
    }
    const result = await compile()
    const entry = entries?.create(undefined, [id, ...result.dependencies])
    if (entry) this.#results.set(id, { code, arrivals, entry, result, wasUsed: true })
    return result
  }

  /** Drops stale and unused results with their imports: resolving those again could warn of code that is gone. */
  #dropOutdated(entries: CacheEntries): void {
    const importers = new Set<string>()
    for (const [id, earlier] of this.#results) {
      if (!earlier.wasUsed || !entries.isFresh(earlier.entry)) this.#results.delete(id)
      else for (const importer of Object.keys(earlier.entry.hashes)) importers.add(importer)
      earlier.wasUsed = false
    }
    for (const [key, { question }] of this.#answers) if (!importers.has(question[1])) this.#answers.delete(key)
  }
}
