import { splitLines } from '../core/lines.js'

interface Word {
  text: string
  line: number
  column: number
}

/** Long runs tell equal calls apart; short ones still match where types or the next statement were rewritten. */
const runLengths = [8, 5, 3, 2, 1]

function wordsOf(text: string): Word[] {
  return splitLines(text).flatMap((row, line) =>
    Array.from(row.matchAll(/[\p{ID_Continue}$]+/gu), match => ({ text: match[0], line, column: match.index })),
  )
}

/** Where each run of words starts. */
function runsOf(words: Word[], length: number): Map<string, number[]> {
  const runs = new Map<string, number[]>()
  for (let start = 0; start + length <= words.length; start++) {
    let run = ''
    for (let index = start; index < start + length; index++) run += `${words[index]!.text} `
    const starts = runs.get(run)
    if (starts) starts.push(start)
    else runs.set(run, [start])
  }
  return runs
}

/**
 * Stands in for the source map that a tool did not make. Compilers keep the words of a call, and the order of calls:
 * so where a run of words occurs equally often in both texts, its n-th occurrences belong together.
 */
export function alignWords(code: string, original: string): object {
  const from = wordsOf(code)
  const to = wordsOf(original)
  const partners: (Word | undefined)[] = []
  for (const length of runLengths) {
    const originalRuns = runsOf(to, length)
    for (const [run, starts] of runsOf(from, length)) {
      const originalStarts = originalRuns.get(run)
      if (originalStarts?.length !== starts.length) continue
      for (const [rank, start] of starts.entries()) partners[start] ??= to[originalStarts[rank]!]
    }
  }

  const mappings = splitLines(code).map((): number[][] => [])
  for (const [index, { line, column }] of from.entries()) {
    // A word that the tool put in front, as in `log_1.log.debug`, goes with the one behind it.
    const partner = partners[index] ?? (from[index + 1]?.line === line ? partners[index + 1] : undefined)
    if (partner) mappings[line]!.push([column, 0, partner.line, partner.column])
  }
  // With no word in common, all that can be said is which file it is.
  if (!partners.some(Boolean)) mappings[0]!.push([0, 0, 0, 0])
  return { version: 3, sources: ['original'], sourcesContent: [original], names: [], mappings }
}
