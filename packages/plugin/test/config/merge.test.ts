import { afterEach, describe, expect, test, vi } from 'vitest'
import { loadConfig } from '../../src/config/load.js'
import { load } from './load.js'

const saved = (config: object) => ({ 'logshake.config.json': JSON.stringify(config) })

afterEach(() => void vi.unstubAllEnvs())

test('production strips below info and has no sites; other modes strip nothing and have them', async () => {
  const rest = { adopt: [], overrides: [], keepCalls: false, strict: false, findEscapes: false }
  expect(await load({})).toMatchObject({ report: true, settings: { ...rest, stripBelow: 'info', sites: false } })
  expect((await load({}, {}, 'staging')).settings).toMatchObject({ ...rest, stripBelow: undefined, sites: true })
})

test("the mode is the option, else the bundler's, else NODE_ENV, else production", async () => {
  const modeOf = async (option?: string, mode?: string) =>
    (await loadConfig({ config: false, mode: option }, { root: '.', mode })).mode
  vi.stubEnv('NODE_ENV', 'c')
  expect([await modeOf('a', 'b'), await modeOf(undefined, 'b'), await modeOf()]).toEqual(['a', 'b', 'c'])
  vi.stubEnv('NODE_ENV', '')
  expect(await modeOf()).toBe('production')
})

test("later wins: the file, the file's mode, the options, the options' mode", async () => {
  const layer = (toggle: unknown, labels: string) => ({ labels: Object.fromEntries([...labels].map(l => [l, toggle])) })
  const file = { ...layer(true, 'abcd'), modes: { production: layer(false, 'bcd'), other: layer(false, 'a') } }
  const { settings } = await load(saved(file), { ...layer('runtime', 'cd'), modes: { Production: layer(true, 'd') } })
  expect(settings.labels).toEqual({ a: true, b: false, c: 'runtime', d: true })
})

test('tables merge, lists replace, and undefined changes nothing', async () => {
  const file = { levels: { info: true }, labels: { NET: true }, calls: { a: false }, adopt: ['pino'], strict: true }
  const options = { levels: { warn: false, info: undefined }, labels: { net: false }, calls: { b: 'db' } }
  const { settings } = await load(saved(file), { ...options, adopt: 'debug', strict: undefined })
  expect(settings).toMatchObject({ levels: { info: true, warn: false }, calls: { a: false, b: 'db' }, strict: true })
  expect([settings.labels, settings.adopt]).toEqual([{ net: false }, ['debug']])
})

test('case and spaces around names do not matter', async () => {
  const file = {
    stripBelow: ' WARN ',
    levels: { ' Debug': 'Runtime ' },
    labels: { ' net ': false },
    adopt: ['Console'],
  }
  const { settings } = await load(saved({ ...file, calls: { ' a.b ': 'INFO' } }))
  expect(settings).toMatchObject({ stripBelow: 'warn', levels: { debug: 'runtime' }, labels: { net: false } })
  expect(settings).toMatchObject({ adopt: ['console'], calls: { 'a.b': 'info' } })
})

test('escapes are looked for when a report file is written', async () => {
  expect((await load({}, { report: 'x.html' })).settings.findEscapes).toBe(true)
})

test('the fingerprint follows the resolved config and the mode, not the checkout', async () => {
  const print = async (...args: Parameters<typeof load>) => (await load(...args)).fingerprint
  expect(await print(saved({ strict: true }))).toBe(await print({}, { strict: true }))
  const different = [{}, { strict: true }, { include: /a/ }, { include: /b/ }, { include: '/a/' }, { mode: 'test' }]
  expect(new Set(await Promise.all(different.map(options => print({}, options)))).size).toBe(different.length)
})

describe('file patterns', () => {
  test.each<[unknown, string, boolean]>([
    ['src/**', 'src/a/b.ts', true],
    ['src/**', '../src/b.ts', false],
    ['./src/', 'src/.hidden/b.ts', true],
    ['src', 'src2/b.ts', false],
    ['src\\lib\\*.ts', 'src/lib/b.ts', true],
    ['**/*.test.ts', '../../other/a.test.ts', true],
    ['../shared/**', '../shared/a.ts', true],
    ['node_modules/debug', 'node_modules/debug/src/index.js', true],
    ['**/node_modules/**', 'node_modules/debug/index.js', true],
    ['app/(shop)/[id]/**', 'app/(shop)/[id]/page.tsx', true],
    ['src/*.@(js|ts)', 'src/a.ts', true],
    ['caf\u00e9/**', 'cafe\u0301/a.ts', true],
    [['src', '!src/keep'], 'src/keep/a.ts', false],
    [['!src/keep'], 'src/a.ts', true],
    [[], 'src/a.ts', false],
    [/\.tsx?$/g, 'src/a.ts', true],
  ])('%s on %s is %s in include, exclude and overrides', async (patterns, path, matches) => {
    const { includes, settings } = await load({}, { include: patterns, overrides: [{ files: patterns }] })
    expect([includes(path), includes(path), settings.overrides[0]!.files!(path)]).toEqual([matches, matches, matches])
    expect((await load({}, { exclude: patterns })).includes(path)).toBe(!matches)
  })

  test('exclude wins over include', async () => {
    expect((await load({}, { include: 'src', exclude: 'src/a.ts' })).includes('src/a.ts')).toBe(false)
  })

  test("a glob may be absolute, or start at the config file's folder", async () => {
    const [file] = (await load(saved({ exclude: 'web/old' }))).files
    const root = file!.replace('logshake.config.json', 'web')
    const { includes } = await loadConfig({ include: [`${root}/src/**`, 'old'] }, { root })
    expect(['src/a.js', 'old/a.js', 'lib/a.js'].map(includes)).toEqual([true, false, false])
  })
})
