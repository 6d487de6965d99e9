import type { Host } from '../host.js'
import type { Settings } from '../settings.js'
import type { File } from './file.js'
import type { Graph } from './modules/graph.js'
import type { CallPatterns } from './sites/calls.js'
import { type Input, inputsOfSites } from './sites/effects.js'
import type { Site } from './sites/site.js'
import { type Survey, surveyFile } from './sites/survey.js'
import { Evaluator } from './values/evaluator.js'

export interface Analysis extends Survey {
  inputs: Map<Site, Input[]>
  dependencies: string[]
}

export async function analyze(
  file: File,
  graph: Graph,
  host: Host,
  patterns: CallPatterns,
  settings: Settings,
): Promise<Analysis> {
  // Each round gets one import further.
  for (;;) {
    const evaluator = new Evaluator(graph, host)
    const survey = surveyFile(file, evaluator, patterns, settings.strict || settings.findEscapes)
    if (!evaluator.pending.size) {
      evaluator.dependencies.delete(file.module.id)
      return {
        ...survey,
        inputs: inputsOfSites(file, survey, settings.keepCalls),
        dependencies: [...evaluator.dependencies],
      }
    }
    await Promise.all(evaluator.pending)
  }
}
