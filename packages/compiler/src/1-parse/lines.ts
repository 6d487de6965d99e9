import type { Position } from '../host.js'

/** Turns offsets into lines and columns. */
export class Lines {
  readonly #code: string
  #starts: number[] | undefined

  constructor(code: string) {
    this.#code = code
  }

  positionOf(offset: number): Position {
    const starts = (this.#starts ??= lineStarts(this.#code))
    let low = 0
    let high = starts.length
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (starts[middle]! <= offset) low = middle
      else high = middle
    }
    return { line: low + 1, column: Math.max(0, offset - starts[low]!) + 1 }
  }
}

function lineStarts(code: string): number[] {
  // Editors do not count a byte-order mark as a column.
  const starts = [code.startsWith('\uFEFF') ? 1 : 0]
  for (const lineEnd = /\r\n?|[\n\u2028\u2029]/g; lineEnd.test(code);) starts.push(lineEnd.lastIndex)
  return starts
}
