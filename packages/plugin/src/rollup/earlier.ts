import type { ImportKind } from '@logshake/compiler'
import { CacheEntries, type CacheEntry } from './cache.js'

export type Resolve = (specifier: string, importer: string, kind: ImportKind) => Promise<string | undefined>

interface Earlier<Result> {
  code: string
  entry: CacheEntry
  result: Result
  wasUsed: boolean
}

/**
 * What earlier builds of a watcher made of each module. Rolldown has no cache, and hands every module over again. A
 * result holds while the config, the module, the modules that it rests on and the targets of their imports stay the same.
 */
export class EarlierResults<Result extends { dependencies: string[] }> {
  readonly #results = new Map<string, Earlier<Result>>()
  readonly #answers = new Map<string, { question: Parameters<Resolve>; id: string | undefined }>()
  /** Absent from a change until the next build has checked the imports. */
  #entries: CacheEntries | undefined

  /** Asks again where each import leads: a new file or an edited tsconfig can change that without notice. */
  async startBuild(fingerprint: string, resolve: Resolve): Promise<void> {
    const entries = new CacheEntries(fingerprint)
    this.#dropOutdated(entries)
    const moves = await Promise.all(
      Array.from(this.#answers.values(), ({ question, id }) =>
        resolve(...question).then(
          found => found !== id,
          () => true,
        ),
      ),
    )
    if (moves.includes(true)) {
      this.#results.clear()
      this.#answers.clear()
    }
    this.#entries = entries
  }

  suspend(): void {
    this.#entries = undefined
  }

  noteRead(id: string, text: string): void {
    this.#entries?.noteRead(id, text)
  }

  /** Notes the answers that `resolve` gives. */
  noting(resolve: Resolve): Resolve {
    return async (...question) => {
      const key = JSON.stringify(question)
      let id: string | undefined
      try {
        return (id = await resolve(...question))
      } finally {
        // The first answer stays, so that a later one cannot hide a move from the results that rest on it.
        if (!this.#answers.has(key)) this.#answers.set(key, { question, id })
      }
    }
  }

  async reuseOr(id: string, code: string, compile: () => Promise<Result>): Promise<Result> {
    const entries = this.#entries
    const earlier = this.#results.get(id)
    if (earlier?.code === code && entries?.isFresh(earlier.entry)) {
      earlier.wasUsed = true
      return earlier.result
    }
    const result = await compile()
    const entry = entries?.create(undefined, [id, ...result.dependencies])
    if (entry) this.#results.set(id, { code, entry, result, wasUsed: true })
    return result
  }

  /** Also the questions that no result needs any more: a resolver would warn about imports that are long gone. */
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
