import type { Range } from '../2-analyze/syntax/nodes.js'

/** A statement that goes, and what has to stand in its place: nothing, `;` or `{}`. */
export interface Removal extends Range {
  filler: string
}

const lineBreak = /[\n\r\u2028\u2029]/
const restOfLine = /[^\n\r\u2028\u2029]+/g

const blank = (text: string): string => ' '.repeat(text.length)

/**
 * Overwrites statements with spaces, so that all other code keeps its line and column. They are in order and do not
 * overlap. Gives `undefined` if a filler does not fit on its statement's first line.
 */
export function blankOut(code: string, removals: Removal[]): string | undefined {
  let result = ''
  let at = 0
  for (const { start, end, filler } of removals) {
    if (filler && lineBreak.test(code.slice(start, start + filler.length))) return undefined
    const rest = code.slice(start + filler.length, end)
    result += code.slice(at, start) + filler + (lineBreak.test(rest) ? rest.replace(restOfLine, blank) : blank(rest))
    at = end
  }
  return result + code.slice(at)
}
