import type { Host } from '../host.js'
import { type CompilerSettings, listsAll } from '../settings.js'
import type { File } from './file.js'
import type { Graph } from './modules/graph.js'
import { findCandidates } from './sites/candidates.js'
import { type Input, inputsOfSites } from './sites/effects.js'
import { findEscapes } from './sites/escapes.js'
import type { LogSite } from './sites/site.js'
import { type SiteRules, type LoggerUses, findLoggerUses } from './sites/logger-uses.js'
import { Tracking } from './sites/tracking.js'
import { Evaluator } from './values/evaluator.js'

export interface Analysis extends LoggerUses {
  inputs: Map<LogSite, Input[]>
  tracking: Tracking
  dependencies: string[]
}

export async function analyze(
  file: File,
  graph: Graph,
  host: Host,
  rules: SiteRules,
  settings: CompilerSettings,
): Promise<Analysis> {
  const candidates = findCandidates(file, rules.mayBeLogger, rules.patterns)
  const callees = new Set(candidates.map(({ callee }) => callee))
  // Each round follows imports one file further, waits for those files and starts over. In most rounds some callee
  // is still unknown, so the costly search for sites only runs once all of them are resolved.
  for (;;) {
    const evaluator = new Evaluator(graph, host)
    for (const callee of callees) if (callee) evaluator.evaluate(callee.term)
    const loggerUses = !evaluator.pending.size && findLoggerUses(file, candidates, evaluator, rules)
    if (loggerUses && !evaluator.pending.size) {
      if (hasConsequence(loggerUses, settings) && graph.readWhole(evaluator.dependencies)) continue
      if (listsAll(settings) && rules.mayHoldEscape)
        loggerUses.escapes = findEscapes(file, evaluator, rules.mayBeLogger, rules.mayGive)
    }
    if (loggerUses && !evaluator.pending.size) {
      if (loggerUses.escapes.length && graph.readWhole(evaluator.dependencies)) continue
      evaluator.dependencies.delete(file.module.id)
      const tracking = new Tracking(file)
      return {
        inputs: inputsOfSites(file, loggerUses, tracking, settings.keepCalls),
        tracking,
        dependencies: [...evaluator.dependencies],
        ...loggerUses,
      }
    }
    await Promise.all(evaluator.pending)
  }
}

/** Whether the file may change, or fail the build. That must rest on whole modules, not on abridged ones. */
export function hasConsequence(uses: LoggerUses, { strict }: CompilerSettings): boolean {
  const { sites, factoryCalls, pureCalls, pureImports, removable, escapes, lookAlikes } = uses
  const count = sites.length + factoryCalls.length + pureCalls.size + pureImports.size + removable.length
  return count + escapes.length > 0 || (strict && lookAlikes.some(({ isPlain }) => isPlain))
}
