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
const { sectionOf, targetsOf } = await load('show/tables.js')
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

test('subjects take turns, and a target is judged against the best peer', async () => {
  const order = []
  const measured = await measureValues({ a: [1, 6, 3], b: [9, 9, 9], c: [2, 4, 3] }, order)
  expect(order.join('')).toBe('abcbcacab')
  expect(judge(measured, { subject: 'a', beside: ['b', 'c'], atMost: 0.9 })).toEqual({
    best: 'c',
    isMet: false,
  })
})

const cellsOf = (row: string) =>
  row
    .split('|')
    .slice(1, -1)
    .map(cell => cell.trim())

test.each([
  // The median of the rounds' own ratios would be 1.06.
  { peer: [132, 246, 260], ours: [140, 130, 290], cells: ['246 ns', '140 ns', '0.57 (0.53 to 1.12)'] },
  // Before rounding, the quotient is 4.97.
  { peer: [1.004, 1.004, 1.004], ours: [4.994, 4.994, 4.994], cells: ['1 ns', '4.99 ns', '4.99'] },
])('a ratio is the quotient of the printed times: $cells', async ({ peer, ours, cells }) => {
  const measured = await measureValues({ peer, ours })
  const lastRow = columns => cellsOf(sectionOf([measured], columns).split('\n').at(-1))
  expect(lastRow(['peer', 'ours'])).toEqual(['work', ...cells])
  expect(lastRow(undefined)).toEqual(['ours', ...cells.slice(1)])
})

test('every ratio on the page is the quotient of its times', () => {
  const numberIn = (cell: string) => parseFloat(cell.replaceAll(',', ''))
  const tables = readFileSync(page, 'utf8').match(/^\|.*\| Ratio +\|\n(?:\|.*\n)+/gm)!
  for (const table of tables) {
    const rows = table.trim().split('\n').slice(2).map(cellsOf)
    for (const row of rows) {
      const [base, time, ratio] = row.length === 4 ? row.slice(1) : [rows[0][1], ...row.slice(1)]
      const decimals = /\.(\d+)/.exec(ratio.split(' ')[0])?.[1].length ?? 0
      expect(numberIn(ratio), row[0]).toBe(Number((numberIn(time) / numberIn(base)).toFixed(decimals)))
    }
  }
})

test('targets stay out of what is written to the page', async () => {
  const targets = [{ subject: 'ours', beside: ['peer'], atMost: 1 }]
  const all = [{ ...(await measureValues({ peer: [1, 1, 1], ours: [2, 2, 2] })), targets }]
  expect(targetsOf(all)).toMatch(/ours ÷ peer +\| 2\.00 +\| 1 +\| missed/)
  expect(sectionOf(all, undefined) + sectionOf(all, ['peer', 'ours'])).not.toMatch(/Target|missed/)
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
