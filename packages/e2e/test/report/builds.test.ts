import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { logshake } from '../cli/command.js'
import { build, createProject, e2eRoot, mainBundlers } from '../support/index.js'

const logger = `import { createLogger } from 'logshake'\nconst log = createLogger('app')\n`

function copyOfShop() {
  const dir = createProject()
  for (const path of ['src', 'logshake.config.ts']) {
    cpSync(join(e2eRoot, '../../examples/shop', path), join(dir, path), { recursive: true })
  }
  return dir
}

let checked: string
beforeAll(() => void (checked = logshake(copyOfShop(), 'check', '--json').stdout))

describe.each(mainBundlers)('%s', bundler => {
  test('writes the report that logshake check prints in another folder', async () => {
    const dir = copyOfShop()
    await build(bundler, { dir, entry: 'src/main.js', options: { report: 'report.json' } })
    expect(JSON.parse(checked).totals).toMatchObject({ inlined: 1, left: 0 })
    expect(readFileSync(join(dir, 'report.json'), 'utf8')).toBe(checked)
  })

  test('stops at a misspelt level in the config', async () => {
    const dir = createProject({ 'main.js': logger, 'logshake.config.ts': "export default {\n  stripBelow: 'wran' }" })
    await expect(build(bundler, { dir })).rejects.toThrow(/logshake\.config\.ts:2:\d: .*'wran'.*\[bad-value]/)
  })

  test('warns of a label that no logger has', async () => {
    const { warnings } = await build(bundler, {
      dir: createProject({ 'main.js': logger }),
      options: { labels: { net: false } },
    })
    expect(warnings.filter(warning => warning.includes('[unknown-label]'))).toHaveLength(1)
  })

  test('reports look-alikes in a file without a site, and warns only of the pattern that matches nothing', async () => {
    const dir = createProject({ 'main.js': "import './a.js'\nshelf.log('stocked')", 'a.js': "till.note('opened')" })
    const options = { adopt: 'auto', calls: { 'till.note': 'debug', 'till.nots': 'debug' }, report: 'report.json' }
    const { warnings } = await build(bundler, { dir, options })
    expect(warnings).toEqual([expect.stringMatching(/till\.nots.*\[unmatched-pattern]/)])
    expect(JSON.parse(readFileSync(join(dir, 'report.json'), 'utf8'))).toMatchObject({
      sites: [{ file: 'a.js', by: 'calls' }],
      lookAlikes: [{ file: 'main.js', line: 2, config: { calls: { 'shelf.log': 'debug' } } }],
    })
  })

  test('fails under strict if a logger escapes, unless that is accepted', async () => {
    const escape = (comment: string) => ({
      dir: createProject({ 'main.js': `${logger}${comment}\nglobalThis.register(log)` }),
      options: { strict: true },
    })
    await expect(build(bundler, escape(''))).rejects.toThrow(/main\.js:4:\d+: .*\[logger-escapes]/)
    expect((await build(bundler, escape('// logshake-keep'))).warnings).toEqual([])
  })

  test('fails rather than write the report over another file', async () => {
    const dir = createProject({ 'main.js': logger })
    await expect(build(bundler, { dir, options: { report: 'package.json' } })).rejects.toThrow('[report-not-written]')
  })
})
