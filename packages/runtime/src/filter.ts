import type { LabelTable } from './labels.js'
import { levels } from './levels.js'
import { advise } from './problems.js'

/** Filters ignore case and spaces. */
export const normalize = (text: string): string => text.toLowerCase().replace(/\s/g, '')

/** Matches the normalized names that fit a pattern with `*` wildcards, and those of their children. */
export const loggerPattern = (pattern: string): RegExp =>
  RegExp(`^${pattern.replace(/\W/g, char => (char === '*' ? '.*' : '\\' + char))}(:|$)`)

/** The levels and labels that a filter turns on for one logger. Each bad directive goes to `reject`. */
export const applyFilter = (
  filter: string,
  name: string,
  table: LabelTable,
  reject: (mistake: string) => void,
): [levels: number, labels: number] => {
  let levelsOn = 0
  let labelsOn = 0
  for (const directive of normalize(filter).split(',')) {
    const [, loggers, sign, word] = /(?:(.+)=)?([+-]?)(.*)/.exec(directive) as unknown as Parts
    const bit = levels[word as keyof typeof levels]
    const mask = bit ? bit | (bit - 1) : (bit ?? +word)
    if (!word || !(sign || mask >= 0)) {
      if (directive) reject(advise('logshake: bad filter ' + directive))
    } else if (!loggers || loggerPattern(loggers).test(normalize(name))) {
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

type Parts = [directive: string, loggers: string | undefined, sign: string, word: string]
