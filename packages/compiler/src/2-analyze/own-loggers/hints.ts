// The summary of every build points out calls like `logger.debug('…')`, though only a full report lists all look-alikes.
import { endOfComment, matchAt } from '../../1-parse/comments.js'
import type { Lines } from '../../1-parse/lines.js'

/** A longer file is not worth parsing for a hint alone. */
const maxParsedLength = 6000

const commonCall = /\((?<=(?:log|ebug|trace|verbose|silly)\()\s*['"`]/y
/** A callee that starts a statement. */
const startingCallee = /(?:^|[;{})])\s*((?:[a-z_$][\w$]*\??\.)*[a-z_$][\w$]*)$/im

/** The bracket of the next such call outside comments, or -1. `indexOf` passes over text far faster than a pattern. */
function nextCall(code: string, from: number): number {
  for (let at = code.indexOf('(', from); at >= 0; at = code.indexOf('(', at + 1)) {
    // The last letters of the names in `commonCall`.
    const last = code[at - 1]
    if ((last !== 'g' && last !== 'e' && last !== 'y') || !matchAt(code, commonCall, at)) continue
    const end = endOfComment(code, at)
    if (end === undefined) return at
    at = end
  }
  return -1
}

export const hasCommonLookAlike = (code: string): boolean => nextCall(code, 0) >= 0

/** What to parse of a file that no logger arrives in: of a long one, just those calls, each on its line. */
export function hintedPartOf(code: string, lines: Lines): string {
  if (code.length <= maxParsedLength) return code
  let part = ''
  let line = 1
  for (let index = nextCall(code, 0); index >= 0; index = nextCall(code, index + 1)) {
    const callee = startingCallee.exec(
      code
        .slice(Math.max(0, index - 100), index)
        .split('\n')
        .at(-1)!,
    )?.[1]
    if (!callee) continue
    const next = lines.positionOf(index).line
    part += `${'\n'.repeat(next - line)}${callee}('');`
    line = next
  }
  return part
}
