import { mkdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import logshakeForRolldown from 'logshake/rolldown'
import logshakeForRollup from 'logshake/rollup'
import { watch as watchWithRolldown } from 'rolldown'
import { watch as watchWithRollup } from 'rollup'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { editsOfQuietApp, quietApp, textsIn } from '../support/edits.js'
import { createProject, type Files, writeFiles } from '../support/index.js'
import { buildConfig, readOutput, versions, vites } from '../vite/versions.js'
import { family, loggerModule, type Member, patiently } from './family.js'

async function startWatcher(bundler: Member, dir: string, sourcemap: boolean, experimental: object) {
  vi.stubEnv('NODE_ENV', 'production')
  const input = join(dir, 'main.js')
  if (bundler === 'vite' || bundler === 'vite7') {
    const build = { watch: {}, sourcemap, rollupOptions: { input, output: { entryFileNames: 'main.js' } } }
    const worker = { rollupOptions: { output: { entryFileNames: 'worker.js' } } }
    const { config, outDir } = buildConfig(bundler, dir, { build, worker })
    return { watcher: await vites[bundler].build(config), outDir }
  }
  const outDir = join(dirname(dir), 'out')
  mkdirSync(outDir)
  const config = { input, external: ['logshake'], output: { dir: outDir, sourcemap }, onLog() {} }
  if (bundler === 'rolldown') {
    return {
      watcher: watchWithRolldown({ ...config, cwd: dir, experimental, plugins: [logshakeForRolldown()] }),
      outDir,
    }
  }
  const cwd = process.cwd()
  process.chdir(dir)
  onTestFinished(() => process.chdir(cwd))
  return { watcher: watchWithRollup({ ...config, plugins: [logshakeForRollup(), nodeResolve()] }), outDir }
}

/** Gives a function that changes files and waits until the bundle, or the build's error, matches. */
async function watchProject(bundler: Member, files: Files, { sourcemap = false, experimental = {} } = {}) {
  const dir = createProject(files)
  const { watcher, outDir } = await startWatcher(bundler, dir, sourcemap, experimental)
  onTestFinished(() => watcher.close())
  let outcome = ''
  watcher.on('event', (event: any) => {
    if (event.code === 'BUNDLE_END') outcome = `built: ${readOutput(outDir)}`
    if (event.code === 'ERROR') outcome = `failed: ${event.error.message}`
  })
  const texts = () => (outcome.startsWith('failed') ? outcome : outcome && `${outcome.match(/TEXT \w+/g) ?? 'none'}`)
  return async (changes: Files, expected: RegExp | string) => {
    // A watcher does not say when it is ready, and misses a write until then.
    const rewriting = setInterval(() => writeFiles(dir, changes), 1000)
    writeFiles(dir, changes)
    await (
      expected instanceof RegExp
        ? expect.poll(texts, patiently).toMatch(expected)
        : expect.poll(() => textsIn(outcome), patiently).toBe(expected)
    ).finally(() => clearInterval(rewriting))
    return { dir, outDir }
  }
}

const app = {
  'log.js': loggerModule(),
  'barrel.js': `export * from './log.js'`,
  'plain.js': `console.debug('TEXT console')`,
  'main.js': `import './plain.js'\nimport { log } from './barrel.js'\nlog.debug('TEXT debug')\nlog.info('TEXT info')`,
}

const edits = await editsOfQuietApp()

describe.each(family)('%s in watch mode', bundler => {
  test('a file that was skipped is compiled when a logger comes to it or leaves', async () => {
    const change = await watchProject(bundler, quietApp)
    // A file that nothing imports yet is not watched.
    for (const { name, files, texts } of edits)
      await change({ ...files, 'main.js': `${quietApp['main.js']}// ${name}` }, texts)
  })

  test('a change to the config or to the module that makes the logger reaches unchanged files', async () => {
    const change = await watchProject(bundler, { ...app, 'logshake.config.json': {} })
    await change({}, /^TEXT console,TEXT info$/)
    await change({ 'log.js': 'export const log = globalThis.other' }, /^TEXT console,TEXT debug,TEXT info$/)
    await change({ 'log.js': loggerModule() }, /^TEXT console,TEXT info$/)
    await change({ 'logshake.config.json': { stripBelow: 'warn', adopt: ['console'] } }, /^none$/)
    await change({ 'logshake.config.json': { stripBelow: 'wran' } }, /^failed.*wran/s)
    await change({ 'logshake.config.json': { stripBelow: 'debug' } }, /^TEXT console,TEXT debug,TEXT info$/)
  })

  test('a logger behind a barrel is found again after it was broken or gone', async () => {
    const barrel = `${app['barrel.js']}\nexport * from 'logshake'`
    const change = await watchProject(bundler, { ...app, 'barrel.js': barrel })
    await change({}, /^TEXT console,TEXT info$/)
    for (const broken of [`${loggerModule()}(((`, 'export const other = 1']) {
      await change({ 'log.js': broken }, /^failed|TEXT debug/)
      await change({ 'log.js': loggerModule() }, /^TEXT console,TEXT info$/)
    }
  })

  test('a config file that appears later is used', async () => {
    const change = await watchProject(bundler, app)
    await change({}, /^TEXT console,TEXT info$/)
    // Rolldown cannot watch a file that does not exist, so there the next build finds it.
    const nextEdit = bundler === 'rolldown' || bundler === 'vite' ? { 'plain.js': `${app['plain.js']};` } : {}
    await change({ 'logshake.config.js': `export default { stripBelow: 'warn' }`, ...nextEdit }, /^TEXT console$/)
  })
})

describe.each(['rolldown', 'vite'] as const)('%s, which hands every module over again,', bundler => {
  test('notices that an import of an unchanged file has come to lead elsewhere', async () => {
    const main = app['main.js'].replace('./barrel.js', './logger')
    const change = await watchProject(bundler, { ...app, 'main.js': main, 'logger/index.js': loggerModule() })
    await change({}, /^TEXT console,TEXT info$/)
    const shadowing = { 'logger.js': 'export const log = globalThis.other', 'plain.js': `console.debug('TEXT edited')` }
    await change(shadowing, /^TEXT edited,TEXT debug,TEXT info$/)
  })

  test('gives an unchanged file the same code, map and report in every build', async () => {
    const config = { report: '../report.json' }
    const change = await watchProject(bundler, { ...app, 'logshake.config.json': config }, { sourcemap: true })
    const stateAfter = async (word: string) => {
      const { dir, outDir } = await change({ 'plain.js': `console.debug('TEXT ${word}')` }, RegExp(`^TEXT ${word},`))
      const read = (...path: string[]) => readFileSync(join(...path), 'utf8').replaceAll(`TEXT ${word}`, 'TEXT')
      return [read(outDir, 'main.js'), read(outDir, 'main.js.map'), read(dir, '../report.json')]
    }
    const first = await stateAfter('first')
    expect(JSON.parse(first[2]!).sites.map((site: any) => site.verdict)).toEqual(['removed', 'guarded'])
    expect(await stateAfter('again')).toEqual(first)
    expect(await stateAfter('third')).toEqual(first)
  })
})

test("Rolldown's incremental builds, which cannot be asked for a skipped file, follow the same edits", async () => {
  const change = await watchProject('rolldown', quietApp, { experimental: { incrementalBuild: true } })
  for (const { files, texts } of edits.slice(0, 3)) await change(files, texts)
})

test.each(versions)('%s in watch mode builds a worker again for a new config or logger', async version => {
  const main = `new Worker(new URL('./worker.js', import.meta.url))`
  const files = { ...app, 'main.js': main, 'worker.js': app['main.js'], 'logshake.config.json': {} }
  const change = await watchProject(version, files)
  await change({}, /^TEXT console,TEXT info$/)
  await change({ 'logshake.config.json': { stripBelow: 'warn' } }, /^TEXT console$/)
  await change({ 'log.js': 'export const log = globalThis.other' }, /^TEXT console,TEXT debug,TEXT info$/)
})
