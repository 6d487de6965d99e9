import { reportOnce } from './report.js'

const subject = {}

/**
 * Takes what a function of the user's gave where no promise can be awaited. If that is one all the same, its rejection
 * is reported and does not end the process.
 */
export function unawaited<Result>(result: Result, source: string): Result {
  if (result instanceof Promise) {
    result.catch(() => reportOnce(subject, `${source} gave a promise, which rejected. It must not be async.`))
  }
  return result
}
