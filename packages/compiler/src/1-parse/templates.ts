/** Whether whole lines open a template or close one, by the count of their backticks. It does not see nested ones. */
export function togglesTemplate(lines: string): boolean {
  let isOdd = false
  for (let at = lines.indexOf('`'); at >= 0; at = lines.indexOf('`', at + 1)) if (lines[at - 1] !== '\\') isOdd = !isOdd
  return isOdd
}
