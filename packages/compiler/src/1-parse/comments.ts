/** How far back the start of a line is looked for. Minified code has few lines, and hardly a comment. */
const maxIndent = 400

const commentLine = /(?:^|[\n\r\u2028\u2029])[ \t]*(\/\/|\/?\*)(.*)$/
/** Not the `/*` of a glob in a string. */
const opening = /(?<=^[ \t]*)\/\*|(?<![\w.])\/\*\*$/my

/**
 * Whether an offset is in a comment of whole lines, told from the text around it. It says no to a comment behind code,
 * and to text that only looks like a comment, as ` * ${call()}` in a template does.
 */
export function isInComment(code: string, offset: number): boolean {
  const before = offset > maxIndent ? `x${code.slice(offset - maxIndent, offset)}` : code.slice(0, offset)
  const [, mark, text = ''] = commentLine.exec(before.slice(Math.max(0, before.lastIndexOf('\n')))) ?? []
  if (!mark || text.includes('${')) return false
  // The line may be the last of a template or of a comment, or be JSX text.
  if (mark === '//') return !/\*\/|[<{]/.test(text) && text.split('`').length % 2 === 1
  const start = code.lastIndexOf('/*', offset)
  opening.lastIndex = start
  return start >= 0 && opening.test(code) && code.indexOf('*/', start + 2) > offset
}

/** The matches of a global pattern, without those that `isInComment`. */
export function* matchesInCode(code: string, pattern: RegExp, from = 0): Generator<RegExpExecArray> {
  for (let at = from; ;) {
    pattern.lastIndex = at
    const match = pattern.exec(code)
    if (!match) return
    at = pattern.lastIndex
    if (!isInComment(code, match.index)) yield match
  }
}

export const hasInCode = (code: string, pattern: RegExp, from = 0): boolean =>
  !matchesInCode(code, pattern, from).next().done
