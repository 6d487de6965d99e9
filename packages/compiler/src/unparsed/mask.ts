// Blanks all that is not code, so that a search of the text finds nothing but code:
//
//   say('a; b', `c ${d}`) // e   →   say('    ', `   [d]`)
import { endOfTag } from '../1-parse/imports.js'

const notable = /["'`/]/g
const notableInTemplate = /["'`/{}]/g
const string = /"(?:[^"\\\n\r]|\\.)*"|'(?:[^'\\\n\r]|\\.)*'/y
const comment = /\/\/.*|\/\*[^]*?\*\//y
const regExp = /\/(?:[^/\\[\n\r]|\\.|\[(?:[^\]\\\n\r]|\\.)*\])+\//y
const templateText = /[`}](?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y
const lineBreak = /[\n\r\u2028\u2029]/
/** No division can follow these. */
const beforeOperand = /[(,=:[&|?;]/
/** An escape gives a name a second spelling, and outside ASCII a pattern cannot cheaply tell letters from spaces. */
const unfamiliar = /\\|[^\t\n\r -~]/

/** Where a sticky pattern ends, or 0. */
export function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : 0
}

/** Every offset stays. Gives `undefined` where it would take a parser to be sure, as for the slash in `(a) / b / c`. */
export function maskOf(code: string): string | undefined {
  // JSX has texts without quotes.
  if (endOfTag.test(code)) return undefined
  /** For each brace that is open inside a template, whether it is the template's own. */
  const braces: boolean[] = []
  let mask = ''
  let done = 0
  for (let at = 0; (at = endOf(braces.length ? notableInTemplate : notable, code, at));) {
    const start = at - 1
    const char = code[start]!
    if (char === '{') braces.push(false)
    if (char === '{' || (char === '}' && !braces.pop())) continue

    let blanked: string
    if (char === '`' || char === '}') {
      if (!(at = endOf(templateText, code, start))) return undefined
      const isLast = code[at - 1] === '`'
      if (!isLast) braces.push(true)
      blanked = (char === '}' ? ']' : char).padEnd(at - start - 1) + (isLast ? '`' : '[')
    } else if (char !== '/') {
      if (!(at = endOf(string, code, start))) return undefined
      blanked = char.padEnd(at - start - 1) + char
    } else if ((at = endOf(comment, code, start))) {
      // A line break in a comment can end a statement.
      blanked = (lineBreak.test(code.slice(start, at)) ? '\n' : '').padEnd(at - start)
    } else if ((at = endOf(regExp, code, start))) {
      if (!beforeOperand.test(code.slice(done, start).trimEnd().slice(-1))) return undefined
      blanked = '"'.padEnd(at - start - 1) + '"'
    } else {
      at = start + 1
      continue
    }
    mask += code.slice(done, start) + blanked
    done = at
  }
  mask += code.slice(done)
  return braces.length || unfamiliar.test(mask) ? undefined : mask
}
