import type { Host } from '../host.js'
import type { CompilerSettings } from '../settings.js'
import type { File } from './file.js'
import type { Graph } from './modules/graph.js'
import { type Input, inputsOfSites } from './sites/effects.js'
import type { Site } from './sites/site.js'
import { type SiteRules, type Survey, surveyFile } from './sites/survey.js'
import { Tracking } from './sites/tracking.js'
import { Evaluator } from './values/evaluator.js'

export interface Analysis extends Survey {
  inputs: Map<Site, Input[]>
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
  const callees = file.tree.calls.toReversed().map(call => file.terms.of(call.callee))
  // Each round gets one import further. Most wait for a callee, and then a survey would be in vain.
  for (;;) {
    const evaluator = new Evaluator(graph, host)
    for (const callee of callees) evaluator.evaluate(callee)
    const survey =
      !evaluator.pending.size && surveyFile(file, evaluator, rules, settings.strict || settings.findEscapes)
    if (survey && !evaluator.pending.size) {
      evaluator.dependencies.delete(file.module.id)
      const tracking = new Tracking(file)
      return {
        inputs: inputsOfSites(file, survey, tracking, settings.keepCalls),
        tracking,
        dependencies: [...evaluator.dependencies],
        ...survey,
      }
    }
    await Promise.all(evaluator.pending)
  }
}
