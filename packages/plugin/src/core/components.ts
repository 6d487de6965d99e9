// A component is compiled twice: its script as written, and later the code that its framework made of it,
// which holds the calls of the template. The second pass meets again what the first one left.
import type { Findings } from '@logshake/compiler'

/** What the second pass found that the first did not. */
export function onlyNew(later: Findings, first: Findings | undefined): Findings {
  if (!first) return later
  const left = first.sites.filter(site => site.verdict === 'left')
  return {
    ...later,
    sites: subtract(later.sites, left, site => [site.verdict, site.library, site.logger, site.level, site.labels]),
    escapes: subtract(later.escapes, first.escapes, escape => [escape.library, escape.logger]),
    lookAlikes: subtract(later.lookAlikes, first.lookAlikes, lookAlike => [lookAlike.config]),
    diagnostics: subtract(later.diagnostics, first.diagnostics, diagnostic => [diagnostic.code]),
  }
}

/** Frameworks may drop comments. A call that has lost its `logshake-keep` would be removed after all. */
export function losesKeptCall(later: Findings, first: Findings | undefined): boolean {
  const countKept = (findings?: Findings): number => findings?.sites.filter(site => site.reason === 'kept').length ?? 0
  return countKept(later) < countKept(first)
}

/** One entry for the file. */
export function joinFindings(first: Findings, later: Findings): Findings {
  return {
    file: first.file,
    sites: [...first.sites, ...later.sites],
    escapes: [...first.escapes, ...later.escapes],
    lookAlikes: [...first.lookAlikes, ...later.lookAlikes],
    diagnostics: [...first.diagnostics, ...later.diagnostics],
    labels: [...new Set([...first.labels, ...later.labels])],
    matchedPatterns: [...(first.matchedPatterns ?? []), ...(later.matchedPatterns ?? [])],
  }
}

/** `[debug, debug, info]` minus `[debug]` is `[debug, info]`. Not by position, which is lost without source maps. */
function subtract<Item>(items: Item[], known: Item[], kindOf: (item: Item) => unknown[]): Item[] {
  const kinds = known.map(item => JSON.stringify(kindOf(item)))
  return items.filter(item => {
    const index = kinds.indexOf(JSON.stringify(kindOf(item)))
    if (index >= 0) kinds.splice(index, 1)
    return index < 0
  })
}
