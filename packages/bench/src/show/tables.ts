import { judge, type Measured, medianOf, ratioOf, type Spread } from '../measure.js'

/** Three digits are more than the spread bears out, but no whole digit is dropped. */
export const formatNumber = (value: number): string =>
  value.toLocaleString('en', Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 })

const formatFactor = (value: number): string => (value >= 0.1 && value < 10 ? value.toFixed(2) : formatNumber(value))

const formatRatio = ({ median, low, high }: Spread): string =>
  formatFactor(median) + (low === high ? '' : ` (${formatFactor(low)} to ${formatFactor(high)})`)

const figure = (measured: Measured, subject: string): string =>
  `${formatNumber(medianOf(measured, subject))} ${measured.unit}`

/** Markdown, padded so that it also reads well in a terminal. */
function table(head: string[], rows: string[][]): string {
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map(row => row[column]!.length)))
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`
  return [head, widths.map(width => '-'.repeat(width)), ...rows].map(line).join('\n')
}

function subjectsTable(measured: Measured): string {
  const names = [...measured.samples.keys()]
  if (measured.unit === 'bytes')
    return table(
      [measured.title, 'Gzipped'],
      names.map(name => [name, figure(measured, name)]),
    )
  return table(
    [measured.title, 'Time', 'Ratio'],
    names.map(name => [name, figure(measured, name), formatRatio(ratioOf(measured, name, names[0]!))]),
  )
}

/** A row for the time, and one for the memory if that has a target too. */
function pairRows(measured: Measured): string[][] {
  const [first, second] = [...measured.samples.keys()] as [string, string]
  const ratio = formatRatio(ratioOf(measured, second, first))
  const rows = [[measured.title, figure(measured, first), figure(measured, second), ratio]]
  if (measured.targets?.some(({ of }) => of === 'memory')) {
    const peaks = [first, second].map(name => `${formatNumber(medianOf(measured, name, 'memory'))} MB`)
    rows.push(['… its peak memory', ...peaks, formatRatio(ratioOf(measured, second, first, 'memory'))])
  }
  for (const [index, [, , limit, result]] of targetRows(measured).entries()) rows[index]!.push(`${limit}: ${result}`)
  return rows
}

function targetRows(measured: Measured): string[][] {
  return (measured.targets ?? []).map(target => {
    const { best, ratio, isMet } = judge(measured, target)
    return [`${target.subject} ÷ ${best}`, formatRatio(ratio), `${target.atMost}`, isMet ? 'met' : '**missed**']
  })
}

/** The figures of one benchmark, and how they stand to its targets. */
export function sectionOf(all: Measured[], columns: [string, string] | undefined): string {
  if (columns) {
    const hasTargets = all.some(({ targets }) => targets)
    return table(['Work', ...columns, 'Ratio', ...(hasTargets ? ['Target'] : [])], all.flatMap(pairRows))
  }
  const targets = all.flatMap(targetRows)
  const verdicts = targets.length > 0 ? [table(['Target', 'Ratio', 'At most', 'Result'], targets)] : []
  return [...all.map(subjectsTable), ...verdicts].join('\n\n')
}
