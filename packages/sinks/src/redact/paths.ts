import { refuse } from '../report.js'
import { inspect } from '../values/inspect.js'

export const USAGE = 'redact(paths, sink)'

/** Any one key. */
export const ANY: unique symbol = /* @__PURE__ */ Symbol('*')
/** Any number of keys, also none. */
export const DEEP: unique symbol = /* @__PURE__ */ Symbol('**')

/** One step of a path, and the rest. */
export interface Path {
  step: string | typeof ANY | typeof DEEP
  rest: Path | undefined
}

const STEP = /(?:^|(?!^)\.)([^.[\]"'\s,]+)|\[(?:(\d+|\*)|"([^"]*)"|'([^']*)')\]/gy

/** Reads a path such as `user.password`, `cards[*].number`, `headers["x.key"]` or `**.token`. */
export function parsePath(text: unknown): Path {
  const matches = typeof text === 'string' ? [...text.matchAll(STEP)] : []
  const steps = matches.map(([, word, index, double, single]) => {
    const bare = word ?? index
    return bare === '*' ? ANY : bare === '**' ? DEEP : (bare ?? double ?? single!)
  })
  // A path that would silently match nothing, such as `pass*`, leaves a secret in the log.
  const hasPartialStar = matches.some(([, word]) => word?.includes('*') && word !== '*' && word !== '**')
  if (!steps.length || matches.map(([all]) => all).join('') !== text || hasPartialStar || steps.at(-1) === DEEP) {
    refuse(USAGE, `bad path ${inspect(text)}`, 'Write keys as in user.password, cards[*].number, a["b.c"] or **.token')
  }
  return steps.reduceRight<Path | undefined>((rest, step) => ({ step, rest }), undefined)!
}
