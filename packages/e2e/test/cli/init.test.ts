import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { logshake, projectWith } from './command.js'

const player = `export class Player {
  constructor(logger) { this.logger = logger }
  play(log) {
    this.logger.debug('playing')
    this.log('first */ process.exit(3) /* \u2028 \u001b[2J',
      2)
    this.log('second')
    this.log(Level.ERROR, 'stalled')
    this.log(); this["it's"].log('third')
    console.log('done')
  }
}`

const totalsIn = (dir: string) => JSON.parse(logshake(dir, 'check', 'src', '--json').stdout).totals

test('init writes a config whose lines switch on, in a CommonJS project', () => {
  const dir = projectWith({
    'package.json': '{ "type": "commonjs" }',
    'webpack.config.js': 'module.exports = {}',
    'src/player.ts': player,
    'test/player.js': "helper.log('never built')",
  })
  const { status, stdout } = logshake(dir, 'init')
  expect(status).toBe(0)
  expect(stdout).toContain("add to webpack.config.js:\n\n  const logshake = require('logshake/webpack')")
  expect(stdout).toMatch(/1 call: src\/player\.ts:11 console\.log.*\nAdopt it/)

  const file = join(dir, 'logshake.config.mjs')
  const config = readFileSync(file, 'utf8')
  expect(config).toMatch(
    /^ {4}\/\/ 'this\.log': 'debug', \/\* 2 calls, such as src\/player\.ts:5 .* It also removes 1 call: src\/player\.ts:10 /m,
  )
  expect(config).not.toMatch(/helper|[^\n\P{Cc}]|\u2028/u)
  expect(totalsIn(dir).removed).toBe(1)
  writeFileSync(file, config.replaceAll('// ', ''))
  expect(totalsIn(dir).removed).toBe(5)
  expect(logshake(dir, 'check', 'src').stderr).toBe('')
  writeFileSync(file, config.replaceAll('// ', '').replace(/^.*Level\.ERROR.*$/m, ''))
  expect(logshake(dir, 'check', 'src').stderr).toMatch(/calls\["this\.log"] removes 1 call .*\[severe-call-removed]/)
})

test('with a config present, init prints what to add and writes nothing', () => {
  const config = '{ "adopt": ["console"] }'
  const dir = projectWith({ 'app/logshake.config.json': config, 'app/src/player.js': player })
  const { stdout } = logshake(dir, 'init', '--root', 'app')
  expect(stdout).toMatch(/^app\/logshake\.config\.json stays as it is.*\n\n {2}adopt: \['auto', 'console'],/)
  expect(stdout).toContain("// 'this.log': 'debug'")
  expect(readFileSync(join(dir, 'app/logshake.config.json'), 'utf8')).toBe(config)
  expect(existsSync(join(dir, 'app/logshake.config.mjs'))).toBe(false)
})

test("init advises against adopting a command's console", () => {
  const dir = projectWith({ 'package.json': '{ "bin": "main.js" }', 'main.js': "console.log('usage')" })
  expect(logshake(dir, 'init').stdout).toContain('Leave it so: this package has a command')
})

test('init works before there is any script, and only once', () => {
  const dir = projectWith({ 'package.json': '{ "devDependencies": { "vite": "8", "esbuild": "0" } }' })
  expect(logshake(dir, 'init').stdout).toMatch(/^Wrote logshake\.config\.mjs[^]*import logshake from 'logshake\/vite'/)
  expect(logshake(dir, 'init').stdout).toMatch(/^logshake\.config\.mjs needs nothing more/)
})
