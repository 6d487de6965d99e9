import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { bin, logshake, projectWith } from './command.js'

const shop = {
  'logshake.config.json': '{ "labels": { "net": false, "audit": true } }',
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  'src/log.ts': `import { createLogger, defineLabels } from 'logshake'
export const L = defineLabels(['net', 'audit'])
export const log = createLogger('shop', { labels: L })`,
  'src/cart.ts': `import { L, log } from '@/log.js'
log.debug('cart', describe())
log.at(L.net, 'request')
log.warn('low stock')
log.at(L.audit, 'refund')
`,
}
const summary = 'logshake: 2 removed, 1 guarded, 1 inlined (production, 53 B of calls gone)\n'
const verdictsIn = (json: string) => JSON.parse(json).sites.map((site: any) => site.verdict)

describe('logshake check', () => {
  test('lists each site through tsconfig paths, then the summary', () => {
    expect(logshake(projectWith(shop), 'check')).toEqual({
      status: 0,
      stderr: '',
      stdout: `src/cart.ts:2:1  removed  shop  debug  stripBelow; drops describe
src/cart.ts:3:1  removed  shop  net    labels.net
src/cart.ts:4:1  guarded  shop  warn   default
src/cart.ts:5:1  inlined  shop  audit  labels.audit
${summary}`,
    })
  })

  test.each([
    ['little-endian', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['unmarked', (text: string) => Buffer.from(text, 'utf16le')],
  ])('reads scripts in %s UTF-16', (_, encode) => {
    const encoded = { 'src/log.ts': encode(shop['src/log.ts']), 'src/cart.ts': encode(shop['src/cart.ts']) }
    expect(logshake(projectWith({ ...shop, ...encoded }), 'check')).toEqual(logshake(projectWith(shop), 'check'))
  })

  test('--json prints the report that --report writes, in the --mode', () => {
    const root = projectWith(shop)
    const { stdout } = logshake(root, 'check', 'src', '--json', '--mode=development', '--report', 'out/r.json')
    expect(verdictsIn(stdout)).toEqual(['guarded', 'removed', 'guarded', 'inlined'])
    expect(readFileSync(join(root, 'out/r.json'), 'utf8')).toBe(stdout)
  })

  test("finds the config from outside the project, and leaves the build's report alone", () => {
    const root = projectWith({
      ...shop,
      'logshake.config.json': '{ "labels": { "net": false, "audit": true }, "report": "r.json" }',
    })
    expect(logshake(dirname(root), 'check', join(root, 'src'), '-q').stdout).toBe(summary)
    expect(existsSync(join(root, 'r.json'))).toBe(false)
  })

  test('--strict fails where a removed call could survive', () => {
    const root = projectWith({ ...shop, 'src/dynamic.js': `import { log } from './log'\nlog[process.env.LEVEL]('x')` })
    expect(logshake(root, 'check').status).toBe(0)
    const { status, stderr } = logshake(root, 'check', '--strict')
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error src\/dynamic\.js:2:1: .*\[call-survives]/)])
  })

  test('warns of an import that it cannot find, until --alias or a jsconfig explains it', () => {
    const { 'tsconfig.json': paths, ...files } = shop
    const root = projectWith(files)
    expect(logshake(root, 'check').stderr).toMatch(/^warning src\/cart\.ts:1:24: .*@\/log\.js.*\[import-unresolved]/)
    const resolved = { status: 0, stdout: summary, stderr: '' }
    expect(logshake(root, 'check', '-q', '--alias', '@=src')).toEqual(resolved)
    expect(logshake(projectWith({ ...files, 'jsconfig.json': paths }), 'check', '-q')).toEqual(resolved)
  })

  test('follows imports beside a tsconfig that extends a missing one', () => {
    const cart = shop['src/cart.ts'].replace('@/', './')
    const root = projectWith({ ...shop, 'tsconfig.json': '{ "extends": "./gone.json" }', 'src/cart.ts': cart })
    expect(logshake(root, 'check', '-q').stdout).toBe(summary)
  })

  test('warns of an unknown label for a folder, but not for single files', () => {
    const root = projectWith({ ...shop, 'logshake.config.json': '{ "labels": { "nte": false } }' })
    expect(logshake(root, 'check').stderr).toContain('Did you mean net?')
    expect(logshake(root, 'check', 'src/cart.ts').stderr).toBe('')
  })
})

describe('logshake explain', () => {
  test('prints the new code alone on stdout, and the verdicts on stderr', () => {
    const { status, stdout, stderr } = logshake(projectWith(shop), 'explain', 'src/cart.ts')
    expect(status).toBe(0)
    expect(stdout.match(/'(cart|request|low stock|refund)'|logshake:/g)).toEqual(["'low stock'", "'refund'"])
    expect(stderr).toMatch(/^src\/cart\.ts:2:1 {2}removed/)
  })

  test('--diff prints what changes', () => {
    expect(logshake(projectWith(shop), 'explain', 'src/cart.ts', '--diff').stdout).toContain(
      "\n-log.at(L.net, 'request')\n",
    )
  })

  test('says that an excluded file stays as it is', () => {
    const root = projectWith({ ...shop, 'logshake.config.json': '{ "exclude": "src" }' })
    const expected = { status: 0, stdout: shop['src/cart.ts'], stderr: expect.stringContaining('stays as it is') }
    expect(logshake(root, 'explain', 'src/cart.ts')).toEqual(expected)
  })
})

test.each(['check', 'check --json', 'explain'])("%s does not let a file's text drive the terminal", command => {
  const controls = '\u001b[2J\u009b1m\u202e'
  const root = projectWith({
    'a\u202e.js': `import { createLogger } from 'logshake'\ncreateLogger('${controls}').warn(x['${controls}']())`,
  })
  const { stdout, stderr } = logshake(root, ...command.split(' '), 'a\u202e.js')
  expect(stdout).toContain('\\u001b[2J\\u009b1m\\u202e')
  expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u)
})

test.runIf(process.platform === 'linux')('a file that restricted memory cannot hold is refused by name', () => {
  const dir = projectWith({
    'big.js': `import { createLogger } from 'logshake'\ncreateLogger().debug(1)\n${'globalThis.n += f(1, 2)\n'.repeat(650_000)}`,
  })
  const limited = ['-c', 'ulimit -v 4000000; exec "$@"', 'sh', process.execPath, bin, 'check']
  const { status, stdout, stderr } = spawnSync('sh', limited, { cwd: dir, encoding: 'utf8' })
  expect(stdout + stderr).toMatch(/big\.js:1:1.*4 MB.*file-too-large/)
  expect(status).toBe(0)
})
