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
}

/** One for each pattern, the largest group first. If its calls differ in level, the most severe one holds. */
export function suggestionsFor(lookAlikes: ReportedLookAlike[]): Suggestion[] {
  const groups = new Map<string, Suggestion>()
  for (const lookAlike of lookAlikes) {
    for (const [pattern, level] of Object.entries('calls' in lookAlike.config ? lookAlike.config.calls : {})) {
      const group = groups.get(pattern) ?? { pattern, level, calls: [], others: [] }
      if (levelNames.indexOf(level) < levelNames.indexOf(group.level)) group.level = level
      group.calls.push(lookAlike)
      groups.set(pattern, group)
    }
  }
  return [...groups.values()].sort((first, second) => second.calls.length - first.calls.length)
}

const placeOf = ({ file, line, column }: Example): string => `${file}:${line}:${column}`

/** Fills in `others`, from the findings without and with all the suggestions. */
export function withOthers(suggestions: Suggestion[], before: Findings[], after: Findings[]): Suggestion[] {
  const removedIn = (findings: Findings[]) =>
    findings.flatMap(({ file, sites }) => sites.flatMap(site => (site.verdict === 'removed' ? { file, ...site } : [])))
  const expected = new Set([...removedIn(before), ...suggestions.flatMap(({ calls }) => calls)].map(placeOf))
  const others = removedIn(after).filter(site => !expected.has(placeOf(site)))
  return suggestions.map(one => ({ ...one, others: others.filter(site => site.pattern?.pattern === one.pattern) }))
}
