// The summary of every build points out calls like `logger.debug('…')`, though only a full report lists all look-alikes.
import { hasInCode, matchesInCode } from '../../1-parse/comments.js'
import type { Lines } from '../../1-parse/lines.js'

/** A longer file is not worth a look for a figure in the summary alone. */
export const maxCountedLength = 40_000

/** A longer file is not worth parsing whole for a hint alone. */
const maxParsedLength = 6000

/** From the bracket, which is three times as fast as from the name. */
const commonCall = /\((?<=(?:log|ebug|trace|verbose|silly)\()\s*['"`]/g
/** A callee that starts a statement. */
const startingCallee = /(?:^|[;{})])\s*((?:[a-z_$][\w$]*\??\.)*[a-z_$][\w$]*)$/im

export const hasCommonLookAlike = (code: string): boolean => hasInCode(code, commonCall)

/** What to parse of a file that no logger arrives in: of a long one, just those calls, each on its line. */
export function hintedPartOf(code: string, lines: Lines): string {
  if (code.length <= maxParsedLength) return code
  let part = ''
  let line = 1
  for (const { index } of matchesInCode(code, commonCall)) {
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
