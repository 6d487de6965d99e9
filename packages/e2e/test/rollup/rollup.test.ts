import { createRequire } from 'node:module'
import { join } from 'node:path'
import commonjs from '@rollup/plugin-commonjs'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import logshake from 'logshake/rollup'
import { rollup } from 'rollup'
import { expect, onTestFinished, test, vi } from 'vitest'
import { editsOfQuietApp, quietApp, textsIn } from '../support/edits.js'
import { createProject, writeFiles } from '../support/index.js'
import { viteServer } from '../vite/versions.js'
import { loggerModule, logging, virtualModules } from './family.js'

async function compile(dir: string, plugins: any[], cache?: any) {
  const logs: string[] = []
  const transformed: string[] = []
  const witness = {
    name: 'witness',
    transform: (_: string, id: string) => void transformed.push(id.slice(dir.length + 1)),
  }
  const onLog = (_level: string, log: { message: string }) => void logs.push(log.message)
  const input = join(dir, 'main.js')
  const bundle = await rollup({ input, external: ['logshake'], plugins: [plugins, witness], onLog, cache })
  const { output } = await bundle.generate({})
  // As a tool does that keeps the cache on disk.
  return { code: output[0].code, logs, transformed, cache: JSON.parse(JSON.stringify(bundle.cache, withoutBigInts)) }
}

const withoutBigInts = (_key: string, value: unknown) => (typeof value === 'bigint' ? Number(value) : value)

const app = { 'log.js': loggerModule(), 'main.js': `${logging('./log.js', 'main')}let n = 0\nlog.debug(n++)` }

test('a cached build transforms nothing again, and still has its summary and warnings', async () => {
  const dir = createProject(app)
  const first = await compile(dir, [logshake({ mode: 'production' })])
  const second = await compile(dir, [logshake({ mode: 'production' })], first.cache)
  expect(first.logs).toEqual([expect.stringContaining('kept-argument'), expect.stringContaining('2 removed')])
  expect(second).toMatchObject({ code: first.code, logs: first.logs, transformed: [] })
})

test('a cache does not outlast an option, the mode, or the module that makes the logger', async () => {
  const dir = createProject(app)
  const { cache, code } = await compile(dir, [logshake({ mode: 'production' })])
  const again = async (options: object) => (await compile(dir, [logshake(options)], structuredClone(cache))).code
  expect(code).not.toContain('GONE')
  expect(await again({ mode: 'production', stripBelow: 'debug' })).toContain('GONE')
  expect(await again({ mode: 'development' })).toContain('GONE')
  writeFiles(dir, { 'log.js': 'export const log = globalThis.other' })
  expect(await again({ mode: 'production' })).toContain('GONE')
})

test('with a cache, a file that was skipped is compiled when a logger comes to it, and no other is', async () => {
  const dir = createProject(quietApp)
  let last
  for (const { name, files, texts } of await editsOfQuietApp()) {
    writeFiles(dir, files)
    last = await compile(dir, [logshake({ mode: 'production' }), nodeResolve()], last?.cache)
    expect(textsIn(last.code), name).toBe(texts)
  }
  expect(last.transformed.sort()).toEqual(['c.js', 'place.js'])
})

test('a cache does not outlast a virtual module that makes the logger', async () => {
  const dir = createProject({ 'main.js': logging('virtual:log', 'main') })
  const plugins = (code: string) => [logshake({ mode: 'production' }), virtualModules({ 'virtual:log': code })]
  const first = await compile(dir, plugins(loggerModule()))
  expect(first.code).not.toContain('GONE')
  expect((await compile(dir, plugins('export const log = globalThis.other'), first.cache)).code).toContain('GONE')
})

test('one plugin object serves builds that run at once and resolve differently', async () => {
  const dir = createProject({ 'main.js': logging('virtual:log', 'main') })
  const plugin = logshake({ mode: 'production' })
  const builds = [loggerModule(), 'export const log = globalThis.other'].map(code =>
    compile(dir, [Promise.resolve([plugin]), virtualModules({ 'virtual:log': code })]),
  )
  expect((await Promise.all(builds)).map(({ code }) => code.includes('GONE'))).toEqual([false, true])
})

test('a cycle ends although a resolver drops its options on the way to the CommonJS plugin', async () => {
  const half = (other: string) =>
    `import { log as theirs } from '~${other}'\n${loggerModule()}export const run = () => theirs.debug('GONE')`
  const dir = createProject({ 'main.js': half('other'), 'other.js': half('main') })
  const careless = {
    name: 'careless',
    resolveId(this: any, id: string, importer: string) {
      return id.startsWith('~') ? this.resolve(`./${id.slice(1)}.js`, importer) : null
    },
  }
  const { code } = await compile(dir, [commonjs(), careless, logshake({ mode: 'production' })])
  expect(code).not.toContain('GONE')
})

test('a virtual module that waits for all transforms does not hang the build', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const dir = createProject({ 'main.js': logging('virtual:log', 'main') })
  let release: (code: string) => void
  const released = new Promise(resolve => (release = resolve))
  const patient = {
    ...virtualModules({ 'virtual:log': '' }),
    load: (id: string) => (id.startsWith('\0') ? (vi.runAllTimers(), released) : null),
    transform: () => release(loggerModule()),
  }
  const { code, logs } = await compile(dir, [logshake({ mode: 'production' }), patient])
  expect(code).toContain('GONE')
  expect(logs).toContainEqual(expect.stringContaining('[module-unavailable]'))
})

test.each(['vite', 'rollup', 'rolldown'])('require() of logshake/%s gives the function', entry => {
  const plugin = createRequire(import.meta.url)(`logshake/${entry}`)
  expect([plugin()].flat()[0].name).toBe('logshake')
})

test("Vite's dev server refuses the Rollup plugin, which would do nothing there", async () => {
  await expect(viteServer('vite', createProject(), { plugins: [logshake()] })).rejects.toThrow('logshake/vite')
})
