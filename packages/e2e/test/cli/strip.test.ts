import { createHash } from 'node:crypto'
import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run, writeFiles } from '../support/index.js'
import { logshake, projectWith } from './command.js'
import { service, servicePrints, tsc } from './service.js'

const contentsOf = (dir: string) =>
  Object.fromEntries(
    readdirSync(dir, { recursive: true, encoding: 'utf8' })
      .filter(name => statSync(join(dir, name)).isFile())
      .map(name => [name, readFileSync(join(dir, name), 'utf8')]),
  )

const linesOf = async (file: string) => (await run(file, { flags: ['--enable-source-maps'] })).lines

test.each([
  ['module', { sourceMap: true }],
  ['commonjs', { inlineSourceMap: true, removeComments: true }],
] as const)("strips tsc's output as %s with %j, and a second run changes nothing", async (type, options) => {
  const dir = tsc(service(type, options, { 'logshake.config.json': { adopt: ['console'], include: ['src/**'] } }))
  chmodSync(join(dir, 'dist/main.js'), 0o755)
  const { mode } = statSync(join(dir, 'dist/main.js'))
  expect(logshake(dir, 'verify', 'dist')).toMatchObject({ status: 1, stdout: expect.stringContaining('3 calls') })
  expect(logshake(dir, 'strip', 'dist')).toMatchObject({ status: 0, stdout: expect.stringContaining('3 removed') })
  const stripped = contentsOf(join(dir, 'dist'))
  expect(JSON.stringify(stripped)).not.toContain('GONE')
  expect(await linesOf(join(dir, 'dist/main.js'))).toEqual(servicePrints)
  expect(statSync(join(dir, 'dist/main.js')).mode).toBe(mode)
  expect(logshake(dir, 'verify', 'dist')).toMatchObject({ status: 0, stderr: '' })

  expect(logshake(dir, 'strip', 'dist').status).toBe(0)
  expect(contentsOf(join(dir, 'dist'))).toEqual(stripped)
})

test('--out-dir copies the folder, and its maps still find the sources', async () => {
  const dir = tsc(service('module', { sourceMap: true }, { 'dist/data/a.json': '[]' }))
  const before = contentsOf(join(dir, 'dist'))
  expect(logshake(dir, 'strip', 'dist', '--out-dir', 'release/app').status).toBe(0)
  expect(contentsOf(join(dir, 'dist'))).toEqual(before)
  const copy = contentsOf(join(dir, 'release/app'))
  expect(Object.keys(copy)).toEqual(Object.keys(before))
  expect(JSON.parse(copy['main.js.map']!).sources).toEqual(['../../src/main.ts'])
  expect(await linesOf(join(dir, 'release/app/main.js'))).toEqual(servicePrints)
})

const plain = {
  'logshake.config.json': { adopt: ['console'] },
  'dist/a.js': `console.log('a')`,
  'dist/b.js': `console.log('b')`,
}

test('a changed file whose hash is in a page or in ngsw.json is named, and an unchanged one is not', () => {
  const scripts = { ...plain, 'dist/same.js': `console.warn('same')` }
  const hash = (name, algorithm, encoding) => createHash(algorithm).update(scripts[`dist/${name}`]).digest(encoding)
  const tag = (name, algorithm) =>
    `<script src="${name}" integrity="${algorithm}-${hash(name, algorithm, 'base64')}"></script>`
  const dir = projectWith({
    ...scripts,
    'dist/unlisted.js': `console.log('unlisted')`,
    'dist/index.html': tag('a.js', 'sha384') + tag('b.js', 'sha512') + tag('same.js', 'sha256'),
    'dist/ngsw.json': { hashTable: { '/b.js': hash('b.js', 'sha1', 'hex') } },
  })
  const warningsOf = (...flags: string[]) => {
    const { status, stderr } = logshake(dir, 'strip', 'dist', ...flags)
    expect(status).toBe(0)
    return stderr.match(/^warning .*/gm)
  }
  const expected = (folder: string) => [
    expect.stringMatching(`${folder}/a.js: .* in ${folder}/index.html, so .*hash-broken`),
    expect.stringMatching(`${folder}/b.js: .* in ${folder}/index.html, ${folder}/ngsw.json, so `),
  ]
  expect(warningsOf('--out-dir', 'release')).toEqual(expected('release'))
  expect(warningsOf()).toEqual(expected('dist'))
})

test('a file that cannot be written, or fails strict, leaves all as they were', () => {
  const dir = projectWith({ ...plain, 'dist/.b.js.logshake-draft/in-the-way': '' })
  const before = contentsOf(join(dir, 'dist'))
  expect(logshake(dir, 'strip', 'dist')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/dist\/b\.js: .*\[file-not-written\]/),
  })
  expect(contentsOf(join(dir, 'dist'))).toEqual(before)

  writeFiles(dir, { 'dist/b.js': 'console.log(' })
  expect(logshake(dir, 'strip', 'dist', '--strict').status).toBe(1)
  expect(readFileSync(join(dir, 'dist/a.js'), 'utf8')).toBe(plain['dist/a.js'])
})

test.skipIf(process.platform === 'win32')('an interrupt in the middle of writing waits for the last file', async () => {
  const interrupt = `import fs from 'node:fs'
    import { syncBuiltinESMExports } from 'node:module'
    const { renameSync } = fs
    fs.renameSync = (...paths) => (process.kill(process.pid, 'SIGINT'), renameSync(...paths))
    syncBuiltinESMExports()`
  const dir = projectWith({ ...plain, 'interrupt.js': interrupt })
  const command = join(dir, '../node_modules/logshake/bin.js')
  const running = run(command, { cwd: dir, args: ['strip', 'dist'], flags: ['--import', './interrupt.js'] })
  await expect(running).rejects.toMatchObject({ signal: 'SIGINT' })
  expect(Object.values(contentsOf(join(dir, 'dist'))).map(text => text.includes('console'))).toEqual([false, false])
})

test.each([
  [['gone'], 'There is no folder gone'],
  [['.'], 'holds the project itself'],
  [['dist', '--out-dir', 'dist/out'], 'one inside the other'],
])('strip %j is refused', (args, message) => {
  expect(logshake(projectWith(plain), 'strip', ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  })
})
