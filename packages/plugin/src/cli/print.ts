import picocolors from 'picocolors'
import { type Diagnostic, reasons } from '@logshake/compiler'
import { formatDiagnostic, formatPlace, printable } from '../diagnostics.js'
import type { Report, ReportedLookAlike, ReportedSite } from '../report/format.js'

type Colors = ReturnType<typeof picocolors.createColors>

const verdictColors = {
  removed: 'green',
  guarded: 'blue',
  inlined: 'magenta',
  left: 'yellow',
  'look-alike': 'cyan',
} as const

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

interface Row {
  cells: [place: string, verdict: keyof typeof verdictColors, logger: string, kind: string]
  notes: string
}

function siteRow(site: ReportedSite): Row {
  const evidence = site.by === 'binding' ? '' : `, by ${site.by}`
  return {
    cells: [formatPlace(site), site.verdict, site.logger || site.library, kindOf(site)],
    notes: site.key + evidence + notesOf(site),
  }
}

function lookAlikeRow(lookAlike: ReportedLookAlike): Row {
  const { config, text } = lookAlike
  const [pattern, level = '?'] = 'calls' in config ? Object.entries(config.calls)[0]! : []
  return {
    cells: [formatPlace(lookAlike), 'look-alike', /^[^(`\s]*/.exec(text)![0], level],
    notes: 'adopt' in config ? `needs '${config.adopt[0]}' in adopt` : `needs '${pattern}' in calls`,
  }
}

/** One line a site: place, verdict, logger, level or labels, and what decided. The look-alikes follow. */
export function printFindings({ sites, lookAlikes }: Report, stream: NodeJS.WriteStream): void {
  const colors = colorsFor(stream)
  const rows = [...sites.map(siteRow), ...lookAlikes.map(lookAlikeRow)]
  // One very long name must not push every line off the screen.
  const widths = [60, 10, 24, 24].map((most, at) =>
    Math.min(
      most,
      rows.reduce((widest, { cells }) => Math.max(widest, printable(cells[at]!).length), 0),
    ),
  )
  const lines = rows.map(({ cells, notes }) => {
    const padded = cells.map((cell, at) => printable(cell).padEnd(widths[at]!))
    padded[1] = colors[verdictColors[cells[1]]](padded[1])
    return `${padded.join('  ')}  ${colors.dim(printable(notes))}\n`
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
