import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject, run } from '../support/index.js'
import { bundle, family, loggerModule, logging, virtualModules } from './family.js'

const readReport = (dir: string) => JSON.parse(readFileSync(join(dir, 'report.json'), 'utf8'))

describe.each(family)('%s', bundler => {
  test('follows a logger through aliases, queries, linked packages, dependencies and CommonJS', async () => {
    const dir = createProject({
      'src/log.js': loggerModule(),
      'src/aliased.ts': `${logging('@/log.js', 'alias')}export type Unused = 1`,
      'src/linked.js': logging('shared', 'linked'),
      'src/old.cjs': `const { createLogger } = require('logshake')
        const log = createLogger('old')
        log.debug('GONE commonjs')
        log.info('commonjs')
        exports.log = log`,
      'src/from-old.js': logging('./old.cjs', 'from commonjs'),
      'src/queried.js': logging('./log.js?copy', 'query'),
      'packages/shared/package.json': { name: 'shared', type: 'module', exports: './index.js' },
      'packages/shared/index.js': `${loggerModule('shared')}log.debug('GONE inside link')`,
      'node_modules/chatty/package.json': { name: 'chatty', type: 'module', exports: './index.js' },
      'node_modules/chatty/index.js': logging('./log.js', 'dependency'),
      'node_modules/chatty/log.js': loggerModule('chatty'),
      'main.js': ['@/aliased.ts', '@/linked.js', '@/from-old.js', '@/queried.js', 'chatty']
        .map(path => `import '${path}'`)
        .join('\n'),
    })
    mkdirSync(join(dir, 'node_modules'), { recursive: true })
    symlinkSync(join(dir, 'packages/shared'), join(dir, 'node_modules/shared'), 'junction')
    // Only Vite reads a file behind a query by itself.
    const queries = {
      name: 'queries',
      resolveId: (id: string) => (id === './log.js?copy' ? join(dir, 'src/log.js?copy') : null),
      load: (id: string) => (id.endsWith('?copy') ? loggerModule() : null),
    }
    const built = await bundle(bundler, {
      dir,
      alias: { '@': join(dir, 'src') },
      before: bundler.startsWith('vite') ? [] : [queries],
      options: { report: 'report.json' },
    })

    expect(built.code).not.toContain('GONE')
    expect((await run(built.file)).lines).toEqual([
      '[app] alias',
      '[shared] linked',
      '[old] commonjs',
      '[old] from commonjs',
      '[app] query',
      '[chatty] dependency',
    ])
    expect(built.warnings).toEqual([])
    const report = JSON.stringify(readReport(dir))
    expect(report).not.toContain(dir)
    for (const path of ['src/queried.js', 'packages/shared/index.js', 'node_modules/chatty/index.js']) {
      expect(report).toContain(`"${path}"`)
    }
  })

  test('follows a logger out of a virtual module, and strips one, also in a cycle', async () => {
    const dir = createProject({
      'cycle.js': `import { log } from 'virtual:log'
        export const late = () => { log.debug('GONE cycle'); log.info('cycle') }
        export { log }`,
      'main.js': `import { late } from './cycle.js'\nimport 'virtual:user'\nlate()`,
    })
    const cycle = JSON.stringify(join(dir, 'cycle.js'))
    const virtual = virtualModules({
      'virtual:log': `import * as cycle from ${cycle}\n${loggerModule('virtual')}
        export const never = () => cycle.log.debug('GONE never')\nglobalThis.never = never`,
      'virtual:user': logging('virtual:log', 'user'),
    })
    const built = await bundle(bundler, { dir, before: [virtual] })
    expect(built.code).not.toContain('GONE')
    expect((await run(built.file)).lines).toEqual(['[virtual] user', '[virtual] cycle'])
  })

  test('loads no module that only a comment names', async () => {
    const dir = createProject({
      'node_modules/kit/package.json': { name: 'kit', type: 'module', exports: './index.js' },
      'node_modules/kit/index.js': `/** @import { Id } from '$app/types' */\nexport const tag = () => '<br/>'`,
      'main.js': `import { tag } from 'kit'\n${loggerModule()}log.info(tag())`,
    })
    const types = { name: 'types', resolveId: id => (id === '$app/types' ? join(dir, 'node_modules/kit/types') : null) }
    const built = await bundle(bundler, { dir, before: [types] })
    expect((await run(built.file)).lines).toEqual(['[app] <br/>'])
  })

  test('ends on import cycles between ES modules, barrels and CommonJS', async () => {
    const half = (own: string, other: string) => `import { log as theirs } from './${other}.js'
      import { log as shared } from './barrel.js'
      ${loggerModule(own)}
      export const ${own} = () => { theirs.debug('GONE'); shared.debug('GONE'); theirs.info('${own}') }`
    const dir = createProject({
      'a.js': half('a', 'b'),
      'b.js': half('b', 'a'),
      'barrel.js': `export { log, a } from './a.js'\nexport { b } from './b.js'\nexport { c } from './c.cjs'`,
      'c.cjs': `const d = require('./d.cjs')\nexports.c = () => { d.log.debug('GONE'); d.log.info('c') }`,
      'd.cjs': `require('./c.cjs')\nexports.log = require('logshake').createLogger('d')`,
      'main.js': `import { a, b, c } from './barrel.js'\na(), b(), c()`,
    })
    const built = await bundle(bundler, { dir })
    expect(built.code).not.toContain('GONE')
    expect((await run(built.file)).lines).toEqual(['[b] a', '[a] b', '[d] c'])
  })

  test('reads decorators, and JSX in a .js file', async () => {
    const dir = createProject({
      'log.js': loggerModule(),
      'view.js': `import { log } from './log.js'
        const h = (tag, props) => props.onClick()
        export const view = () => <b onClick={() => { log.debug('GONE'); log.info('jsx') }} />`,
      'main.ts': `import { log } from './log.js'
        import { view } from './view.js'
        const bound = (...args: any[]) => log.debug('GONE decorator')
        class Shop { @bound open(@bound day: string) { log.debug('GONE'); log.info(day) } }
        new Shop().open('decorated')
        view()`,
    })
    const { transform } = await import('esbuild')
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } }
    const handler = (code: string, id: string) =>
      /(view\.js|main\.ts)$/.test(id)
        ? transform(code, { loader: 'tsx', jsxFactory: 'h', jsxSideEffects: true, tsconfigRaw })
        : null
    const lower = {
      name: 'lower',
      enforce: 'pre',
      transform: { order: 'pre', handler: async (code: string, id: string) => (await handler(code, id))?.code },
    }
    const built = await bundle(bundler, { dir, entry: 'main.ts', after: [lower] })
    expect(built.code).not.toContain('GONE')
    expect((await run(built.file)).lines).toEqual(['[app] decorated', '[app] jsx'])
  })

  test('leaves excluded files alone, but still follows loggers through them', async () => {
    const dir = createProject({
      'vendor/log.js': `${loggerModule()}log.debug('STAYS')`,
      'main.js': logging('./vendor/log.js', 'main'),
    })
    const { code } = await bundle(bundler, { dir, options: { exclude: ['vendor/**'] } })
    expect(code).toContain('STAYS')
    expect(code).not.toContain('GONE')
  })

  test('drops the debug package with its last call, and keeps it while one is left', async () => {
    const dir = createProject({
      'main.js': `import createDebug from 'debug'
        const debug = createDebug('shop')
        debug('opened')
        console.log('ran')`,
    })
    const stripped = await bundle(bundler, { dir, options: { adopt: ['debug'] } })
    expect(stripped.code).not.toMatch(/opened|DEBUG|humanize/)
    expect((await run(stripped.file)).lines).toEqual(['ran'])

    const kept = await bundle(bundler, { dir, options: { adopt: ['debug'], levels: { debug: 'runtime' } } })
    expect((await run(kept.file, { env: { DEBUG: 'shop' } })).stderr).toContain('shop opened')
  })

  test('an external runtime is not imported once its last call is gone', async () => {
    const main = `import { log } from './log.js'\nlog.debug('GONE')\nconsole.log('ran')`
    const dir = createProject({ 'log.js': loggerModule(), 'main.js': main })
    const { code, warnings } = await bundle(bundler, { dir, external: ['logshake'] })
    expect(code).not.toMatch(/['"]logshake['"]/)
    expect(warnings).toEqual([])
  })

  test('does not take other code for the debug package because of an alias', async () => {
    const dir = createProject({ 'setup.js': `console.log('effect')`, 'main.js': `import 'debug'` })
    const alias = { debug: join(dir, 'setup.js') }
    const built = await bundle(bundler, { dir, alias, options: { adopt: ['debug'] } })
    expect((await run(built.file)).lines).toEqual(['effect'])
  })

  test('warns through the bundler, and fails a strict build with every place', async () => {
    const dir = createProject({
      'log.js': loggerModule(),
      'other.js': `import { log } from './log.js'\nlog[globalThis.level]?.('two')`,
      'main.js': `import './other.js'\nimport { log } from './log.js'\nlet n = 0\nlog.debug(n++)\nlog[globalThis.level]?.(n)`,
    })
    const { warnings } = await bundle(bundler, { dir })
    expect(warnings).toEqual([expect.stringMatching(/main\.js:4:\d+.*kept-argument/s)])
    await expect(bundle(bundler, { dir, options: { strict: true } })).rejects.toThrow(/main\.js:5:1.*other\.js:2:1/s)
  })

  test('stops at a bad config, naming the file and the key', async () => {
    const dir = createProject({ 'logshake.config.json': { stripBelov: 'warn' }, 'main.js': '' })
    await expect(bundle(bundler, { dir })).rejects.toThrow(/logshake\.config\.json.*stripBelov/s)
  })
})

test.each(['rolldown', 'vite'] as const)('%s follows tsconfig paths', async bundler => {
  const dir = createProject({
    'tsconfig.json': { compilerOptions: { paths: { '~/*': ['./src/*'] } } },
    'src/log.ts': loggerModule(),
    'main.ts': logging('~/log', 'paths'),
  })
  const configure = (config: any) => bundler === 'vite' && (config.resolve.tsconfigPaths = true)
  const built = await bundle(bundler, { dir, entry: 'main.ts', configure })
  expect(built.code).not.toContain('GONE')
  expect((await run(built.file)).lines).toEqual(['[app] paths'])
})
