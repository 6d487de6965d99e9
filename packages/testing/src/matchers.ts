import type { CapturedText, Comparison } from './captured.js'
import type { ExpectedLine } from './line-diff.js'

/** The types of `matchers`, to be merged into the runner's own interface. */
export interface LogshakeMatchers<Result = void> {
  /** These are all the captured lines, in order. */
  toHaveLines(expected: readonly ExpectedLine[]): Result
  /** One of the captured lines is this one. */
  toHaveLine(expected: ExpectedLine): Result
}

function asCapture(received: unknown, matcher: string): CapturedText {
  // Not `instanceof`: the capture may come from another copy of this module, as after `jest.resetModules()`.
  if (typeof (received as Partial<CapturedText> | null)?.compareLines === 'function') return received as CapturedText
  throw new TypeError(
    `logshake: ${matcher}() needs a capture. Give expect() what captureLogs() or captureOutput() returned, ` +
      'or its stdout, stderr or logs.',
  )
}

/** For `expect.extend(matchers)`. */
export const matchers = {
  toHaveLines: (received: unknown, expected: readonly ExpectedLine[]): Comparison =>
    asCapture(received, 'toHaveLines').compareLines(expected),
  toHaveLine: (received: unknown, expected: ExpectedLine): Comparison =>
    asCapture(received, 'toHaveLine').findLine(expected),
}
