import type { Module, ReadQueue, Skim, SkimRules } from '@logshake/compiler'
import { claim, type Job, type Result } from './messages.js'
import { type SkimThread, takeThread } from './thread.js'

/** With fewer files waiting, a search would be over before a thread has started. */
const minBacklog = 64
const jobsPerMessage = 32

/** Shares the files of one search with a thread, once there are enough of them. It never waits for that thread. */
export class SharedQueue implements ReadQueue {
  readonly #rules: SkimRules
  readonly #fileOf: (module: Module) => string | undefined
  /** One that has been given out leaves a gap. */
  readonly #modules: (Module | undefined)[] = []
  #waitingCount = 0
  /** No module waits before this place. */
  #first = 0
  #mayStart = true
  #thread: SkimThread | undefined
  #sentCount = 0
  #results: Result[] = []

  constructor(rules: SkimRules, fileOf: (module: Module) => string | undefined) {
    this.#rules = rules
    this.#fileOf = fileOf
  }

  get isEmpty(): boolean {
    return this.#waitingCount === 0
  }

  add(module: Module): void {
    this.#modules.push(module)
    if (++this.#waitingCount >= minBacklog && this.#mayStart) this.#start()
    if (this.#modules.length - this.#sentCount >= jobsPerMessage) this.#sendJobs()
  }

  take(): { module: Module; skim: Skim | undefined } {
    const [place, skim] = this.#nextResult() ?? [this.#claim() ?? this.#firstWaiting()]
    const module = this.#modules[place]!
    this.#modules[place] = undefined
    this.#waitingCount--
    return { module, skim: skim ?? undefined }
  }

  end(): void {
    this.#mayStart = false
    this.#thread?.end()
    this.#thread = undefined
  }

  #start(): void {
    this.#mayStart = false
    this.#thread = takeThread()
    if (!this.#thread) return
    Atomics.store(this.#thread.claimed, 0, this.#firstWaiting())
    this.#thread.send(this.#rules)
  }

  #sendJobs(): void {
    if (!this.#thread || this.#sentCount === this.#modules.length) return
    const jobOf = (module: Module | undefined): Job => [module && this.#fileOf(module), !!module?.isDependency]
    this.#thread.send(this.#modules.slice(this.#sentCount).map(jobOf))
    this.#sentCount = this.#modules.length
  }

  #nextResult(): Result | undefined {
    for (;;) {
      if (this.#results.length === 0) this.#results = this.#thread?.receive() ?? []
      const result = this.#results.shift()
      if (!result || this.#modules[result[0]]) return result
    }
  }

  #claim(): number | undefined {
    // The search is about to read a file itself, so the thread should not run out of work.
    this.#sendJobs()
    return this.#thread && claim(this.#thread.claimed, this.#modules.length)
  }

  /** The thread may have claimed it, but it may also have failed. */
  #firstWaiting(): number {
    while (!this.#modules[this.#first]) this.#first++
    return this.#first
  }
}
