// The report page's script. It is inlined, so it imports only types. Text reaches the page only as text nodes.
import type { Evidence, Reason, Verdict } from '@logshake/compiler'
import type { Report, ReportedLookAlike, ReportedSite } from '../../src/report/format.js'

const $ = <Found extends HTMLElement = HTMLInputElement>(selector: string): Found => document.querySelector(selector)!

const { report, reasons } = JSON.parse($('#data').textContent) as {
  report: Report
  reasons: Record<Reason, { cause: string; fix: string }>
}

const meanings: Record<Verdict, string> = {
  removed: 'gone from the bundle',
  guarded: 'behind a cheap test',
  inlined: 'always written',
  left: 'as they were written',
}
const verdicts = Object.keys(meanings) as Verdict[]
const evidence: Record<Evidence, string> = {
  binding: 'It goes to a known logger',
  declared: 'A @logshake comment declares it a log',
  calls: 'A pattern in calls names it',
  wrapper: 'It goes to code that only logs',
  spelling: 'It is spelt like a log',
}
const pageSize = 200
const barCount = 8

const kindsOf = ({ labels, verbosity, level }: ReportedSite): string[] =>
  labels?.length ? labels : [verbosity === undefined ? (level ?? 'unknown') : `say ${verbosity}`]
const loggerOf = ({ logger, library }: ReportedSite): string => logger || library
const placeOf = ({ file, line, column }: Pick<ReportedSite, 'file' | 'line' | 'column'>): string =>
  line ? `${file}:${line}:${column}` : file
const bytesOf = (sites: ReportedSite[]): number => sites.reduce((sum, site) => sum + site.bytes, 0)
const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`
const size = (bytes: number): string => (bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`)

const groupings: Record<string, (site: ReportedSite) => string> = {
  'by file': site => site.file,
  'by folder or package': ({ file }) => /^.*node_modules\/(@[^/]+\/)?[^/]+|^.*(?=\/)/.exec(file)?.[0] ?? '.',
  'by logger': loggerOf,
  'by level or labels': site => kindsOf(site).join(', '),
  'by config key': site => site.key,
  'by evidence': site => site.by,
}

const chosen = { verdicts: new Set<Verdict>(), group: undefined as string | undefined, rows: pageSize }

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const node = Object.assign(document.createElement(tag), { className })
  node.append(...children)
  return node
}

function toggleButton(button: HTMLElement, isPressed: boolean, toggle: () => void): HTMLElement {
  button.setAttribute('aria-pressed', String(isPressed))
  button.onclick = () => {
    const list = button.parentElement!
    const index = [...list.children].indexOf(button)
    toggle()
    refresh()
    // The button is made anew, and the keyboard must not lose its place.
    ;(list.children[index] as HTMLElement | undefined)?.focus()
  }
  return button
}

function matchingSites(): ReportedSite[] {
  const words = $('#search').value.toLowerCase().split(/\s+/)
  const [logger, kind] = [$('#logger').value, $('#kind').value]
  return report.sites.filter(site => {
    if ((logger && loggerOf(site) !== logger) || (kind && !kindsOf(site).includes(kind))) return false
    const { text, key, verdict, reason, library, droppedCalls } = site
    const facts = [placeOf(site), text, site.logger, key, verdict, reason, site.by, ...kindsOf(site), ...droppedCalls]
    const searched = [...facts, library === 'logshake' ? '' : library].join(' ').toLowerCase()
    return words.every(word => searched.includes(word))
  })
}

function verdictCard(verdict: Verdict, sites: ReportedSite[]): HTMLElement {
  const own = sites.filter(site => site.verdict === verdict)
  const details = element('small', '', `${size(bytesOf(own))} ${meanings[verdict]}`)
  const card = element('button', verdict, element('b', '', own.length.toLocaleString('en')), ` ${verdict}`, details)
  return toggleButton(
    card,
    chosen.verdicts.has(verdict),
    () => chosen.verdicts.delete(verdict) || chosen.verdicts.add(verdict),
  )
}

function bars(sites: ReportedSite[], groupOf: (site: ReportedSite) => string): HTMLElement[] {
  const groups = new Map<string, ReportedSite[]>()
  for (const site of sites) (groups.get(groupOf(site)) ?? groups.set(groupOf(site), []).get(groupOf(site))!).push(site)
  const ranked = [...groups]
    .map(([name, own]) => ({ name, own, bytes: bytesOf(own) }))
    .sort((a, b) => b.bytes - a.bytes)
  const shown = ranked.slice(0, barCount).map(({ name, own, bytes }) => {
    const parts = verdicts.flatMap(verdict => {
      const share = bytesOf(own.filter(site => site.verdict === verdict))
      const part = Object.assign(element('span', verdict), { title: `${size(share)} ${verdict}` })
      part.style.width = `${(100 * share) / ranked[0]!.bytes}%`
      return share > 0 ? [part] : []
    })
    const label = Object.assign(element('code', '', name), { title: name })
    const bar = element(
      'button',
      'bar',
      label,
      element('span', 'track', ...parts),
      element('span', 'number', size(bytes)),
    )
    return toggleButton(bar, chosen.group === name, () => (chosen.group = chosen.group === name ? undefined : name))
  })
  const rest = ranked.slice(barCount)
  const restBytes = size(rest.reduce((sum, group) => sum + group.bytes, 0))
  return rest.length > 0 ? [...shown, element('small', '', `and ${restBytes} in ${rest.length} more`)] : shown
}

