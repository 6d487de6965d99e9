// Turns the generator's marks into text. `¶` ends a statement, and `·` is a gap where any comment or line break fits.
// `‹…›` stands only in the program that is compiled, and `«…»` only in the one that is not.
import { Choices } from './choices.js'

export type Variant = 'source' | 'reference'

const gaps = [' ', '\n', '/* ) */', ' // ; }\n', '/*\n*/', '\r\n\t', '/* log.debug(1) */', '\u2028']

export function layOut(marked: string, variant: Variant, numbers: number[]): string {
  const choices = new Choices(numbers)
  const ends = choices.pick(['semicolons', 'none', 'mixed', 'tight'])
  const hasGaps = choices.oneIn(2)
  let count = 0
  const next = () => numbers[count++ % numbers.length] ?? 0

  const text = marked.replace(variant === 'source' ? /«.*?»|[‹›]/g : /‹.*?›|[«»]/g, '')
  return text.replace(/[¶·] ?/g, (mark, at: number) => {
    const after = text.slice(at + mark.length, at + 40).replace(/^[\s·]+/, '')
    if (mark.startsWith('·')) {
      if (hasGaps && next() % 4 === 3) return ` ${gaps[next() % gaps.length]}`
      return /\w/.test(text[at - 1]!) && /^\w/.test(after) ? ' ' : ''
    }
    if (ends === 'tight') return after.startsWith('}') ? '' : ';'
    if (ends === 'semicolons' || (ends === 'mixed' && next() % 2)) return ';\n'
    return /^[-+*/([`;]/.test(after) ? '\n;' : '\n'
  })
}
