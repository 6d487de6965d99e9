import { AssertionError } from 'node:assert'
import { watchClocks } from './clock.js'
import { diffLines, type ExpectedLine, lineMatches, showLine } from './line-diff.js'
import { type Channel, type Substitution, Transcript } from './transcript.js'

export interface CaptureOptions {
  /** Pairs of a pattern and its replacement, which blank out what varies in each captured line. */
  substitute?: readonly Substitution[]
  /** Keep colour codes in the lines. By default they are dropped, so that a test passes with or without a terminal. */
  colors?: boolean
  /** Keep the frames of stack traces in the lines. */
  stacks?: boolean
}

export const captureOptionNames = ['substitute', 'colors', 'stacks'] as const

export function startTranscript({ substitute = [], colors = false, stacks = false }: CaptureOptions): Transcript {
  const transcript = new Transcript(watchClocks(), { colors, stacks })
  for (const pair of Array.isArray(substitute) ? substitute : [undefined]) {
    const [pattern, replacement] = Array.isArray(pair) ? pair : []
    transcript.substitute(pattern, replacement)
  }
  return transcript
}

/** The outcome of a check, in the shape that `expect.extend` takes. */
export interface Comparison {
  pass: boolean
  message(): string
}

/** Text that was captured from one source, or from several, merged. Reading or comparing it counts as a check. */
export interface Captured {
  /** The lines, without colours or stack frames and with the substitutions made. */
  readonly lines: string[]
  /** Exactly what was written. */
  readonly text: string
  /** Throws, with a diff, unless these are all the lines, in order. */
  assertLines(expected: readonly ExpectedLine[]): void
  /** Throws unless one of the lines is this one. */
  assertLine(expected: ExpectedLine): void
  /** Blanks out what varies, in every line of the capture, earlier or later. */
  substitute(pattern: string | RegExp, replacement: string): this
  /** Forgets what has been captured so far. */
  clear(): void
}

const names = (channels: readonly Channel[]): string => new Intl.ListFormat('en').format(channels)

const listLines = (lines: readonly string[]): string =>
  lines.length ? lines.map(line => '  | ' + showLine(line)).join('\n') : '  (nothing)'

export class CapturedText implements Captured {
  readonly #transcript: Transcript
  readonly #channels: readonly Channel[]

  constructor(transcript: Transcript, channels: readonly Channel[]) {
    this.#transcript = transcript
    this.#channels = channels
  }

  get lines(): string[] {
    this.#transcript.markChecked(this.#channels)
    return this.#transcript.lines(this.#channels)
  }

  get text(): string {
    this.#transcript.markChecked(this.#channels)
    return this.#transcript.text(this.#channels)
  }

  substitute(pattern: string | RegExp, replacement: string): this {
    this.#transcript.substitute(pattern, replacement)
    return this
  }

  clear(): void {
    this.#transcript.clear(this.#channels)
  }

  assertLines(expected: readonly ExpectedLine[]): void {
    assertPasses(this.compareLines(expected), this.assertLines)
  }

  assertLine(expected: ExpectedLine): void {
    assertPasses(this.findLine(expected), this.assertLine)
  }

  compareLines(given: readonly ExpectedLine[]): Comparison {
    const { lines } = this
    if (!Array.isArray(given)) {
      throw new TypeError("logshake: the expected lines are no array. Pass them all, as in ['one', /^two/], or [].")
    }
    const expected = given.flatMap(line => this.#prepare(line))
    const pass = expected.length === lines.length && expected.every((line, index) => lineMatches(line, lines[index]!))
    const source = names(this.#channels)
    const message = (): string =>
      pass
        ? `Expected other lines in ${source} than:\n${listLines(lines)}`
        : `The lines in ${source} differ (- expected, + captured):\n${diffLines(expected, lines)}`
    return { pass, message }
  }

  findLine(given: ExpectedLine): Comparison {
    const { lines } = this
    const expected = this.#prepare(given)
    const pass = lines.some((_, start) =>
      expected.every((line, step) => start + step < lines.length && lineMatches(line, lines[start + step]!)),
    )
    const message = (): string =>
      `Expected ${pass ? 'no' : 'a'} line in ${names(this.#channels)} to match\n` +
      `${listLines(expected.map(String))}\nCaptured:\n${listLines(lines)}`
    return { pass, message }
  }

  /** Replaces `{{tick0}}` and its like by their times, and splits text that spans lines. */
  #prepare(line: ExpectedLine): ExpectedLine[] {
    if (line instanceof RegExp) return [line]
    if (typeof line !== 'string') {
      throw new TypeError(`logshake: an expected line is of type ${typeof line}. Pass a string or a RegExp.`)
    }
    return (this.#transcript.clock()?.expand(line) ?? line).split(/\r?\n/)
  }
}

function assertPasses({ pass, message }: Comparison, stackStartFn: (expected: never) => void): void {
  if (!pass) throw withoutValues(new AssertionError({ message: message(), stackStartFn }))
}

/** Runners would print a second, empty diff for these. */
function withoutValues(error: AssertionError): AssertionError {
  for (const key of ['actual', 'expected', 'operator']) Reflect.deleteProperty(error, key)
  return error
}

/** Gives a function that throws if the capture is still unchecked. Its error points to where `capture` was called. */
export function demandCheck(
  transcript: Transcript,
  channels: readonly Channel[],
  capture: (...args: never[]) => unknown,
): () => void {
  const origin: { stack?: string } = {}
  Error.captureStackTrace(origin, capture)
  return () => {
    const unchecked = transcript.unchecked(channels)
    if (unchecked.length === 0) return
    const error = new Error(
      `logshake: the capture of ${names(unchecked)} was never checked. Compare it with toHaveLines() or ` +
        `assertLines(), or read its lines. It holds:\n${listLines(transcript.lines(unchecked))}`,
    )
    error.stack = `Error: ${error.message}${origin.stack?.replace(/^.*/, '')}`
    throw error
  }
}
