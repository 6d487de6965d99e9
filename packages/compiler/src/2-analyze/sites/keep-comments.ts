import type { Lines } from '../../1-parse/lines.js'
import type { File } from '../file.js'

/** The lines that `// logshake-keep` applies to: the next line of code, or its own if that has code on it. */
export function keptLines({ code, comments }: File, lines: Lines): Set<number> {
  const kept = new Set<number>()
  if (!code.includes('logshake-keep')) return kept
  const commentAt = new Map(comments.map(comment => [comment.start, comment]))
  // Braces count as space, for `{/* logshake-keep */}` in JSX.
  const space = /[\s{}]*/y
  for (const { value, start, end, type } of comments) {
    if (!/^[\s*]*logshake-keep(?![\w-])/.test(value)) continue
    const before = code.slice(code.lastIndexOf('\n', start) + 1, start)
    const followsCode = type === 'Line' && /[^\s{}]/.test(before) && !/[{(,:]\s*$|=>\s*$/.test(before)
    let at = end
    for (let next: number | undefined = end; next !== undefined; next = commentAt.get(at)?.end) {
      space.lastIndex = next
      space.test(code)
      at = space.lastIndex
    }
    kept.add(lines.positionOf(followsCode ? start : at).line)
  }
  return kept
}
