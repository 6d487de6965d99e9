import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

const folder = fileURLToPath(new URL('..', import.meta.url))

const load = path => import(/* @vite-ignore */ `../dist/${path}`)
const { benchmarks } = await load('benchmarks/index.js')
const { judge, measure } = await load('measure.js')
const { fillSections, page } = await load('show/page.js')
const { chartOf } = await load('show/chart.js')
const { loopSubjects } = await load('loops/subject.js')
const { hotLoop, twoLogs } = await load('loops/hot-loop.js')

const bench = (...args) => promisify(execFile)(process.execPath, ['dist/main.js', ...args], { cwd: folder })
const names: string[] = benchmarks.map(({ name }) => name)

test.concurrent.for(names)('%s passes its checks', async (name, { expect }) => {
  const { stdout } = await bench(name, '--tiny')
  expect(stdout).toMatch(new RegExp(`^## ${name}\n\n\\|[^]*\\d (ns|µs|ms|bytes) `))
  expect(stdout).not.toMatch(/NaN|undefined/)
})

test('an unknown name is refused, with the names that there are', async () => {
  await expect(bench('speed')).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/"speed"[^]*disabled, /),
  })
})

test('a subject that has lost a log gives no figure', async () => {
  const variant = { name: 'one log', logger: 'logshake', logs: 'log.debug(i)', records: twoLogs }
  const [subject] = await loopSubjects({ dir: `${folder}.tmp`, isTiny: true }, hotLoop, [variant])
  expect(subject.measure).toThrow(/records/)
})

async function measureValues(values: Record<string, number[]>, order: string[] = []) {
  const subjects = Object.entries(values).map(([name, left]) => ({
    name,
    measure: () => (order.push(name), { value: left.shift() }),
  }))
  return measure({ title: 'work', unit: 'ns', rounds: 3, subjects })
}

test('subjects take turns, and a target is judged within each round against the best peer', async () => {
  const order = []
  const measured = await measureValues({ a: [1, 6, 3], b: [9, 9, 9], c: [2, 4, 3] }, order)
  expect(order.join('')).toBe('abcbcacab')
  expect(judge(measured, { subject: 'a', beside: ['b', 'c'], atMost: 0.9 })).toEqual({
    best: 'c',
    ratio: { median: 1, low: 0.5, high: 1.5 },
    isMet: false,
  })
})

test('bars are in proportion, but for one that would dwarf the rest', async () => {
  const measured = await measureValues({ a: [2, 2, 2], '<b>': [1, 1, 1], c: [900, 900, 900] })
  const chart: string = chartOf([measured])
  const widths = Array.from(chart.matchAll(/class="other".* width="(\d+)"/g), ([, width]) => Number(width))
  expect(widths).toEqual([161, 322, 370])
  expect(chart.match(/<path/g)).toHaveLength(1)
  expect(chart).not.toContain('<b>')
})

test('the page has a place for every table', () => {
  const sections = new Map([...names, 'machine'].map(name => [name, `NEW ${name}`]))
  expect(fillSections(readFileSync(page, 'utf8'), sections).match(/^NEW /gm)).toHaveLength(sections.size)
})
