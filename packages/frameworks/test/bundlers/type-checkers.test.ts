import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import typescript from '@rollup/plugin-typescript'
import vue from '@vitejs/plugin-vue'
import { dts } from 'rollup-plugin-dts'
import viteDts from 'vite-plugin-dts'
import { describe, expect, test } from 'vitest'
import { build, createProject, run, writeFiles } from '../support/index.js'

const require = createRequire(import.meta.url)

const compilerOptions = {
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  strict: true,
  noUnusedParameters: true,
  noUnusedLocals: true,
  removeComments: true,
  declaration: true,
  skipLibCheck: true,
  types: [],
}

const main = `import { log } from './log'
interface Item {
  name: string
}
export class Cart {
  private readonly label = 'cart'
  add(item: Item, reason: string) {
    log.debug('GONE', reason, this.label)
    log.info(() => 'added ' + item.name)
    // logshake-keep
    log.debug('kept')
  }
}
new Cart().add({ name: 'pen' }, 'asked')
`

const createApp = (more = '', options = {}) =>
  createProject({
    'tsconfig.json': { compilerOptions: { ...compilerOptions, ...options }, include: ['*.ts'] },
    'log.ts': `import { createLogger } from 'logshake'\nexport const log = createLogger('app')`,
    'main.ts': main + more,
  })

const declarationsIn = (outDir: string) =>
  readdirSync(outDir, { recursive: true, encoding: 'utf8' })
    .filter(file => file.endsWith('.d.ts'))
    .map(file => readFileSync(join(outDir, file), 'utf8'))

const rpt2 = (dir: string) => ({
  ...require('rollup-plugin-typescript2')({ cwd: dir, cacheRoot: join(dir, '.cache'), include: [/\.ts$/] }),
  enforce: 'pre',
})

const options = { report: 'report.json' }
// rollup-plugin-typescript2 emits declarations as assets, which Vite drops from a build for Node.
const keepAssets = config => config.build && Object.assign(config.build, { ssrEmitAssets: true })
const common = { entry: 'main.ts', external: ['logshake'], configure: keepAssets }

async function expectStripped(dir: string, { code, file }) {
  expect(code).not.toContain('GONE')
  expect((await run(file)).stdout).toMatch(/added pen[^]*kept/)
  const { sites } = JSON.parse(readFileSync(join(dir, 'report.json'), 'utf8'))
  expect(sites.map(site => `${site.line} ${site.verdict}`)).toEqual(['8 removed', '9 guarded', '11 inlined'])
}

describe.each(['rollup', 'rolldown', 'vite'] as const)('rollup-plugin-typescript2 in %s', bundler => {
  test.each(['before', 'after'])('%s logshake, it sees what the author wrote', async place => {
    const dir = createApp('', { sourceMap: place === 'before' })
    const built = await build(bundler, { ...common, dir, options, [place]: [rpt2(dir)] })
    await expectStripped(dir, built)
    const plain = await build(bundler, { ...common, dir, options: false, [place]: [rpt2(dir)] })
    expect(declarationsIn(built.outDir)).toEqual(declarationsIn(plain.outDir))
    expect(declarationsIn(built.outDir).join()).toContain('private readonly label')
  })

  test('a type error in a removed call is still reported', async () => {
    const dir = createApp(`log.debug(new Cart().missing)`)
    await expect(build(bundler, { ...common, dir, after: [rpt2(dir)] })).rejects.toThrow('TS2339')
  })
})

test('rollup-plugin-typescript2 sees the script of a Vue component as written', async () => {
  const dir = createApp()
  writeFiles(dir, {
    'entry.js': `export { default } from './App.vue'`,
    'App.vue': `<script lang="ts">
import { log } from './log'
export default { methods: { add(reason: string) { log.debug('GONE', reason); log.info(() => 'added') } } }
</script>
<template><p>text</p></template>`,
  })
  const settings = { dir, entry: 'entry.js', external: ['logshake', 'vue'], sourcemap: true }
  const { code } = await build('rollup', { ...settings, after: [vue(), rpt2(dir)] })
  expect(code).toContain('added')
  expect(code).not.toContain('GONE')
})

describe('checkers that read the files themselves', () => {
  test('@rollup/plugin-typescript', async () => {
    const dir = createApp()
    const configure = config => config.plugins.unshift(typescript({ outDir: config.output.dir, noEmitOnError: true }))
    const built = await build('rollup', { ...common, dir, options, configure })
    await expectStripped(dir, built)
    const plain = await build('rollup', { ...common, dir, options: false, configure })
    expect(declarationsIn(built.outDir)).toEqual(declarationsIn(plain.outDir))
  })

  test('vite-plugin-dts', async () => {
    const dir = createApp()
    const buildWith = options => build('vite', { ...common, dir, options, after: [viteDts()] })
    const built = await buildWith(options)
    await expectStripped(dir, built)
    expect(declarationsIn(built.outDir).join()).toContain('private readonly label')
    expect(declarationsIn(built.outDir)).toEqual(declarationsIn((await buildWith(false)).outDir))
  })

  test('rollup-plugin-dts', async () => {
    const dir = createApp()
    const configure = config => {
      config.plugins = [...config.plugins.filter(plugin => plugin?.name === 'logshake'), dts()]
      config.output.entryFileNames = 'main.js'
    }
    const { code } = await build('rollup', { ...common, dir, configure })
    expect(code).toContain('private readonly label')
    expect(code).toBe((await build('rollup', { ...common, dir, options: false, configure })).code)
  })

  test('fork-ts-checker-webpack-plugin', async () => {
    const buildIn = dir =>
      build('webpack', { ...common, dir, options, after: [new (require('fork-ts-checker-webpack-plugin'))()] })
    const dir = createApp()
    await expectStripped(dir, await buildIn(dir))
    await expect(buildIn(createApp(`log.debug(new Cart().missing)`))).rejects.toThrow('TS2339')
  })
})
