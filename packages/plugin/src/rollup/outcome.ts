import type { Diagnostic, Findings } from '@logshake/compiler'
import type { PluginContext } from 'rollup'
import type { Project } from '../core/project.js'
import { formatDiagnostic, LogshakeError } from '../diagnostics.js'

/** In the order of the files, and once each although a file can be in several graphs. */
function arrange(diagnostics: Diagnostic[]): Diagnostic[] {
  const unique = new Map(diagnostics.map(diagnostic => [formatDiagnostic(diagnostic), diagnostic]))
  return [...unique.values()].sort(
    (a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column,
  )
}

export function warn(context: Pick<Raiser, 'warn'>, diagnostics: Diagnostic[]): void {
  for (const diagnostic of arrange(diagnostics.filter(({ severity }) => severity === 'warning'))) {
    context.warn({ code: diagnostic.code, message: formatDiagnostic(diagnostic) })
  }
}

/** What any hook's context has, also outside a bundle. */
export interface Raiser {
  warn(log: { code: string; message: string }): void
  error(error: Error): never
}

/** Passes the warnings on, and fails with all errors at once. */
export function raise(context: Raiser, diagnostics: Diagnostic[]): void {
  warn(context, diagnostics)
  const errors = arrange(diagnostics.filter(({ severity }) => severity === 'error'))
  if (errors.length > 0) context.error(new LogshakeError(errors))
}

export interface Ending {
  findings: Findings[]
  /** Of the builds that came before and share the report file. */
  earlier?: Findings[]
  /** The bundler has failed already. */
  hasFailed: boolean
  print(summary: string): void
}

export async function endBuild(context: PluginContext, project: Project, ending: Ending): Promise<void> {
  const { findings, earlier = [], hasFailed, print } = ending
  const own = findings.flatMap(({ diagnostics }) => diagnostics)
  if (hasFailed) return warn(context, own)
  const finished = await project.finish(findings)
  const { diagnostics } = earlier.length > 0 ? await project.finish([...earlier, ...findings]) : finished
  raise(context, [...own, ...diagnostics])
  if (finished.summary) print(finished.summary)
}
