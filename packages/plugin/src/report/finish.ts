import { resolve } from 'node:path'
import type { Diagnostic, Findings } from '@logshake/compiler'
import type { LoadedConfig } from '../config/load.js'
import { pathFrom } from '../config/paths.js'
import { createOverview, createReport, type Overview } from './format.js'
import { unknownLabels } from './labels.js'
import { adviceOnMode } from './mode.js'
import { severePatterns, unmatchedPatterns } from './patterns.js'
import { isInstalled, summarize } from './summary.js'
import { writeReport } from './write.js'

export interface FinishedReport {
  /** The line to print, unless `report` is `false`. */
  summary: string | undefined
  /** Those about the build as a whole; an error among them must fail it. Each file's own are in its findings. */
  diagnostics: Diagnostic[]
}

/** A project that adopts no logger has not asked about the logs of its dependencies. The report file still lists them. */
function forSummary({ settings }: LoadedConfig, report: Overview): Overview {
  if (settings.adopt.length > 0) return report
  return { ...report, lookAlikes: report.lookAlikes.filter(one => !isInstalled(one)) }
}

/**
 * Ends a build: checks the config's labels and patterns, writes the report file and sums up.
 * `ofOutput` only goes into the report.
 */
export async function finishReport(
  config: LoadedConfig,
  findings: Findings[],
  root: string,
  ofOutput: Diagnostic[] = [],
): Promise<FinishedReport> {
  const diagnostics = [
    ...(await unknownLabels(config, findings)),
    ...(await unmatchedPatterns(config, findings)),
    ...(await severePatterns(config, findings)),
  ]
  if (config.report === false) return { summary: undefined, diagnostics }
  const shown = forSummary(config, createOverview(config.mode, findings))
  const advice = adviceOnMode(config, shown)
  if (config.report === true) return { summary: summarize(shown) + advice, diagnostics }
  const report = createReport(config.mode, findings, [...diagnostics, ...ofOutput])
  const failure = await writeReport(report, config.report, root)
  if (failure) return { summary: summarize(shown), diagnostics: [...diagnostics, failure] }
  return { summary: summarize(shown, pathFrom(root, resolve(root, config.report))) + advice, diagnostics }
}
