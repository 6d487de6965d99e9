import { exec } from 'node:child_process'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { e2eRoot, writeFiles } from '../support/index.js'

const checkout = join(e2eRoot, '../..')
// Nothing above this folder has a node_modules, so only what the package declares can be found.
const outside = realpathSync(mkdtempSync(join(tmpdir(), 'logshake-install-')))
const tarball = join(outside, 'logshake.tgz')
afterAll(() => rmSync(outside, { recursive: true, force: true }))

/** Gives what the command printed, and puts it into the error if the command fails. */
async function shell(command: string, cwd: string) {
  const { NODE_ENV: _mode, LOGSHAKE: _filter, ...env } = process.env
  const options = { cwd, env: { ...env, NO_COLOR: '1' } }
  const failed = (error: any) => Promise.reject(new Error(`${command} failed:\n${error.stdout}`))
  return (await promisify(exec)(`${command} 2>&1`, options).catch(failed)).stdout
}

const isSource = (path: string) => !['.git', '.tmp', 'node_modules', 'dist', 'test'].includes(basename(path))
const tool = (name: string) => `"${join(e2eRoot, 'node_modules/.bin', name)}"`

/** A copy of an example with logshake installed from `source`. The bundler is linked in, to spare a download. */
async function install(example: string, source: string, linked: string[]) {
  const [from, dir] = [join(checkout, 'examples', example), join(outside, example)]
  cpSync(from, dir, { recursive: true, filter: path => !['node_modules', 'dist'].includes(basename(path)) })
  const { type } = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'))
  writeFiles(dir, { 'package.json': { name: 'app', private: true, type } })
  await shell(`npm install --prefer-offline --no-audit --no-fund "${source}"`, dir)
  for (const name of linked)
    symlinkSync(realpathSync(join(from, 'node_modules', name)), join(dir, 'node_modules', name), 'junction')
  return dir
}

describe('the packed package', () => {
  let dir: string

  beforeAll(async () => {
    const packed = join(outside, 'packed')
    mkdirSync(packed)
    await shell(`npm pack --ignore-scripts --pack-destination "${packed}"`, checkout)
    cpSync(join(packed, readdirSync(packed)[0]!), tarball)
    dir = await install('webpack', tarball, ['webpack', 'webpack-cli'])
  })

  test('passes publint', async () => {
    expect(await shell(`${tool('publint')} --strict "${tarball}"`, outside)).toContain('All good')
  })

  test("passes attw's strictest profile", async () => {
    expect(await shell(`${tool('attw')} "${tarball}"`, outside)).toContain('No problems found')
  })

  test('strips a build from a CommonJS webpack.config.js', async () => {
    expect(await shell('node node_modules/webpack-cli/bin/cli.js', dir)).toContain('2 removed, 2 guarded')
    expect(readFileSync(join(dir, 'dist/main.js'), 'utf8')).not.toMatch(/starting with|waiting:/)
    expect(await shell('node dist/main.js', dir)).toBe('[mailer] sent Welcome\n[mailer] sent Invoice\n')
  })

  test('has a working command, with the files of the report page', async () => {
    expect(await shell('npx --no logshake check --report report.html', dir)).toContain('2 removed, 2 guarded')
    expect(readFileSync(join(dir, 'report.html'), 'utf8')).toContain('starting with')
  })

  test('loads every entry by import, by require and through its CommonJS file, without a bundler', async () => {
    cpSync(new URL('fixtures', import.meta.url), join(dir, 'probe'), { recursive: true })
    const { exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'))
    expect(await shell('node probe/entries.cjs', dir)).toBe(`${Object.keys(exports).length - 1} entries agree\n`)
  })

  test.each(['node16', 'nodenext'])(
    'has types that catch mistakes under %s, in ES modules and CommonJS',
    async module => {
      const text = readFileSync(new URL('fixtures/types.ts', import.meta.url))
      const compilerOptions = {
        module,
        strict: true,
        noEmit: true,
        types: ['node'],
        typeRoots: [join(checkout, 'node_modules/@types')],
      }
      writeFiles(join(dir, module), { 'a.mts': text, 'a.cts': text, 'tsconfig.json': { compilerOptions } })
      expect(await shell(`"${join(checkout, 'node_modules/.bin/tsc')}" -p ${module}`, dir)).toBe('')
    },
  )
})

describe('@logshake/runtime, packed in its folder of a tree that was never built', () => {
  const [tree, dir] = [join(outside, 'tree'), join(outside, 'service')]
  let packed: string

  beforeAll(async () => {
    cpSync(checkout, tree, { recursive: true, filter: path => path === checkout || isSource(path) })
    symlinkSync(join(checkout, 'node_modules'), join(tree, 'node_modules'), 'junction')
    const cwd = join(tree, 'packages/runtime')
    const [{ filename }] = JSON.parse((await promisify(exec)('npm pack --json', { cwd })).stdout)
    packed = join(cwd, filename)
    writeFiles(dir, { 'package.json': { name: 'service', private: true, type: 'module' } })
    await shell(`npm install --offline --no-audit --no-fund "${packed}"`, dir)
  })

  test('installs alone, in under 500 kB, with its README and licence', () => {
    const folder = join(dir, 'node_modules')
    const { packages } = JSON.parse(readFileSync(join(dir, 'package-lock.json'), 'utf8'))
    expect(Object.keys(packages)).toEqual(['', 'node_modules/@logshake/runtime'])
    const files = readdirSync(folder, { recursive: true }).map(path => statSync(join(folder, `${path}`)))
    // As `du` counts on a disk with blocks of 4 kB.
    const blocks = files.map(file => (file.isFile() ? Math.ceil(file.size / 4096) : 1))
    expect(blocks.reduce((sum, count) => sum + count * 4096, 0)).toBeLessThan(500_000)
    expect(readFileSync(join(folder, '@logshake/runtime/LICENSE'))).toEqual(readFileSync(join(checkout, 'LICENSE')))
  })

  test("runs its README's example, and loads its other entries", async () => {
    const [, example] = /```js\n(.*?)```/s.exec(
      readFileSync(join(dir, 'node_modules/@logshake/runtime/README.md'), 'utf8'),
    )!
    writeFiles(dir, { 'main.js': `${example}import '@logshake/runtime/terminal'; import '@logshake/runtime/testing'` })
    expect(JSON.parse(await shell('node main.js', dir))).toMatchObject({ name: 'shop', order: 7, msg: 'paid' })
  })

  test('passes publint and attw', async () => {
    expect(await shell(`${tool('publint')} --strict "${packed}"`, outside)).toContain('All good')
    expect(await shell(`${tool('attw')} "${packed}"`, outside)).toContain('No problems found')
  })
})

test('installed from a git URL, the package builds itself and strips a build', { timeout: 300_000 }, async () => {
  const repository = join(outside, 'repository')
  cpSync(checkout, repository, { recursive: true, filter: path => path === checkout || isSource(path) })
  const commit =
    'git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm all --no-verify'
  await shell(`git init -q && git add . && ${commit}`, repository)
  const dir = await install('esbuild', `git+${pathToFileURL(repository)}`, ['esbuild'])
  expect(await shell('node build.js', dir)).toContain('2 removed, 2 guarded')
  expect(readFileSync(join(dir, 'dist/main.js'), 'utf8')).not.toMatch(/computing term|empty cache/)
  expect(await shell('node dist/main.js', dir)).toBe('[fibonacci] term 30 is 832040\n')
})
