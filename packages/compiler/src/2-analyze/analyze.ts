import type { Host } from '../host.js'
import type { CompilerSettings } from '../settings.js'
import type { File } from './file.js'
import type { Graph } from './modules/graph.js'
import { type Input, inputsOfSites } from './sites/effects.js'
import type { LogSite } from './sites/site.js'
import { type SiteRules, type LoggerUses, findLoggerUses, isCandidate } from './sites/logger-uses.js'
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
  // Inner calls first, so that a long chain is followed one step at a time.
  const calls = file.tree.calls.toReversed().filter(call => isCandidate(call, rules.mayBeLogger))
  const callees = calls.map(call => file.terms.of(call.callee))
  // Each round follows imports one file further, waits for those files and starts over. In most rounds some callee
  // is still unknown, so the costly search for sites only runs once all of them are resolved.
  for (;;) {
    const evaluator = new Evaluator(graph, host)
    for (const callee of callees) evaluator.evaluate(callee)
    const loggerUses =
      !evaluator.pending.size && findLoggerUses(file, evaluator, rules, settings.strict || settings.findEscapes)
    if (loggerUses && !evaluator.pending.size) {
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
