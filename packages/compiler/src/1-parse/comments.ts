/** How far back the start of a line is looked for. Minified code has few lines, and hardly a comment. */
const maxIndent = 400

/** The source of a pattern for one whole comment. */
export const comment: string = String.raw`\/\/.*[\n\r\u2028\u2029]|\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\/`

const commentLine = /(?:^|[\n\r\u2028\u2029])[ \t]*(\/\/|\/?\*)(.*)$/
/** Not the `/*` of a glob in a string. */
const opening = /(?<=^[ \t]*)\/\*|(?<![\w.])\/\*\*$/my
const lineWithoutStar = /\n(?![ \t]*[*\r\n])/
/** A line with an odd number of backticks, unless it is the fence of an example. */
const lastLineOfTemplate = /^[^`\n\r]*(?:`[^`\n\r]+`[^`\n\r]*)*`[^`\n\r]*$/m

/**
 * If an offset is in a comment of whole lines, an offset up to which that comment lasts. It goes by the text around, and
 * says no to a comment behind code, and to what only looks like one, as ` * ${call()}` in a template does.
 */
export function endOfComment(code: string, offset: number): number | undefined {
  const before = code.slice(Math.max(0, offset - maxIndent), offset)
  const lineBreak = before.lastIndexOf('\n')
  const line = lineBreak >= 0 ? before.slice(lineBreak) : offset > maxIndent ? `x${before}` : before
  const { 1: mark, 2: text = '' } = commentLine.exec(line) ?? []
  if (!mark || text.includes('${')) return undefined
  // The line may be the last of a template or of a comment, or be JSX text.
  if (mark === '//') return !/\*\/|[<{]/.test(text) && text.split('`').length % 2 === 1 ? offset : undefined
  const start = code.lastIndexOf('/*', offset)
  opening.lastIndex = start
  const end = start >= 0 && opening.test(code) ? code.indexOf('*/', start + 2) : -1
  if (end <= offset) return undefined
  // A template can open a comment that it never closes. The code behind it has no stars down its side.
  const whole = code.slice(start, end + 1)
  const lastLineAt = lineWithoutStar.test(whole) ? whole.search(lastLineOfTemplate) : -1
  const textEnd = lastLineAt < 0 ? end : start + lastLineAt
  if (textEnd <= offset) return undefined
  return code.slice(offset, textEnd).includes('${') ? offset : textEnd
}

/** Runs a sticky or global pattern from an offset. */
export function matchAt(code: string, pattern: RegExp, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(code)
}

/** The matches of a global pattern, without those in comments. */
export function* matchesInCode(code: string, pattern: RegExp, from = 0): Generator<RegExpExecArray> {
  for (let at = from; ;) {
    const match = matchAt(code, pattern, at)
    if (!match) return
    const end = endOfComment(code, match.index)
    at = Math.max(pattern.lastIndex, end ?? 0)
    if (end === undefined) yield match
  }
}

export const hasInCode = (code: string, pattern: RegExp, from = 0): boolean =>
  !matchesInCode(code, pattern, from).next().done
