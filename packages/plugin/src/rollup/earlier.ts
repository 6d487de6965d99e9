import type { ImportKind } from '../../../compiler/dist/index.js'
import { CacheEntries, type CacheEntry } from './cache.js'

export type Resolve = (specifier: string, importer: string, kind: ImportKind) => Promise<string | undefined>

interface Earlier<Result> {
  code: string
  entry: CacheEntry
  result: Result
}

/**
 * What earlier builds of a watcher made of each module. Rolldown has no cache, and hands every module over again. A
 * result holds while the config, the module, the modules that it rests on and the targets of their imports stay the same.
 */
export class EarlierResults<Result extends { dependencies: string[]; watchFiles: string[] }> {
  readonly #results = new Map<string, Earlier<Result>>()
  readonly #answers = new Map<string, { question: Parameters<Resolve>; id: string | undefined }>()
  /** Absent from a change until the next build has checked the imports. */
  #entries: CacheEntries | undefined

  /** Asks again where each import leads: a new file or an edited tsconfig can change that without notice. */
  async startBuild(fingerprint: string, resolve: Resolve): Promise<void> {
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
    this.#entries = new CacheEntries(fingerprint)
  }

  suspend(): void {
    this.#entries = undefined
  }

  /** The hashes alone would miss a file that was saved between being read and being hashed. */
  noteChange(file: string): void {
    this.suspend()
    for (const [id, { result }] of this.#results) if (result.watchFiles.includes(file)) this.#results.delete(id)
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
    if (earlier?.code === code && entries?.isFresh(earlier.entry)) return earlier.result
    const result = await compile()
    if (entries) this.#results.set(id, { code, entry: entries.create(undefined, result.dependencies), result })
    return result
  }
}
