// Empties the blocks of a long declaration by its indentation alone, so that just a few of its methods are parsed.
import { mayEndInComment } from './open-text.js'

/** A shorter block stays whole if it is needed, so that a wrapper in it is seen with all that it does. */
const maxWholeLength = 3000

/** The end of a line that opens the body of a function or a statement, not a pattern or an object. */
const opening = /(?:\)(?::[^\n=]+)?|=>) ?\{\r?\n/g
const indentation = /[ \t]*/y

/** Lines and columns stay as they are, and so does the length. `isNeeded` is asked about each block and what precedes it. */
export function withEmptyBlocks(text: string, isNeeded: (text: string) => boolean): string {
  let result = ''
  let copied = 0
  let asked = 0
  for (let at = 0; (opening.lastIndex = at), opening.test(text);) {
    const start = opening.lastIndex
    const end = endOfBlock(text, start)
    at = start
    if (end === undefined) continue
    const body = text.slice(start, end)
    // A brace in a template or a comment can pass for the end.
    if (body.split('`').length % 2 === 0 || mayEndInComment(body)) continue
    if (!isNeeded(text.slice(asked, end))) {
      const breaks = body.match(/\r\n?|[\n\u2028\u2029]/g)?.length ?? 0
      result += text.slice(copied, start) + ' '.repeat(body.length - breaks) + '\n'.repeat(breaks)
      at = copied = end
    } else if (body.length <= maxWholeLength) at = end
    asked = at
  }
  return result + text.slice(copied)
}

/** The start of the next line that is indented no further than the one before `start`, if that closes a block. */
function endOfBlock(text: string, start: number): number | undefined {
  indentation.lastIndex = text.lastIndexOf('\n', start - 2) + 1
  const { length } = indentation.exec(text)![0]
  const nextLine = new RegExp(String.raw`\n(?=[ \t]{0,${length}}(\S))`, 'g')
  nextLine.lastIndex = start - 1
  const match = nextLine.exec(text)
  return match?.[1] === '}' ? match.index + 1 : undefined
}
