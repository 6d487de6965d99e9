import type { Sample } from '../benchmark.js'
import { judge, type Measured, medianOf, rangeOf } from '../measure.js'

/** Three digits are more than the spread bears out, but no whole digit is dropped. */
export const formatNumber = (value: number): string =>
  value.toLocaleString('en', Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 })

const formatFactor = (value: number): string => (value >= 0.1 && value < 10 ? value.toFixed(2) : formatNumber(value))

const asPrinted = (value: number): number => Number(formatNumber(value).replaceAll(',', ''))

/** Divides the figures as they are printed, so that a reader who does the same gets the same. */
function formatRatio(measured: Measured, subject: string, other: string, of?: keyof Sample): string {
  const ratio = asPrinted(medianOf(measured, subject, of)) / asPrinted(medianOf(measured, other, of))
  const { low, high } = rangeOf(measured, subject, other, of)
  if (low === high) return formatFactor(ratio)
  // Rounding the figures can put their quotient just outside the range.
  return `${formatFactor(ratio)} (${formatFactor(Math.min(low, ratio))} to ${formatFactor(Math.max(high, ratio))})`
}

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
    names.map(name => [name, figure(measured, name), formatRatio(measured, name, names[0]!)]),
  )
}

/** A row for the time, and one for the memory if that has a target too. */
function pairRows(measured: Measured): string[][] {
  const [first, second] = [...measured.samples.keys()] as [string, string]
  const ratio = formatRatio(measured, second, first)
  const rows = [[measured.title, figure(measured, first), figure(measured, second), ratio]]
  if (measured.targets?.some(({ of }) => of === 'memory')) {
    const peaks = [first, second].map(name => `${formatNumber(medianOf(measured, name, 'memory'))} MB`)
    rows.push(['… its peak memory', ...peaks, formatRatio(measured, second, first, 'memory')])
  }
  return rows
}

/** The first subject's figures, and each other's as a multiple of those. Memory gets a column if it has a target. */
export function matrixOf(all: Measured[], heading: string): string {
  const columns = all.flatMap(measured => {
    const time = { measured, title: measured.title, of: 'value' as keyof Sample, unit: measured.unit as string }
    const hasMemory = measured.targets?.some(({ of }) => of === 'memory')
    return hasMemory ? [time, { measured, title: '… its peak memory', of: 'memory' as const, unit: 'MB' }] : [time]
  })
  const [base, ...others] = new Set(all.flatMap(({ samples }) => [...samples.keys()]))
  const ratios = (name: string): string[] =>
    columns.map(({ measured, of }) =>
      measured.samples.has(name) ? formatFactor(medianOf(measured, name, of) / medianOf(measured, base!, of)) : '',
    )
  const figures = columns.map(({ measured, of, unit }) => `${formatNumber(medianOf(measured, base!, of))} ${unit}`)
  return table(
    [heading, ...columns.map(({ title }) => title)],
    [[base!, ...figures], ...others.map(name => [name, ...ratios(name)])],
  )
}

function targetRows(measured: Measured): string[][] {
  return (measured.targets ?? []).map(target => {
    const { best, isMet } = judge(measured, target)
    const work = target.of === 'memory' ? '… its peak memory' : measured.title
    const ratio = formatRatio(measured, target.subject, best, target.of)
    return [work, `${target.subject} ÷ ${best}`, ratio, `${target.atMost}`, isMet ? 'met' : 'missed']
  })
}

/** The figures of one benchmark, as the manual shows them. */
export const sectionOf = (all: Measured[], columns: [string, string] | undefined): string =>
  columns ? table(['Work', ...columns, 'Ratio'], all.flatMap(pairRows)) : all.map(subjectsTable).join('\n\n')

/** How the figures stand to the project's own targets. This is for the terminal only. */
export function targetsOf(all: Measured[]): string | undefined {
  const rows = all.flatMap(targetRows)
  return rows.length > 0 ? table(['Work', 'Target', 'Ratio', 'At most', 'Result'], rows) : undefined
}
