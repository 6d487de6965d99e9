// Published packages, bundled with and without the plugin and run.
// FIGURES=1 prints a table in docs/published-packages.md.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { bundle } from '../../../e2e/test/adopt/bundle.js'
import { createProject, run } from '../support/index.js'
import { callsSpelt } from './census.js'

const matrixCalls = ['trace', 'debug', 'log', 'info', 'warn', 'error'].flatMap(method =>
  ['*ogger', 'log'].map(logger => [`${logger}.${method}`, method === 'log' ? 'debug' : method]),
)

const packages = [
  { name: 'socket.io', options: { adopt: ['debug'] }, spelt: /^debug$/, losesDebug: true },
  // body-parser hands its instance to a function in another file, where only the name tells what it is.
  { name: 'express', options: { adopt: ['debug'], calls: { debug: 'debug' } }, spelt: /^debug$/ },
  {
    name: 'mqtt',
    options: { adopt: ['debug'], calls: { 'this.log': 'debug', '*client.log': 'debug' } },
    spelt: /^debug$|^(?!console|Math).*(?:\.log|\['log'\])$/,
  },
  {
    name: 'three',
    platform: 'browser' as const,
    options: { adopt: ['console'], stripBelow: 'fatal' },
    spelt: /console[.[]/,
    // `s(…)` in chevrotain, where `s` is `console.warn` or `console.log`.
    unspelt: 2,
  },
  {
    name: 'matrix-js-sdk',
    options: { stripBelow: 'fatal', calls: Object.fromEntries(matrixCalls) },
    spelt: /log\w*\.(?:trace|debug|log|info|warn|error)$/i,
  },
]

const external = ['aedes', 'bufferutil', 'utf-8-validate', '@matrix-org/matrix-sdk-crypto-wasm']

/** three's TTFLoader imports its parser from a CDN. */
const offline = {
  name: 'offline',
  resolveId: { filter: { id: /^https:/ }, handler: () => '\0offline' },
  load: { filter: { id: /^.offline$/ }, handler: () => 'export default {}' },
}

const sizeOf = (folder: string) =>
  readdirSync(folder).reduce((sum, file) => sum + (file.endsWith('.js') ? statSync(join(folder, file)).size : 0), 0)

async function outputOf(file: string) {
  const { stdout, stderr } = await run(file, { env: { DEBUG: '*' } })
  const lines = `${stdout}${stderr}`.split('\n').filter(Boolean)
  return { results: lines.filter(line => line.startsWith('= ')), logs: lines.filter(line => !line.startsWith('= ')) }
}

const figures: object[] = []
afterAll(() => void (process.env.FIGURES && console.table(figures)))

test.each(packages)('$name does the same without its logs', async entry => {
  const { name, platform = 'node', options, spelt, unspelt, losesDebug } = entry
  const dir = createProject({ 'main.js': readFileSync(new URL(`fixtures/${name}.js`, import.meta.url)) })
  const files: string[] = []
  // The `debug` in readable-stream is Node's `debuglog`.
  const id = { include: /node_modules.*\.[cm]?js$/, exclude: /[\\/](?:debug|readable-stream)[\\/]/ }
  const lister = { name: 'lister', load: { filter: { id }, handler: (file: string) => void files.push(file) } }
  const settings = { dir, platform, external, minify: true, after: [offline] }
  const plain = await bundle('rolldown', { ...settings, options: false, before: [lister] })
  const built = await bundle('rolldown', { ...settings, options })

  const counted = callsSpelt(spelt, files)
  const found = new Set(built.sites.map(({ file, line, column }) => `${file}:${line}:${column}`))
  const left = built.sites.filter(({ verdict }) => verdict !== 'removed')
  const [bytes, saved] = [sizeOf(plain.outDir), sizeOf(plain.outDir) - sizeOf(built.outDir)]
  figures.push({ name, counted: counted.size, found: found.size, left: left.length, bytes, saved })
  expect([...counted].filter(([place]) => !found.has(place))).toEqual([])
  expect(found.size).toBe(counted.size + (unspelt ?? 0))
  expect(left).toEqual([])
  expect(saved).toBeGreaterThan(1000)
  if (losesDebug) expect([plain, built].map(({ code }) => code.includes('useColors'))).toEqual([true, false])

  const [before, after] = await Promise.all([outputOf(plain.file), outputOf(built.file)])
  expect(before.results.at(-1)).toBe('= ["done"]')
  expect(before.logs.length).toBeGreaterThan(3)
  expect(after).toEqual({ results: before.results, logs: [] })
})
