import picocolors from 'picocolors'
import { type Diagnostic, reasons } from '@logshake/compiler'
import { formatDiagnostic, formatPlace, printable } from '../diagnostics.js'
import type { ReportedSite } from '../report/format.js'

type Colors = ReturnType<typeof picocolors.createColors>

const verdictColors = { removed: 'green', guarded: 'blue', inlined: 'magenta', left: 'yellow' } as const

function colorsFor({ isTTY }: NodeJS.WriteStream): Colors {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  return picocolors.createColors(!NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : !!isTTY && TERM !== 'dumb'))
}

function kindOf({ labels, verbosity, level }: ReportedSite): string {
  if (labels?.length) return labels.join('|')
  return verbosity === undefined ? (level ?? '?') : `say ${verbosity}`
}

function notesOf({ reason, droppedCalls }: ReportedSite): string {
  if (reason) return `: ${reasons[reason].cause}`
  return droppedCalls.length > 0 ? `; drops ${droppedCalls.join(', ')}` : ''
}

/** One line a site: place, verdict, logger, level or labels, and what decided. */
export function printSites(sites: ReportedSite[], stream: NodeJS.WriteStream): void {
  const colors = colorsFor(stream)
  const rows = sites.map(site =>
    [formatPlace(site), site.verdict, site.logger || site.library, kindOf(site)].map(printable),
  )
  // One very long name must not push every line off the screen.
  const widths = [60, 7, 24, 24].map((most, at) =>
    Math.min(
      most,
      rows.reduce((w, row) => Math.max(w, row[at]!.length), 0),
    ),
  )
  const lines = sites.map((site, index) => {
    const cells = rows[index]!.map((cell, at) => cell.padEnd(widths[at]!))
    cells[1] = colors[verdictColors[site.verdict]](cells[1])
    return `${cells.join('  ')}  ${colors.dim(printable(site.key + notesOf(site)))}\n`
  })
  stream.write(lines.join(''))
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  const { red, yellow } = colorsFor(process.stderr)
  const lines = diagnostics.map(
    one => `${(one.severity === 'error' ? red : yellow)(one.severity)} ${formatDiagnostic(one)}\n`,
  )
  process.stderr.write(lines.join(''))
}

/** Control characters come out as escapes, which mean the same in a string, a template and a regular expression. */
export function printCode(code: string): void {
  process.stdout.write(code.replace(/[^\t\n\r]+|\r(?!\n)/g, part => (part === '\r' ? '\n' : printable(part))))
  // Ends the last line on the screen, but keeps stdout exact.
  if (/[^\n]$/.test(code)) process.stderr.write('\n')
}

export function exitCodeFor(diagnostics: readonly Diagnostic[]): number {
  return diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0
}
