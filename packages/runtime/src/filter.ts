import type { LabelTable } from './labels.js'
import { levels } from './levels.js'
import { advise } from './problems.js'

type Directive = [text: string, loggers: string | undefined, sign: '+' | '-' | undefined, word: string]

/** Filters ignore case and spaces. A list becomes its items, separated by commas. */
export const normalize = (text: unknown): string => `${text}`.toLowerCase().replace(/\s/g, '')

/** In a pattern, `*` is a wildcard and all else is literal. The colons make `db` fit `db:pool` too, but not `dbx`. */
const fitsName = (pattern: string, name: string): unknown =>
  normalize(name + ':').match('^' + pattern.replace(/\W/g, char => (char === '*' ? '.' : '\\') + char) + ':')

/** The levels and labels that a filter, or a list of them, turns on for one logger. Bad directives go to `reject`. */
export const applyFilter = (
  filter: string | unknown[],
  name: string,
  table: LabelTable,
  reject: (mistake: string) => void,
): [levels: number, labels: number] => {
  let levelsOn = 0
  let labelsOn = 0
  // `db=+trace` has the loggers `db`, the sign `+` and the word `trace`. Only the word is needed.
  for (const [text, loggers, sign, word] of normalize(filter).matchAll(
    /(?:([^,=]+)=)?([+-])?([^,]+)/g,
  ) as Iterable<unknown> as Iterable<Directive>) {
    // An inherited member such as `constructor` is no number, so it fails both comparisons.
    const bit = levels[word as keyof typeof levels]
    // `warn` (0b100) stands for itself and all that is more severe (0b111); a number stands for itself.
    const mask = bit > 0 ? bit | (bit - 1) : (bit ?? +word)
    if (!(sign || mask >= 0)) {
      reject(advise('logshake: bad filter ' + text))
    } else if (!loggers || fitsName(loggers, name)) {
      const switchBits = (on: number, bits: number): number => (sign === '+' ? on | bits : on & ~bits)
      levelsOn = sign ? switchBits(levelsOn, bit) : mask
      for (const label in table) {
        if (sign && (word === '*' || word === normalize(label))) labelsOn = switchBits(labelsOn, table[label]!)
      }
    }
  }
  return [levelsOn, labelsOn]
}