function row(site: ReportedSite): HTMLElement {
  const call = element('td', '', element('code', '', site.text), element('small', '', placeOf(site)))
  if (site.by !== 'binding') call.append(element('small', '', `${evidence[site.by]}.`))
  if (site.droppedCalls.length > 0) call.append(element('small', '', `Drops calls to ${site.droppedCalls.join(', ')}`))
  const reason = site.reason && reasons[site.reason]
  if (reason) call.append(element('small', 'reason', `Left because ${reason.cause}. ${reason.fix}`))
  return element(
    'tr',
    site.verdict,
    element('td', '', element('span', 'badge', site.verdict)),
    call,
    element('td', '', loggerOf(site)),
    element('td', '', kindsOf(site).join(', ')),
    element('td', '', element('code', '', site.key)),
    element('td', 'number', String(site.bytes)),
  )
}

function refresh(rows = pageSize): void {
  chosen.rows = rows
  const groupOf = groupings[$('#grouping').value]!
  const matching = matchingSites()
  const withVerdict = matching.filter(site => chosen.verdicts.size === 0 || chosen.verdicts.has(site.verdict))
  const sites = withVerdict.filter(site => chosen.group === undefined || groupOf(site) === chosen.group)
  if ($('#order').value === 'bytes') sites.sort((a, b) => b.bytes - a.bytes)

  const all = counted(report.sites.length, 'site')
  const some = sites.length < report.sites.length ? `${sites.length.toLocaleString('en')} of ${all}` : all
  $('#count').textContent = chosen.group === undefined ? some : `${some}: ${chosen.group}`
  $('#verdicts').replaceChildren(...verdicts.map(verdict => verdictCard(verdict, matching)))
  $('#bars').replaceChildren(...bars(withVerdict, groupOf))
  $('#sites').replaceChildren(...sites.slice(0, rows).map(row))
  $('#more').hidden = sites.length <= rows
  $('#more').textContent = `Show more (${(sites.length - rows).toLocaleString('en')} to go)`
}

function lookAlikeItem(lookAlike: ReportedLookAlike): HTMLElement[] {
  const { text, config } = lookAlike
  const lacking = 'adopt' in config ? `'${config.adopt[0]}' in adopt` : `${JSON.stringify(config.calls)} in calls`
  return [element('code', '', text), element('small', '', `${placeOf(lookAlike)}: needs ${lacking}`)]
}

function fillSelect(selector: string, all: string, values: string[]): void {
  const options = [...new Set(values)].sort().map(value => new Option(value, value))
  $(selector).append(new Option(all, ''), ...options)
}

function fillList(selector: string, title: string, items: (Node | string)[][]): void {
  $(selector).hidden = items.length === 0
  $(`${selector} summary`).textContent = title
  for (const item of items) $(`${selector} ul`).append(element('li', '', ...item))
}

const files = counted(new Set(report.sites.map(site => site.file)).size, 'file')
$('#headline').textContent =
  `${counted(report.sites.length, 'site')} in ${files}, mode ${report.mode}. Sizes are of source text.`
fillSelect('#logger', 'All loggers', report.sites.map(loggerOf))
fillSelect('#kind', 'All levels and labels', report.sites.flatMap(kindsOf))
$('#grouping').append(...Object.keys(groupings).map(name => new Option(name)))
fillList(
  '#diagnostics',
  counted(report.diagnostics.length, 'diagnostic'),
  report.diagnostics.map(one => [
    element('span', `badge ${one.severity}`, one.code),
    ` ${one.message}`,
    element('small', '', `${placeOf(one)}: ${one.fix}`),
  ]),
)
fillList(
  '#look-alikes',
  `${counted(report.lookAlikes.length, 'call')} that may be logs and still ship. npx logshake init suggests a config for them`,
  report.lookAlikes.map(lookAlikeItem),
)
fillList(
  '#escapes',
  `${counted(report.escapes.length, 'place')} where a logger goes into code that cannot be followed`,
  report.escapes.map(one => [
    element('code', '', one.text),
    element('small', '', `${placeOf(one)}: ${one.logger}${one.removable ? '. Removed calls can survive there.' : ''}`),
  ]),
)

for (const selector of ['#search', '#logger', '#kind', '#order']) $(selector).oninput = () => refresh()
$('#grouping').oninput = () => {
  chosen.group = undefined
  refresh()
}
$('#more').onclick = () => refresh(chosen.rows + 5 * pageSize)
$('#reset').onclick = () => {
  for (const selector of ['#search', '#logger', '#kind']) $(selector).value = ''
  chosen.verdicts.clear()
  chosen.group = undefined
  refresh()
}
refresh()
