import type { Host, Module } from '../../host.js'
import type { Skim, SkimRules } from './skim.js'

/** The modules that one search has yet to read. Each is given out once, in any order. */
export interface ReadQueue {
  readonly isEmpty: boolean
  add(module: Module): void
  /** Never waits. `skim` is set if another thread has read the file. */
  take(): { module: Module; skim?: Skim | undefined }
  end?(): void
}

export interface SharingHost extends Host {
  /** For one search, so that another thread can take a share of its `peek`s. */
  readQueue?(rules: SkimRules): ReadQueue
}

/** For a host that has no other. */
export class PlainQueue implements ReadQueue {
  readonly #modules: Module[] = []
  #taken = 0

  get isEmpty(): boolean {
    return this.#taken === this.#modules.length
  }

  add(module: Module): void {
    this.#modules.push(module)
  }

  take(): { module: Module } {
    return { module: this.#modules[this.#taken++]! }
  }
}
