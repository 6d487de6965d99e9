import { type LevelName, levelNames } from '@logshake/compiler'
import type { ReportedLookAlike } from '../../report/format.js'

/** A line of config that would decide some look-alikes. */
export interface Suggestion {
  pattern: string
  level: LevelName
  calls: ReportedLookAlike[]
}

/** One for each pattern, the largest group first. If its calls differ in level, the most severe one holds. */
export function suggestionsFor(lookAlikes: ReportedLookAlike[]): Suggestion[] {
  const groups = new Map<string, Suggestion>()
  for (const lookAlike of lookAlikes) {
    for (const [pattern, level] of Object.entries('calls' in lookAlike.config ? lookAlike.config.calls : {})) {
      const group = groups.get(pattern) ?? { pattern, level, calls: [] }
      if (levelNames.indexOf(level) < levelNames.indexOf(group.level)) group.level = level
      group.calls.push(lookAlike)
      groups.set(pattern, group)
    }
  }
  return [...groups.values()].sort((first, second) => second.calls.length - first.calls.length)
}
