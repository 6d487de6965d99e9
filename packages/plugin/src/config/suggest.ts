import { createRequire } from 'node:module'
import { fold } from './keys.js'

// Loaded on first use: most configs have no name that is in doubt.
const levenshtein = (): typeof import('fastest-levenshtein') => createRequire(import.meta.url)('fastest-levenshtein')

/** The edit distance, but two swapped letters count as one slip. */
export function slips(one: string, other: string): number {
  const edits = levenshtein().distance(one, other)
  const sorted = (word: string): string => word.split('').sort().join('')
  return edits === 2 && sorted(one) === sorted(other) ? 1 : edits
}

/** The name that `word` is most likely a misspelling of. */
export function closest(word: string, names: readonly string[]): string | undefined {
  const typed = fold(word)
  const [best] = names.map(name => ({ name, slips: slips(typed, fold(name)) })).sort((a, b) => a.slips - b.slips)
  if (best && best.slips <= Math.max(1, Math.floor(typed.length / 3))) return best.name
  return typed.length < 3 ? undefined : names.find(name => fold(name).startsWith(typed) || typed.startsWith(fold(name)))
}
