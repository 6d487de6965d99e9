import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus, type } from 'node:os'
import type { Measured } from '../measure.js'
import { chartOf } from './chart.js'

export const page = new URL('../../../../docs/performance.md', import.meta.url)
const chart = new URL('images/performance.svg', page)

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. The prose around it stays. */
export function fillSections(text: string, sections: Map<string, string>): string {
  for (const [name, content] of sections) {
    const section = new RegExp(`(?<=<!-- ${name} -->\n)[^]*?(?=<!-- /${name} -->)`)
    if (!section.test(text))
      throw new Error(`The page has no place for "${name}". Add <!-- ${name} --> and <!-- /${name} -->.`)
    text = text.replace(section, () => `${content}\n`)
  }
  return text
}

export function writeSection(name: string, content: string): void {
  const machine = `Node ${process.versions.node} on ${type()}, ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}.`
  writeFileSync(page, fillSections(readFileSync(page, 'utf8'), new Map(Object.entries({ [name]: content, machine }))))
}

/** Leaves the chart as it is unless all of its benchmarks have run. */
export function writeChart(results: Map<string, Measured[]>): void {
  const panels = ['disabled', 'vite', 'bytes'].map(name => results.get(name)?.[0])
  if (panels.every(panel => panel !== undefined)) writeFileSync(chart, chartOf(panels))
}
