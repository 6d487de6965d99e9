import type { Diagnostic, EscapeFinding, Findings, LookAlikeFinding, SiteFinding, Verdict } from '@logshake/compiler'
import { printable } from '../diagnostics.js'

export type ReportedSite = { file: string } & Omit<SiteFinding, 'message' | 'pattern' | 'demotedFrom'>
export type ReportedEscape = { file: string } & EscapeFinding
export type ReportedLookAlike = { file: string } & LookAlikeFinding
/** `kept` and `undecided` divide `left`. */
export type Totals = Record<'sites' | Verdict | 'kept' | 'undecided' | 'removedBytes', number>

/** Users store and parse this. Within one version, keys are only ever added. */
export interface Report {
  format: 'logshake-report'
  version: 1
  mode: string
  totals: Totals
  sites: ReportedSite[]
  escapes: ReportedEscape[]
  lookAlikes: ReportedLookAlike[]
  diagnostics: Diagnostic[]
}

/** What the summary is made from. Its sites are in no order. */
export interface Overview extends Pick<Report, 'mode' | 'totals' | 'escapes' | 'lookAlikes'> {
  sites: Omit<ReportedSite, 'file'>[]
}

// Each key is named here, so that the stored format does not change when the compiler's own records do.

function toSite(file: string, site: SiteFinding): ReportedSite {
  const { line, column, library, logger, level, labels, verbosity, verdict, key, reason, bytes } = site
  return {
    file,
    line,
    column,
    by: site.by,
    library,
    logger,
    ...(level && { level }),
    ...(labels && { labels }),
    ...(verbosity !== undefined && { verbosity }),
    verdict,
    key,
    ...(reason && { reason }),
    ...(site.survives && { survives: true }),
    ...(site.shipsIn && { shipsIn: site.shipsIn }),
    bytes,
    droppedCalls: site.droppedCalls,
    text: site.text,
  }
}

function toEscape(file: string, { line, column, library, logger, removable, text }: EscapeFinding): ReportedEscape {
  return { file, line, column, library, logger, removable, text }
}

function toLookAlike(file: string, { line, column, config, text }: LookAlikeFinding): ReportedLookAlike {
  return { file, line, column, config, text }
}

function toDiagnostic({ file, line, column, code, severity, message, fix }: Diagnostic): Diagnostic {
  return { file, line, column, code, severity, message, fix }
}

const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)

type Placed = Pick<Diagnostic, 'file' | 'line' | 'column'>

const compareEntries = (a: Placed, b: Placed): number =>
  compare(a.file, b.file) || a.line - b.line || a.column - b.column || compare(JSON.stringify(a), JSON.stringify(b))

/**
 * Sorts by place, whatever order the bundler worked in. A file that was compiled several times, as for client and
 * server, counts once; but two calls that a source map puts on one spot stay two.
 */
function inOrder<Entry extends Placed>(compilations: Entry[][]): Entry[] {
  const sorted = compilations
    .flatMap((entries, compilation) => entries.map(entry => ({ entry, compilation })))
    .sort((a, b) => compareEntries(a.entry, b.entry))
  // Of equal entries, as many stay as any one compilation has.
  let kept = 0
  let repeats = 0
  return sorted.flatMap(({ entry, compilation }, index) => {
    const before = sorted[index - 1]
    if (!before || compareEntries(before.entry, entry) !== 0) kept = repeats = 0
    else if (before.compilation !== compilation) repeats = 0
    if (++repeats <= kept) return []
    kept = repeats
    return entry
  })
}

function totalsOf(sites: Overview['sites']): Totals {
  const totals = {
    sites: sites.length,
    removed: 0,
    guarded: 0,
    inlined: 0,
    left: 0,
    kept: 0,
    undecided: 0,
    removedBytes: 0,
  }
  for (const { verdict, survives, bytes } of sites) {
    totals[verdict]++
    if (verdict === 'left') totals[survives ? 'undecided' : 'kept']++
    if (verdict === 'removed') totals.removedBytes += bytes
  }
  return totals
}

const sitesOf = (findings: Findings[]): ReportedSite[] =>
  inOrder(findings.map(({ file, sites }) => sites.map(site => toSite(file, site))))

const escapesOf = (findings: Findings[]): ReportedEscape[] =>
  inOrder(findings.map(({ file, escapes }) => escapes.map(escape => toEscape(file, escape))))

const lookAlikesOf = (findings: Findings[]): ReportedLookAlike[] =>
  inOrder(findings.map(({ file, lookAlikes }) => lookAlikes.map(one => toLookAlike(file, one))))

/** `overall` holds the diagnostics that belong to no source file. */
export function createReport(mode: string, findings: Findings[], overall: Diagnostic[]): Report {
  const sites = sitesOf(findings)
  return {
    format: 'logshake-report',
    version: 1,
    mode,
    totals: totalsOf(sites),
    sites,
    escapes: escapesOf(findings),
    lookAlikes: lookAlikesOf(findings),
    diagnostics: inOrder([...findings.map(one => one.diagnostics), overall].map(list => list.map(toDiagnostic))),
  }
}

/** Has the report's totals, but copies and sorts only the sites of files that were compiled several times. */
export function createOverview(mode: string, findings: Findings[]): Overview {
  const times = new Map<string, number>()
  for (const { file } of findings) times.set(file, (times.get(file) ?? 0) + 1)
  const isRepeated = ({ file }: Findings): boolean => times.get(file)! > 1
  const once: Overview['sites'] = findings.flatMap(found => (isRepeated(found) ? [] : found.sites))
  const sites = once.concat(sitesOf(findings.filter(isRepeated)))
  return { mode, totals: totalsOf(sites), sites, escapes: escapesOf(findings), lookAlikes: lookAlikesOf(findings) }
}

export function toJson(report: Report): string {
  // JSON leaves these controls raw, and the text may be printed to a terminal.
  const raw = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g
  return `${JSON.stringify(report, null, 2).replace(raw, printable)}\n`
}
