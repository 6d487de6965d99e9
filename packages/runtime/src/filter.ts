import type { LabelTable } from './labels.js'
import { levels } from './levels.js'
import { advise } from './problems.js'

type Directive = [text: string, loggers: string | undefined, sign: '+' | '-' | undefined, word: string]

/** Filters ignore case and spaces. A list becomes its items, separated by commas. */
export const normalize = (text: unknown): string => `${text}`.toLowerCase().replace(/\s/g, '')

/** The levels and labels that a filter, or a list of them, turns on for one logger. Bad directives go to `reject`. */
export const applyFilter = (
  filter: string | unknown[],
  name: string,
  table: LabelTable,
  reject: (mistake: string) => void,
): [levels: number, labels: number] => {
  let levelsOn = 0
  let labelsOn = 0
  for (const [text, loggers, sign, word] of normalize(filter).matchAll(
    /(?:([^,=]+)=)?([+-])?([^,]+)/g,
  ) as Iterable<unknown> as Iterable<Directive>) {
    // An inherited member such as `constructor` is no number, so it fails both comparisons.
    const bit = levels[word as keyof typeof levels]
    const mask = bit > 0 ? bit | (bit - 1) : (bit ?? +word)
    if (!(sign || mask >= 0)) {
      reject(advise('logshake: bad filter ' + text))
    } else if (
      !loggers ||
      // `*` is a wildcard and all else is literal. The colons make a pattern fit a logger's children too.
      normalize(name + ':').match('^' + loggers.replace(/\W/g, char => (char === '*' ? '.' : '\\') + char) + ':')
    ) {
      levelsOn = sign ? (sign === '+' ? levelsOn | bit : levelsOn & ~bit) : mask
      for (const label in table) {
        if (sign && (word === '*' || word === normalize(label))) {
          labelsOn = sign === '+' ? labelsOn | table[label]! : labelsOn & ~table[label]!
        }
      }
    }
  }
  return [levelsOn, labelsOn]
}
