import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { rollup } from 'rollup'
import { expect, test, vi } from 'vitest'
import { runInBun } from '../bun/bun.js'
import { allBundlers, build, createProject, e2eRoot, run } from '../support/index.js'

const files = {
  'main.js': `import { help } from 'printer'\nconsole.log('OWN'); help()`,
  'node_modules/printer/package.json': { name: 'printer', main: 'index.js', type: 'module' },
  'node_modules/printer/index.js': `export function help() {
    console.debug('DEBUG'); console.trace('TRACE'); console.count('COUNT')
    console.group('GROUP'); console.log('LOG'); console.table(['TABLE']); console.groupEnd()
    console.info('INFO')
  }`,
}
const options = { adopt: ['console'], strict: true }
const wordsIn = (code: string) => code.match(/\b(?:OWN|DEBUG|TRACE|COUNT|GROUP|LOG|TABLE|INFO)\b/g)
const inNode = ['GROUP', 'LOG', 'TABLE', 'INFO']
const inBrowser = ['INFO']

test.each(allBundlers)("%s: a dependency's output stays in a build for Node only", async bundler => {
  const dir = createProject(files)
  expect(wordsIn((await build(bundler, { dir, options })).code)).toEqual(inNode)
  expect(wordsIn((await build(bundler, { dir, options, platform: 'browser' })).code)).toEqual(inBrowser)
})

test('bun: the target decides, or what stands in for it', async () => {
  const dir = createProject({ ...files, 'script.js': `#!/usr/bin/env bun\n${files['main.js']}` })
  const { lines } = await runInBun(
    dir,
    `for (const [entry, target] of [['main.js', 'node'], ['script.js'], ['main.js']]) {
      const plugins = [logshake(${JSON.stringify(options)})]
      const { outputs } = await Bun.build({ entrypoints: [entry], target, plugins })
      console.log(JSON.stringify(await outputs[0].text()))
    }`,
  )
  expect(lines.map(line => wordsIn(JSON.parse(line)))).toEqual([inNode, inNode, inBrowser])
})

test('rollup: a script for a page is a browser build, also when the cache comes from one for Node', async () => {
  const dir = createProject(files)
  let forNode
  await build('rollup', { dir, options, configure: config => void (forNode = config) })
  const cwd = process.cwd()
  process.chdir(dir)
  vi.stubEnv('NODE_ENV', 'production')
  const first = await rollup(forNode).finally(() => (process.chdir(cwd), vi.unstubAllEnvs()))
  const configure = config =>
    Object.assign(config, { cache: first.cache, output: { ...config.output, format: 'iife' } })
  expect(wordsIn((await build('rollup', { dir, options, configure })).code)).toEqual(inBrowser)
})

test("webpack: a persistent cache does not carry one target's verdicts to another", async () => {
  const dir = createProject(files)
  const configure = config => void (config.cache = { type: 'filesystem', cacheDirectory: join(dir, '.cache') })
  await build('webpack', { dir, options, configure, platform: 'browser' })
  expect(wordsIn((await build('webpack', { dir, options, configure })).code)).toEqual(inNode)
})

test.each(['webpack', 'rspack'] as const)('%s: the loader alone knows the target', async bundler => {
  const dir = createProject(files)
  const loader = createRequire(import.meta.url).resolve('logshake/loader')
  const configure = config => config.module.rules.push({ test: /\.js$/, loader, options })
  const wordsFor = async platform => wordsIn((await build(bundler, { dir, options: false, configure, platform })).code)
  expect([await wordsFor('node'), await wordsFor('browser')]).toEqual([inNode, inBrowser])
})

test('only an override that names the files removes it', async () => {
  const dir = createProject(files)
  const wordsWith = async override =>
    wordsIn((await build('esbuild', { dir, options: { ...options, overrides: [override] } })).code)
  expect(await wordsWith({ files: 'node_modules/printer/**', stripBelow: 'info' })).toEqual(inBrowser)
  expect(await wordsWith({ files: 'node_modules/printer/**', levels: { info: true } })).toEqual(inNode)
  expect(await wordsWith({ loggers: 'console', levels: { debug: false } })).toEqual(inNode)
})

test('logshake check gives the reason, and takes a platform', async () => {
  const dir = createProject({ ...files, 'logshake.config.json': options })
  const { bin } = JSON.parse(readFileSync(join(e2eRoot, '../../package.json'), 'utf8'))
  const reasonsWith = async (...flags: string[]) => {
    const args = ['check', 'node_modules/printer/index.js', '--root', '.', '--json', ...flags]
    const { stdout } = await run(join(e2eRoot, '../..', bin.logshake), { cwd: dir, args })
    return JSON.parse(stdout).sites.filter(site => site.reason === 'program-output').length
  }
  expect([await reasonsWith(), await reasonsWith('--platform', 'browser')]).toEqual([4, 0])
  await expect(reasonsWith('--platform', 'web')).rejects.toThrow('--platform takes node or browser, not web.')
})
