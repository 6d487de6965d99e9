import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import {
  effectModule,
  escapeModule,
  expectMarksMapped,
  loggerModule,
  mappedModule,
  reportedSites,
} from '../support/apps.js'
import { build, createProject, run } from '../support/index.js'

const require = createRequire(import.meta.url)
const use = (name: string, options?: object) => ({ loader: require.resolve(name), options })

const main = `${mappedModule}interface Order {
  id: number
}
const order: Order = { id: 1 }
const onlyLogged: string = 'unused afterwards'
log.debug('GONE', onlyLogged)
// logshake-keep
log.debug('kept', order.id)
  log.warn('warned')
`
const prints = ['FIRST_MARK', '日本🙂 SECOND_MARK', 'kept 1 main.ts:15:1', 'warned main.ts:16:3']

const compilerOptions = { target: 'es2022', module: 'preserve', strict: true, noUnusedLocals: true, types: [] }
const files = (more: object = {}) => ({
  'log.js': loggerModule,
  'log.d.ts': `export const log: import('logshake').Logger`,
  'main.ts': main,
  'tsconfig.json': { compilerOptions: { ...compilerOptions, skipLibCheck: true, ...more }, files: ['main.ts'] },
})

const tsLoader = (options?: object) =>
  use('ts-loader', { compiler: require.resolve('typescript6'), silent: true, ...options })
const esbuildLoader = use('esbuild-loader', { target: 'es2022' })
const rule =
  (...loaders: object[]) =>
  (config: any) =>
    void (config.module.rules = [{ test: /\.ts$/, use: loaders }])
const options = { sites: true, report: 'report.json' }

describe('with the plugin', () => {
  test.each([
    ['ts-loader', 'webpack', tsLoader()],
    ['ts-loader', 'rspack', tsLoader()],
    ['ts-loader that only transpiles', 'webpack', tsLoader({ transpileOnly: true })],
    ['babel-loader', 'webpack', use('babel-loader', { presets: [require.resolve('@babel/preset-typescript')] })],
    ['swc-loader', 'webpack', use('swc-loader', { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } })],
    ['esbuild-loader', 'webpack', esbuildLoader],
    ['esbuild-loader', 'rspack', esbuildLoader],
  ] as const)('%s in %s keeps comments, positions and maps', async (_name, bundler, loader) => {
    const dir = createProject(files({ sourceMap: true }))
    const built = await build(bundler, { dir, entry: 'main.ts', sourcemap: true, options, configure: rule(loader) })
    expect((await run(built.file)).lines).toEqual(prints)
    expect(reportedSites(dir).slice(0, 2)).toEqual(['main.ts:2:1 removed', 'main.ts:7:22 removed'])
    expectMarksMapped(built, 'main.ts', main)
  })

  test.each([
    ['ts-loader', [tsLoader()]],
    ['thread-loader', [use('thread-loader', { workers: 1, poolTimeout: 0 }), esbuildLoader]],
  ])('%s, without source maps or comments, keeps positions and logshake-keep', async (_name, loaders) => {
    const dir = createProject(files({ removeComments: true }))
    const { file, code } = await build('webpack', { dir, entry: 'main.ts', options, configure: rule(...loaders) })
    expect(code).not.toContain('GONE')
    expect((await run(file)).lines).toEqual(prints)
  })

  test('ts-loader still reports a type error inside a removed call', async () => {
    const dir = createProject({ ...files(), 'main.ts': `import { log } from './log.js'\nlog.debug('a'.missing)` })
    await expect(build('webpack', { dir, entry: 'main.ts', configure: rule(tsLoader()) })).rejects.toThrow('TS2339')
  })
})

describe.each(['webpack', 'rspack'] as const)('logshake/loader on its own in %s', bundler => {
  const ours = (options: object) => ({ loader: 'logshake/loader', options })

  test.each([
    ['in front of', [esbuildLoader, ours({ sites: true })], false],
    ['behind', [ours({ sites: true }), esbuildLoader], true],
  ])('works %s another loader', async (_place, loaders, sourcemap) => {
    const dir = createProject(files())
    const built = await build(bundler, {
      dir,
      entry: 'main.ts',
      sourcemap,
      options: false,
      configure: rule(...loaders),
    })
    expect(built.code).not.toContain('GONE')
    expect((await run(built.file)).lines).toEqual(prints)
    if (sourcemap) expectMarksMapped(built, 'main.ts', main)
  })

  test('strips what a loader makes of another language', async () => {
    const dir = createProject({ ...files(), 'main.other': main })
    const loaders = [ours({}), use('esbuild-loader', { loader: 'ts', target: 'es2022' })]
    const configure = (config: any) => config.module.rules.push({ test: /\.other$/, use: loaders })
    const { code } = await build(bundler, { dir, entry: 'main.other', options: false, configure })
    expect(code).toContain('warned')
    expect(code).not.toContain('GONE')
  })

  test('reports warnings, errors and bad options', async () => {
    const buildWith = (text: string, options: object) => {
      const dir = createProject({ 'log.js': loggerModule, 'main.ts': text })
      return build(bundler, { dir, entry: 'main.ts', options: false, configure: rule(esbuildLoader, ours(options)) })
    }
    expect((await buildWith(effectModule, {})).warnings).toEqual([expect.stringMatching(/main\.ts:3:/)])
    await expect(buildWith(escapeModule, { strict: true })).rejects.toThrow(/main\.ts:3:/)
    await expect(buildWith(effectModule, { stripBelow: 'wran' })).rejects.toThrow('wran')
  })
})
