import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runInBun } from '../bun/bun.js'
import { allBundlers, build, createProject, run } from '../support/index.js'

const files = {
  'main.js': `import 'widget'\nimport 'native'`,
  'node_modules/native/package.json': { name: 'native', main: 'index.js' },
  'node_modules/native/index.js': `console.debug('GONE'); console.info('native loads'); exports.works = () => {}`,
  'node_modules/widget/package.json': {
    name: 'widget',
    main: 'index.js',
    browser: { pino: false, debug: false, native: false, './log.js': false },
  },
  'node_modules/widget/log.js': `console.debug('GONE'); console.info('log.js loads')
    exports.log = require('logshake').createLogger('widget')`,
  'node_modules/widget/index.js': `
    const pino = require('pino')
    const debug = require('debug')
    const native = require('native')
    const { log } = require('./log.js')
    const attempt = (name, call) => { try { call(); console.info(name, 'ran') } catch { console.info(name, 'is empty') } }
    attempt('pino', () => { pino().debug('one') })
    attempt('debug', () => { debug('widget')('two') })
    attempt('file', () => { log.debug('three') })
    attempt('native', () => { native.works() })`,
}
const options = { adopt: ['pino', 'debug', 'console'], report: false }

test.each(allBundlers)('%s: a module that the browser field disables stays empty, and is no logger', async bundler => {
  const dir = createProject(files)
  const linesWith = async options =>
    (await run((await build(bundler, { dir, platform: 'browser', options })).file)).lines
  const lines = await linesWith(options)
  expect(lines).toEqual((await linesWith(false)).filter(line => line !== 'GONE'))
  expect(lines).toEqual(expect.arrayContaining(['pino is empty', 'debug is empty', 'file is empty']))
})

test('bun: a module that the browser field disables stays empty, and is no logger', async () => {
  const dir = createProject(files)
  await runInBun(
    dir,
    `await Bun.build({ entrypoints: ['main.js'], outdir: 'plain' })
    await Bun.build({ entrypoints: ['main.js'], outdir: 'out', plugins: [logshake(${JSON.stringify(options)})] })`,
  )
  const { lines } = await run(join(dir, 'out/main.js'))
  expect(lines).toEqual((await run(join(dir, 'plain/main.js'))).lines.filter(line => line !== 'GONE'))
  expect(lines).toContain('pino is empty')
})

test('esbuild: a disabled package need not be installed', async () => {
  const dir = createProject({
    'package.json': { name: 'app', browser: { pino: false } },
    'main.js': `console.info(typeof require('pino'))`,
  })
  rmSync(join(dir, '../node_modules'))
  const { file } = await build('esbuild', { dir, platform: 'browser', options })
  expect((await run(file)).lines).toEqual(['object'])
})
