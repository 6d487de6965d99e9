import { Lines } from '../../1-parse/lines.js'
import type { File } from '../file.js'

/** The lines that `// logshake-keep` applies to: the next line of code, or its own if that has code on it. */
export function keptLines({ code, comments }: Pick<File, 'code' | 'comments'>, lines: Lines): Set<number> {
  const kept = new Set<number>()
  if (!code.includes('logshake-keep')) return kept
  const commentAt = new Map(comments.map(comment => [comment.start, comment]))
  // Braces count as space, for `{/* logshake-keep */}` in JSX.
  const space = /[\s{}]*/y
  for (const { value, start, end, type } of comments) {
    if (!/^[\s*]*logshake-keep(?![\w-])/.test(value)) continue
    const before = code.slice(start - lines.positionOf(start).column + 1, start)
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

/** The same for a file that we cannot parse, such as an Astro page. It takes what looks like a comment for one. */
export function keptLinesOfText(code: string): Set<number> {
  if (!code.includes('logshake-keep')) return new Set()
  const found = code.matchAll(/\/\/(?=\s*logshake-keep)(.*)|^[ \t]*\/\/(.*)|(?<![\w./*'"`])\/\*([^]*?)\*\//gm)
  const comments = Array.from(found, ({ 0: text, 1: keep, 2: line, 3: block, index }) => ({
    type: block === undefined ? ('Line' as const) : ('Block' as const),
    value: keep ?? line ?? block!,
    start: index + text.indexOf('/'),
    end: index + text.length,
  }))
  return keptLines({ code, comments }, new Lines(code))
}
