import type { Diagnostic, Findings } from '../../../compiler/dist/index.js'
import type { LoadedConfig } from '../config/load.js'

export interface FinishedReport {
  /** The line to print, unless `report` is `false`. */
  summary: string | undefined
  /** Those about the build as a whole. Each file's own are in its findings. */
  diagnostics: Diagnostic[]
}

/** Ends a build: sums up its findings. */
export async function finishReport(config: LoadedConfig, findings: Findings[], _root: string): Promise<FinishedReport> {
  const sites = findings.flatMap(file => file.sites)
  const counts = ['removed', 'guarded', 'inlined', 'left'].map(
    verdict => `${sites.filter(site => site.verdict === verdict).length} ${verdict}`,
  )
  return { summary: config.report ? `logshake: ${counts.join(', ')}` : undefined, diagnostics: [] }
}
