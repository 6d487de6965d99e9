/** A plugin may load a module before it says where an import leads, and so wait for the transform that asked. */
const patienceInMilliseconds = 2000

/** Runs one search at a time, so that what an earlier one found is final. Once one stalls or fails, it runs no more. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve()
  #hasGivenUp = false
  #steps = 0

  get hasGivenUp(): boolean {
    return this.#hasGivenUp
  }

  /** Settles when all that has been asked for so far is done. */
  get done(): Promise<unknown> {
    return this.#last
  }

  take(search: () => Promise<void>): Promise<unknown> {
    return (this.#last = this.#last.then(() => this.#patiently(search)))
  }

  noteProgress(): void {
    this.#steps++
  }

  async #patiently(search: () => Promise<void>): Promise<void> {
    if (this.#hasGivenUp) return
    let timer: ReturnType<typeof setInterval> | undefined
    const stalled = new Promise((_, reject) => {
      let before = -1
      timer = setInterval(
        () => (before === this.#steps ? reject() : (before = this.#steps)),
        patienceInMilliseconds / 2,
      )
    })
    await Promise.race([search(), stalled]).catch(() => (this.#hasGivenUp = true))
    clearInterval(timer)
  }
}
