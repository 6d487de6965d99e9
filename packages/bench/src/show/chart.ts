import { type Measured, medianOf } from '../measure.js'
import { formatNumber } from './tables.js'

const width = 760
const barsStart = 290
const longestBar = 370
const rowHeight = 22

const style = `
  text { font: 13px system-ui, sans-serif; fill: #1f2328 }
  .title { font-weight: 600; font-size: 14px }
  .page { fill: #fff } .ours { fill: #0969da } .other { fill: #afb8c1 }
  @media (prefers-color-scheme: dark) {
    text { fill: #e6edf3 } .page { fill: #0d1117 } .ours { fill: #4493f8 } .other { fill: #59636e }
  }`

const escape = (text: string): string => text.replace(/[&<>]/g, char => `&#${char.charCodeAt(0)};`)

/** A title and one bar for each subject, shortest first. Bars start at zero; one that would dwarf the rest is torn off. */
function panel(measured: Measured, top: number): string[] {
  const bars = [...measured.samples.keys()]
    .map(name => ({ name, value: medianOf(measured, name) }))
    .sort((a, b) => a.value - b.value)
  const limit = 8 * bars[bars.length >> 1]!.value
  const longest = bars.findLast(({ value }) => value <= limit)!.value
  const full = bars.at(-1)!.value > longest ? longest * 1.15 : longest
  const rows = bars.flatMap(({ name, value }, index) => {
    const y = top + (index + 1) * rowHeight
    const end = barsStart + Math.round(Math.min(1, value / full) * longestBar)
    const kind = name.startsWith('logshake') ? 'ours' : 'other'
    return [
      `<text x="${barsStart - 10}" y="${y + 4}" text-anchor="end">${escape(name)}</text>`,
      `<rect class="${kind}" x="${barsStart}" y="${y - 8}" width="${end - barsStart}" height="15"/>`,
      ...(value > longest ? [`<path class="page" d="M${end - 22} ${y - 9}h6l-6 17h-6z"/>`] : []),
      `<text x="${end + 6}" y="${y + 4}">${formatNumber(value)} ${measured.unit}</text>`,
    ]
  })
  return [`<text class="title" x="16" y="${top}">${escape(measured.title)}</text>`, ...rows]
}

export function chartOf(panels: Measured[]): string {
  let top = 28
  const shapes = panels.flatMap(measured => {
    const drawn = panel(measured, top)
    top += (measured.samples.size + 2) * rowHeight
    return drawn
  })
  const height = top - rowHeight
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    '<title>logshake beside its peers. Shorter is better.</title>',
    `<style>${style}\n</style>`,
    `<rect class="page" width="${width}" height="${height}"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n')
}
