import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createRsbuild } from '@rsbuild/core'
import unplugin from 'logshake/unplugin'
import { expect, test } from 'vitest'
import { runInBun } from '../bun/bun.js'
import { allBundlers, build, createProject, run } from '../support/index.js'

const options = { mode: 'production', report: false }
const app = {
  'main.js': `import { configure, createLogger } from 'logshake'
    configure({ sink: record => console.log(record.args[0]) })
    const log = createLogger('app')
    log.debug('a removed text')
    log.warn('kept')`,
}

async function expectStripped(file: string) {
  expect(readFileSync(file, 'utf8')).not.toContain('a removed text')
  expect((await run(file)).lines).toEqual(['kept'])
}

test.each([...allBundlers, 'rsbuild', 'bun'])('logshake/%s is a member of the instance', async name => {
  expect((await import(/* @vite-ignore */ `logshake/${name}`)).default).toBe(unplugin[name])
})

test.each(allBundlers)('unplugin.%s strips a build', async bundler => {
  const before = [unplugin[bundler](options)]
  await expectStripped((await build(bundler, { dir: createProject(app), options: false, before })).file)
})

test('unplugin.rsbuild strips a build', async () => {
  const cwd = createProject(app)
  const config = {
    source: { entry: { main: './main.js' } },
    output: { target: 'node' },
    logLevel: 'error',
    plugins: [unplugin.rsbuild(options)],
  }
  await (await (await createRsbuild({ cwd, config })).build()).close()
  await expectStripped(join(cwd, 'dist/main.js'))
})

test('unplugin.bun strips a build', async () => {
  const dir = createProject(app)
  await runInBun(
    dir,
    `import unplugin from 'logshake/unplugin'
    const plugins = [unplugin.bun(${JSON.stringify(options)})]
    await Bun.build({ entrypoints: ['main.js'], outdir: 'out', target: 'node', plugins })`,
  )
  await expectStripped(join(dir, 'out/main.js'))
})

test.each(['farm', 'unloader'])('unplugin.%s refuses, and names the bundlers that work', name => {
  expect(() => unplugin[name]()).toThrow(new RegExp(`no plugin for ${name}.* Build with Vite`))
})
