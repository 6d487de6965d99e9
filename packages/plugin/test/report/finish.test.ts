import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { loadConfig } from '../../src/config/load.js'
import { formatDiagnostic } from '../../src/diagnostics.js'
import { finishReport } from '../../src/report/finish.js'
import { folderWith } from '../folder.js'
import { found, sample, site } from './findings.js'

async function finish(options: object, findings = sample, files = {}) {
  const root = folderWith(files)
  const { summary, diagnostics } = await finishReport(
    await loadConfig(options, { root, mode: 'production' }),
    findings,
    root,
  )
  const read = (path: string) => readFileSync(join(root, path), 'utf8')
  return { root, summary, messages: diagnostics.map(formatDiagnostic), read }
}

test('by default a build ends with one line and writes nothing', async () => {
  const { root, summary, messages } = await finish({})
  expect(summary).toBe(
    'logshake: 1 removed, 1 guarded, 1 inlined, 1 undecided, 1 escape, 1 look-alike (production, 25 B of calls gone). ' +
      'Look-alikes may be logs and still ship: run npx logshake init',
  )
  expect([messages, readdirSync(root)]).toEqual([[], []])
  expect((await finish({ report: false })).summary).toBeUndefined()
})

test('the line tells kept calls from undecided ones, and names the setting that look-alikes lack', async () => {
  const sites = [site({ verdict: 'left', reason: 'library-decides' })]
  const lookAlikes = [{ line: 2, column: 1, text: 'logger.debug(1)', config: { adopt: ['auto'] } }]
  const { summary } = await finish({}, [found('a.js', { sites, lookAlikes })])
  expect(summary).toMatch(/0 inlined, 1 kept, 1 look-alike \(production\).*set adopt: 'auto' or run npx logshake init$/)
})

test('the line counts a site once, however often its file was compiled', async () => {
  const [first, second] = [site({ line: 1 }), site({ line: 2 })]
  const findings = [
    found('a.js', { sites: [first] }),
    found('b.js', { sites: [first] }),
    found('a.js', { sites: [first, second] }),
  ]
  expect((await finish({}, findings)).summary).toMatch(/^logshake: 3 removed, /)
})

const inDependency = [found('node_modules/till/dist/a.js', { lookAlikes: sample[0]!.lookAlikes })]

test("a project that adopts nothing finds its dependencies' look-alikes only in the report file", async () => {
  expect((await finish({}, inDependency)).summary).toBe('logshake: 0 removed, 0 guarded, 0 inlined (production)')
  const { summary, read } = await finish({ report: 'report.json' }, [...inDependency, ...sample])
  expect(summary).toContain(' 1 look-alike ')
  expect(JSON.parse(read('report.json')).lookAlikes).toHaveLength(2)
})

test('the line names the folder for init if only dependencies have look-alikes', async () => {
  const { summary } = await finish({ adopt: 'auto' }, inDependency)
  expect(summary).toMatch(/run npx logshake init node_modules\/till\/dist$/)
})

test('the line says so if all look-alikes go to the console', async () => {
  const lookAlikes = [{ line: 1, column: 1, text: 'console.log(1)', config: { adopt: ['console'] } }]
  expect((await finish({}, [found('a.js', { lookAlikes })])).summary).toMatch(/add 'console' to adopt$/)
})

test('a pattern is warned of if it matches nothing, or removes errors', async () => {
  const config = '{\n"calls": { "a.*": "debug" },\n"overrides": [{ "calls": { "a.*": "debug" } }] }'
  const key = { pattern: 'a.*' }
  const findings = [
    found('a.js', {
      sites: [site({ line: 4, pattern: key, demotedFrom: { level: 'error' } })],
      matchedPatterns: [key],
    }),
  ]
  expect((await finish({}, findings, { 'logshake.config.json': config })).messages).toEqual([
    expect.stringMatching(/^logshake\.config\.json:3:28: overrides\[0]\.calls\["a\.\*"] .*\[unmatched-pattern]/),
    expect.stringMatching(/^logshake\.config\.json:2:12: .* removes 1 call .* a\.js:4:1 \[severe-call-removed]/),
  ])
})

describe('the report file', () => {
  test('has format version 1, byte for byte', async () => {
    const { read, summary } = await finish({ report: 'out/deep/sites.json' })
    expect(read('out/deep/sites.json')).toBe(readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8'))
    expect(summary).toContain('see out/deep/sites.json')
  })

  test.each(['r.json', 'r.html'])('%s is the same in any folder, order and number of passes', async report => {
    const again = [...sample, ...sample].reverse().map(file => ({ ...file, sites: file.sites.toReversed() }))
    expect((await finish({ report }, again)).read(report)).toBe((await finish({ report })).read(report))
  })

  test('counts two like calls that one pass puts on one spot', async () => {
    expect((await finish({}, [found('a.vue', { sites: [site(), site()] })])).summary).toContain('2 removed')
  })

  test.each(['r.json', 'r.html'])('%s replaces an older report', async report => {
    const older = (await finish({ report }, [])).read(report)
    const { read, messages } = await finish({ report }, sample, { [report]: older })
    expect([messages, read(report).includes('src/cli.ts')]).toEqual([[], true])
  })

  test('never replaces another file', async () => {
    const { read, messages, summary } = await finish({ report: 'index.html' }, sample, { 'index.html': '<p>mine' })
    expect(messages).toEqual([expect.stringMatching(/^index\.html: .*is no report \[report-not-written]/)])
    expect([read('index.html'), summary!.includes('see')]).toEqual(['<p>mine', false])
  })

  test('says why it cannot be written', async () => {
    const { root, messages } = await finish({ report: 'file/r.json' }, sample, { file: '' })
    expect(messages).toEqual([expect.stringMatching(/^file\/r\.json: .*\bE[A-Z]+ \[report-not-written]/)])
    expect(existsSync(join(root, 'file/r.json'))).toBe(false)
  })
})

describe('a label that no logger has', () => {
  const has = (...labels: string[]) => [found('log.ts', { labels })]

  test('is a warning at its key, with the nearest label', async () => {
    const config =
      '{\n"labels": { "nte": false },\n"modes": { "production": { "overrides": [{ "labels": { "info": true } }] } } }'
    const { messages } = await finish({ report: false }, has('net'), { 'logshake.config.json': config })
    expect(messages).toEqual([
      expect.stringMatching(
        /^logshake\.config\.json:2:13: labels\.nte has no .*\[unknown-label]\n {2}Did you mean net\?/,
      ),
      expect.stringMatching(/^logshake\.config\.json:3:56: overrides\[0]\.labels\.info .*\n {2}It is a level/),
    ])
  })

  test('is none in another case, in calls, as a star, or beside an unreadable table', async () => {
    const options = { labels: { NET: false, sql: true, '*': false }, calls: { 'db.log': 'SQL' } }
    const findings = [found('log.ts', { labels: ['Net'], matchedPatterns: [{ pattern: 'db.log' }] })]
    expect((await finish(options, findings)).messages).toEqual([])
    expect((await finish({ labels: { any: false } }, has('*'))).messages).toEqual([])
  })
})
