// Published packages with loggers of their own, bundled with and without the plugin and run with their logs switched on.
// FIGURES=1 prints a table in docs/published-packages.md.
import { readFileSync } from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { bundle } from '../../../e2e/test/adopt/bundle.js'
import { createProject, run } from '../support/index.js'

const packages = [
  { name: 'auth-js', text: '#_acquireLock' },
  { name: 'jssip', text: 'configuration parameters after validation' },
  { name: 'kafkajs', text: 'Verified support for SaslAuthenticate' },
  { name: 'slack', text: 'http request url' },
]

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}.js`, import.meta.url))

async function outputOf(file: string) {
  const { stdout, stderr } = await run(file)
  const withoutTimesAndPorts = `${stdout}${stderr}`.replace(/\d{4}-[\dT:.-]+Z|127\.0\.0\.1:\d+/g, '')
  const lines = withoutTimesAndPorts.split('\n').filter(Boolean)
  const marked = (pattern: RegExp) => lines.filter(line => pattern.test(line))
  return { results: marked(/^=/), high: marked(/^!/), low: marked(/^[^=!]/) }
}

const figures: object[] = []
afterAll(() => void (process.env.FIGURES && console.table(figures)))

test.each(packages)('$name gives the same results and warnings, and no debug log', async ({ name, text }) => {
  const dir = createProject({ 'main.js': fixture(name), 'lines.js': fixture('lines') })
  const settings = { dir, platform: 'node' as const, minify: true }
  const plain = await bundle('rolldown', { ...settings, options: false })
  const built = await bundle('rolldown', { ...settings, options: { adopt: 'auto' } })

  const removed = built.sites.filter(({ verdict }) => verdict === 'removed')
  const [bytes, bytesAfter] = [plain, built].map(({ code }) => Buffer.byteLength(code))
  figures.push({ name, removed: removed.length, bytes, saved: bytes - bytesAfter })
  expect([plain, built].map(({ code }) => code.includes(text))).toEqual([true, false])
  expect(removed.filter(site => /^[\w$#.?]*\.(?:info|warn|error)\(/.test(site.text))).toEqual([])

  const [before, after] = await Promise.all([outputOf(plain.file), outputOf(built.file)])
  expect(before.results.at(-1)).toBe('= ["done"]')
  expect(before.high).not.toEqual([])
  expect(before.low.length).toBeGreaterThan(3)
  expect(after).toEqual({ ...before, low: [] })
})
