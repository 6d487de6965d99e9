import type { Diagnostic } from '@logshake/compiler'

/** The diagnostics about the config, the bundlers, the report and the command, with their severity. The compiler has its own. */
export const pluginDiagnostics = {
  'config-not-found': 'error',
  'config-ambiguous': 'error',
  'config-unreadable': 'error',
  'config-syntax': 'error',
  'config-threw': 'error',
  'config-no-export': 'error',
  'unknown-key': 'error',
  'bad-value': 'error',
  'unknown-label': 'warning',
  'unmatched-pattern': 'warning',
  'severe-call-removed': 'warning',
  'module-unavailable': 'warning',
  'late-source-map': 'warning',
  'out-of-reach': 'warning',
  'call-ships': 'error',
  'output-unchecked': 'warning',
  'text-in-map': 'warning',
  'report-not-written': 'error',
  'file-unreadable': 'error',
  'file-not-written': 'error',
  'hash-broken': 'warning',
  'import-unresolved': 'warning',
} as const

export type PluginCode = keyof typeof pluginDiagnostics

/** Where a diagnostic points. Without a line it is about the file as a whole. */
export interface Place {
  file: string
  line?: number
  column?: number
}

export function diagnose(code: PluginCode, place: Place, message: string, fix: string): Diagnostic {
  const { file, line = 0, column = 0 } = place
  return { code, severity: pluginDiagnostics[code], file, line, column, message, fix }
}

/** Writes out the characters that could move a terminal's cursor, change its colours or reorder a line. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

export function formatPlace({ file, line, column }: Place): string {
  return printable(line ? `${file}:${line}:${column}` : file)
}

/** `file:line:column: message [code]`, and the fix on a second line. The bundler adds the severity and our name. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { message, code, fix } = diagnostic
  return `${formatPlace(diagnostic)}: ${printable(message.replace(/\s*\n\s*/g, ' '))} [${code}]\n  ${printable(fix)}`
}

/** Stops a build. Its message holds every diagnostic, formatted. */
export class LogshakeError extends Error {
  override name = 'LogshakeError'
  readonly diagnostics: readonly Diagnostic[]

  constructor(diagnostics: Diagnostic | readonly Diagnostic[], options?: ErrorOptions) {
    const list = [diagnostics].flat()
    super(list.map(formatDiagnostic).join('\n'), options)
    this.diagnostics = list
    // The cause lies in the user's files. Our own frames would only bury the message.
    this.stack = `${this.name}: ${this.message}`
  }
}
