import type { Diagnostic } from '../../compiler/dist/index.js'

/** `file:line:column: message [code]`, and the fix on a second line. The bundler adds the severity and our name. */
export function formatDiagnostic({ file, line, column, message, fix, code }: Diagnostic): string {
  return `${file}:${line}:${column}: ${message} [${code}]\n  ${fix}`
}

/** Stops a build. Its message holds every diagnostic, formatted. */
export class LogshakeError extends Error {
  override name = 'LogshakeError'
  readonly diagnostics: readonly Diagnostic[]

  constructor(diagnostics: Diagnostic | readonly Diagnostic[], options?: ErrorOptions) {
    const list = [diagnostics].flat()
    super(list.map(formatDiagnostic).join('\n'), options)
    this.diagnostics = list
  }
}
