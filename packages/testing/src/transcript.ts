import type { SteppingClock } from './clock.js'

/** Replaces every occurrence in each captured line. The replacement may use `$1`, as in `String.replace`. */
export type Substitution = readonly [pattern: string | RegExp, replacement: string]

export type Channel = 'stdout' | 'stderr' | 'logs'

// oxlint-disable-next-line no-control-regex -- colours are escape sequences
const COLOR = /\x1b\[[\d;:]*m/g
/** A frame as the console or `textSink` prints it. An error's properties may follow the last one on its line. */
const STACK_FRAME =
  /\r?\n(?: {2}\| )? {4,}at .*?(?::\d+:\d+|<anonymous>|\(native|\(index \d+)\)?(?=$|\s|, (?!<anonymous>))/g

/** What stays in the lines although it varies from one run to the next. */
interface Kept {
  colors: boolean
  stacks: boolean
}

/** All that one capture has gathered, in the order in which it was written. */
export class Transcript {
  #chunks: { channel: Channel; text: string }[] = []
  readonly #substitutions: Substitution[] = []
  readonly #checked = new Set<Channel>()
  readonly #kept: Kept
  readonly clock: () => SteppingClock | undefined

  constructor(clock: () => SteppingClock | undefined, kept: Kept) {
    this.clock = clock
    this.#kept = kept
  }

  add(channel: Channel, text: string): void {
    this.#chunks.push({ channel, text })
  }

  clear(channels: readonly Channel[]): void {
    this.#chunks = this.#chunks.filter(chunk => !channels.includes(chunk.channel))
  }

  substitute(pattern: string | RegExp, replacement: string): void {
    if (!(pattern instanceof RegExp || (typeof pattern === 'string' && pattern)) || typeof replacement !== 'string') {
      throw new TypeError(
        "logshake: bad substitution. Give a pattern and its replacement, as in { substitute: [[/\\d+/, 'N']] }.",
      )
    }
    const everywhere = typeof pattern === 'string' || pattern.global ? pattern : RegExp(pattern, pattern.flags + 'g')
    this.#substitutions.push([everywhere, replacement])
  }

  /** Exactly what was written. */
  text(channels: readonly Channel[]): string {
    return this.#chunks.map(chunk => (channels.includes(chunk.channel) ? chunk.text : '')).join('')
  }

  /** The text in lines, without colours or stack frames and with the substitutions made. */
  lines(channels: readonly Channel[]): string[] {
    let written = this.text(channels)
    if (!this.#kept.colors) written = written.replace(COLOR, '')
    if (!this.#kept.stacks) written = written.replace(STACK_FRAME, '')
    const lines = written.split(/\r?\n/)
    if (lines.at(-1) === '') lines.pop()
    return lines.map(line =>
      this.#substitutions.reduce((text, [pattern, replacement]) => text.replaceAll(pattern, replacement), line),
    )
  }

  markChecked(channels: readonly Channel[]): void {
    for (const channel of channels) this.#checked.add(channel)
  }

  /** Once something has been checked, a channel that stayed empty needs no check of its own. */
  unchecked(channels: readonly Channel[]): Channel[] {
    if (this.#checked.size === 0) return [...channels]
    return channels.filter(channel => !this.#checked.has(channel) && this.text([channel]) !== '')
  }
}
