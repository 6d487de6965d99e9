import { type Findings, type LevelName, levelNames } from '@logshake/compiler'
import type { ReportedLookAlike } from '../../report/format.js'

export type Example = Pick<ReportedLookAlike, 'file' | 'line' | 'column' | 'text'>

/** A line of config that would decide some look-alikes. */
export interface Suggestion {
  pattern: string
  level: LevelName
  calls: Example[]
  /** The calls that do not look like such logs, and that the pattern would remove too. */
  others: Example[]
  /** Narrower patterns that keep its calls at `info` and above, each with its level. */
  exceptions: Map<string, LevelName>
}

/** One for each pattern, the largest group first. If its calls differ in level, the most severe one holds. */
export function suggestionsFor(lookAlikes: ReportedLookAlike[]): Suggestion[] {
  const groups = new Map<string, Suggestion>()
  for (const lookAlike of lookAlikes) {
    for (const [pattern, level] of Object.entries('calls' in lookAlike.config ? lookAlike.config.calls : {})) {
      const group: Suggestion = groups.get(pattern) ?? { pattern, level, calls: [], others: [], exceptions: new Map() }
      if (levelNames.indexOf(level) < levelNames.indexOf(group.level)) group.level = level
      group.calls.push(lookAlike)
      groups.set(pattern, group)
    }
  }
  return [...groups.values()].sort((first, second) => second.calls.length - first.calls.length)
}

const placeOf = ({ file, line, column }: Example): string => `${file}:${line}:${column}`

/** Fills in `others` and `exceptions`, from the findings without and with all the suggestions. */
export function withOthers(suggestions: Suggestion[], before: Findings[], after: Findings[]): Suggestion[] {
  const removedIn = (findings: Findings[]) =>
    findings.flatMap(({ file, sites }) => sites.flatMap(site => (site.verdict === 'removed' ? { file, ...site } : [])))
  const expected = new Set([...removedIn(before), ...suggestions.flatMap(({ calls }) => calls)].map(placeOf))
  const others = removedIn(after).filter(site => !expected.has(placeOf(site)))
  return suggestions.map(suggestion => {
    const result = { ...suggestion, others: [] as Example[], exceptions: new Map<string, LevelName>() }
    for (const site of others.filter(({ pattern }) => pattern?.pattern === suggestion.pattern)) {
      const { pattern = suggestion.pattern, level } = site.demotedFrom ?? {}
      if (level && pattern !== suggestion.pattern) result.exceptions.set(pattern, level)
      else result.others.push(site)
    }
    return result
  })
}

/** The config's `calls`, with every suggestion switched on. */
export const callsFor = (suggestions: Suggestion[]): Record<string, LevelName> =>
  Object.fromEntries(suggestions.flatMap(({ pattern, level, exceptions }) => [[pattern, level], ...exceptions]))
