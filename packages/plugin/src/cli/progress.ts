export interface ProgressStream {
  isTTY?: boolean
  write(text: string): unknown
}

/** Silent on a short run. On a long one, a line that updates in a terminal, and a line now and then in a log. */
export class Progress {
  #done = 0
  #next: number
  #isShown = false

  constructor(
    readonly total: number,
    readonly stream: ProgressStream = process.stderr,
    readonly now: () => number = Date.now,
  ) {
    this.#next = now() + (stream.isTTY ? 500 : 2000)
  }

  step(): void {
    this.#done++
    if (this.now() < this.#next) return
    const line = `logshake: checked ${this.#done} of ${this.total} files`
    this.stream.write(this.stream.isTTY ? `\r${line}` : `${line}\n`)
    this.#next = this.now() + (this.stream.isTTY ? 100 : 5000)
    this.#isShown = true
  }

  end(): void {
    if (this.#isShown && this.stream.isTTY) this.stream.write('\r\u001b[K')
  }
}
