import MagicString from 'magic-string'
import type { Range } from '../2-analyze/syntax/nodes.js'
import { blankOut, type Removal } from './blank-out.js'

/** New text, or a piece of the source to keep. An empty piece maps the text before it to the source before it. */
export type Part = string | Range

interface Edit extends Range {
  parts: Part[]
  /** What lies between the kept pieces. */
  gaps: Range[]
  /** Set if a whole statement goes. */
  filler: string | undefined
}

/** A piece of the source with the gap before it, which takes the new text. */
interface Run extends Range {
  from: number
  text: string
}

/** Collects edits and applies them from the outside in, so that one inside a dropped range never gets in the way. */
export class Editor {
  readonly #code: string
  readonly #edits: Edit[] = []
  readonly #dropped: Uint8Array
  readonly #names = new Map<string, string>()

  constructor(code: string) {
    this.#code = code
    this.#dropped = new Uint8Array(code.length)
  }

  get hasEdits(): boolean {
    return this.#edits.length > 0
  }

  /** The kept pieces must not overlap. If they change their order, the last must end before the range does. */
  replace({ start, end }: Range, parts: Part[]): void {
    const gaps = parts.every(isText) ? [{ start, end }] : gapsBetween(parts, start, end)
    this.#edits.push({ start, end, parts, gaps, filler: undefined })
    gaps.forEach(gap => this.drop(gap))
  }

  /** `replace` for a statement, or a comment on one, that leaves nothing but what the syntax needs. */
  removeStatement({ start, end }: Range, filler: '' | ';' | '{}'): void {
    const gap = { start, end }
    this.#edits.push({ start, end, parts: [filler], gaps: [gap], filler })
    this.drop(gap)
  }

  /** Adds text in front of whatever comes to stand at this offset. */
  insert(at: number, text: string): void {
    this.#edits.push({ start: at, end: at, parts: [text], gaps: [], filler: undefined })
  }

  /** Adds text around whatever comes to stand in this range. */
  wrap({ start, end }: Range, before: string, after: string): void {
    // First in the list, so that it is applied before any other edit of the same range.
    this.#edits.unshift({ start, end, parts: [before, { start, end }, after], gaps: [], filler: undefined })
  }

  /** Notes that a later edit will drop this range. */
  drop({ start, end }: Range): void {
    this.#dropped.fill(1, start, end)
  }

  /** Notes that new text repeats this range, so that the variables in it are still in use. */
  retain({ start, end }: Range): void {
    this.#dropped.fill(0, start, end)
  }

  /** For an identifier, or a node that no edit starts at. */
  isDropped({ start }: Range): boolean {
    return this.#dropped[start] === 1
  }

  /** A name that the source does not use. */
  name(wish: string): string {
    let name = this.#names.get(wish)
    if (!name) {
      name = `_${wish}`
      for (let count = 2; this.#code.includes(name); count++) name = `_${wish}${count}`
      this.#names.set(wish, name)
    }
    return name
  }

  /** The code with spaces where `apply` would close the gaps. Gives `undefined` unless only whole statements go. */
  applyInPlace(): string | undefined {
    const removals: Removal[] = []
    let done = 0
    for (const edit of this.#edits.toSorted(outerFirst)) {
      if (edit.start < done) continue
      if (!isRemoval(edit)) return undefined
      removals.push(edit)
      done = edit.end
    }
    return blankOut(this.#code, removals)
  }

  apply(): MagicString {
    // To JavaScript a lone CR is an LF, even in a template. magic-string's maps know only the LF.
    const output = new MagicString(this.#code.replace(/\r(?!\n)/g, '\n'))
    const gone = new Uint8Array(this.#code.length)
    const waiting = new Map<number, string>()
    this.#edits.toSorted(outerFirst).forEach(edit => {
      if (gone[edit.start]) return
      edit.gaps.forEach(({ start, end }) => gone.fill(1, start, end))
      applyEdit(edit, output, waiting)
    })
    for (const [at, text] of waiting) output.appendRight(at, text)
    return output
  }
}

const isText = (part: Part): part is string => typeof part === 'string'

const isRemoval = (edit: Edit): edit is Edit & Removal => edit.filler !== undefined

const reach = ({ start, end }: Range): number => (start === end ? Number.MAX_SAFE_INTEGER : end)

const outerFirst = (first: Range, second: Range): number => first.start - second.start || reach(second) - reach(first)

const byStart = (first: Range, second: Range): number => first.start - second.start || first.end - second.end

function gapsBetween(parts: Part[], start: number, end: number): Range[] {
  const gaps: Range[] = []
  for (const piece of parts.filter(part => typeof part !== 'string').sort(byStart)) {
    gaps.push({ start, end: piece.start })
    start = piece.end
  }
  gaps.push({ start, end })
  return gaps
}

/** New text that replaces no source is put in `waiting` and added later: an inner edit may still move the source next to it. */
function applyEdit(edit: Edit, output: MagicString, waiting: Map<number, string>): void {
  const before = waiting.get(edit.start) ?? ''
  waiting.delete(edit.start)
  if (edit.parts.every(isText)) writeText(before + edit.parts.join(''), edit.start, edit.end, output)
  else writeAroundPieces(before, edit, output, waiting)
}

function writeText(text: string, start: number, end: number, output: MagicString): void {
  if (start < end) output.update(start, end, text)
  else output.prependLeft(start, text)
}

function writeAroundPieces(before: string, edit: Edit, output: MagicString, waiting: Map<number, string>): void {
  const runs: Run[] = []
  let text = before
  for (const part of edit.parts) {
    if (typeof part === 'string') text += part
    else {
      runs.push({ start: part.start, end: part.end, from: 0, text })
      text = ''
    }
  }
  let at = edit.start
  for (const run of runs.toSorted(byStart)) {
    run.from = at
    if (at < run.start) output.update(at, run.start, run.text)
    else if (run.text) waiting.set(at, (waiting.get(at) ?? '') + run.text)
    at = run.end
  }
  writeText(text, at, edit.end, output)

  // From the last to the first, each stretch that is already in order moves in front of its successor.
  let successor = at
  for (let last = runs.length - 1, first = last; last >= 0; last = --first) {
    while (first > 0 && runs[first - 1]!.end === runs[first]!.from) first--
    if (runs[last]!.end !== successor) output.move(runs[first]!.from, runs[last]!.end, successor)
    successor = runs[first]!.from
  }
}
