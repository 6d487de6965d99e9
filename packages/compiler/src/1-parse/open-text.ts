// Tells without a lexer whether the start of a line may lie in text.

/** Whether whole lines open a template or close one, by the count of their backticks. It does not see nested ones. */
export function togglesTemplate(lines: string): boolean {
  let isOdd = false
  for (let at = lines.indexOf('`'); at >= 0; at = lines.indexOf('`', at + 1)) if (lines[at - 1] !== '\\') isOdd = !isOdd
  return isOdd
}

/** It also takes the `/*` of a glob in a string for the start of one. */
export const mayEndInComment = (lines: string): boolean => lines.lastIndexOf('/*') > lines.lastIndexOf('*/')

/** Whether whole lines of code leave a comment, a string or a template open. */
export function endsInText(lines: string): boolean {
  return mayEndInComment(lines) || /\\\r?\n$/.test(lines.slice(-3)) || togglesTemplate(lines)
}
