import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import type { Findings } from '@logshake/compiler'
import { parseId } from '../core/ids.js'

/** What a result was made from. Plain data, since Rollup's cache can outlive the plugin and the process. */
export interface CacheEntry {
  fingerprint: string
  /** The hash of each module that the result rests on; `null` if it is no file. */
  hashes: Record<string, string | null>
  findings: Findings | undefined
}

/** Writes and checks the cache entries of one build. */
export class CacheEntries {
  readonly #fingerprint: string
  readonly #hashes = new Map<string, string | null>()

  constructor(fingerprint: string) {
    this.#fingerprint = fingerprint
  }

  /** An entry must name the text that the verdicts came from, even if the file was saved during the build. */
  noteRead(id: string, text: string): void {
    this.#hashes.set(id, hashText(text))
  }

  create(findings: Findings | undefined, dependencies: string[]): CacheEntry {
    const hashes = Object.fromEntries(dependencies.map(id => [id, this.#hash(id)]))
    return { fingerprint: this.#fingerprint, hashes, findings }
  }

  isFresh<Entry extends CacheEntry>(entry: Entry | undefined): entry is Entry {
    return (
      entry?.fingerprint === this.#fingerprint &&
      Object.entries(entry.hashes).every(([id, hash]) => hash !== null && hash === this.#hash(id))
    )
  }

  #hash(id: string): string | null {
    let hash = this.#hashes.get(id)
    if (hash === undefined) this.#hashes.set(id, (hash = hashFile(id)))
    return hash
  }
}

const hashText = (text: string): string => createHash('sha1').update(text).digest('base64')

function hashFile(id: string): string | null {
  const { name, isVirtual } = parseId(id)
  try {
    return isVirtual ? null : hashText(readFileSync(name, 'utf8'))
  } catch {
    return null
  }
}
