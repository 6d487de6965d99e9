import type { Diagnostic } from '@logshake/compiler'
import type { Compilation } from 'webpack'
import { formatDiagnostic } from '../diagnostics.js'

/** The cause lies in the user's files, so the error has no stack. */
function withoutStack(error: Error): Error {
  return Object.assign(error, { name: 'logshake', stack: '', hideStack: true })
}

export function toError(diagnostic: Diagnostic): Error {
  return withoutStack(new Error(formatDiagnostic(diagnostic)))
}

export function addMessage(compilation: Compilation, severity: Diagnostic['severity'], text: string): void {
  const WebpackError = compilation.compiler.webpack?.WebpackError ?? Error
  const error = withoutStack(new WebpackError(`[logshake] ${text}`))
  compilation[severity === 'error' ? 'errors' : 'warnings'].push(error)
}

/** In the order of the files, and once each although a file can be several modules. */
export function addDiagnostics(compilation: Compilation, diagnostics: Diagnostic[]): void {
  const sorted = diagnostics.toSorted(
    (a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column,
  )
  for (const [text, severity] of new Map(sorted.map(one => [formatDiagnostic(one), one.severity]))) {
    addMessage(compilation, severity, text)
  }
}
