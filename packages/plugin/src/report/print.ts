import type { Diagnostic } from '@logshake/compiler'
import { formatDiagnostic, LogshakeError } from '../diagnostics.js'

/** For a tool that has no channel for diagnostics: prints the warnings, and throws the errors. */
export function printDiagnostics(diagnostics: Diagnostic[]): void {
  const errors = diagnostics.filter(({ severity }) => severity === 'error')
  for (const warning of diagnostics.filter(one => !errors.includes(one))) {
    console.warn(`[logshake] ${formatDiagnostic(warning)}`)
  }
  if (errors.length > 0) throw new LogshakeError(errors)
}
