import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import logshake from 'logshake/vite'
import { describe, expect, test } from 'vitest'
import { loggerModule, logging } from '../rollup/family.js'
import { createProject, run } from '../support/index.js'
import { buildConfig, readOutput, versions, viteBuild, vites } from './versions.js'

const page = { 'index.html': '<script type="module" src="/main.js"></script>', 'log.js': loggerModule() }

describe.each(versions)('%s build', version => {
  test("a page's bundle reads LOGSHAKE when it is run in Node", async () => {
    const dir = createProject({
      ...page,
      'log.js': `import { createLogger } from 'logshake'\nexport const log = createLogger('app', { level: 'none' })`,
      'main.js': `import { log } from './log.js'\nlog.info('asked for')`,
    })
    const { code } = await viteBuild(version, dir, { build: { modulePreload: false } })
    const bundle = join(createProject({ 'main.js': code }), 'main.js')
    expect((await run(bundle)).lines).toEqual([])
    expect((await run(bundle, { env: { LOGSHAKE: 'info' } })).lines).toEqual(['[app] asked for'])
  })

  test('an eager glob in a removed log still loads its modules, and a lazy one goes', async () => {
    const dir = createProject({
      ...page,
      'eager.js': `globalThis.loaded = 'KEPT eager'`,
      'lazy.js': `globalThis.loaded = 'GONE lazy'`,
      'main.js': `import { log } from './log.js'
        log.debug('GONE', import.meta.glob('./eager.js', { eager: true }))
        log.debug('GONE', import.meta.glob('./lazy.js', { eager: false }), import.meta.glob('./lazy.js'))`,
    })
    const { code, warnings } = await viteBuild(version, dir)
    expect(code).toContain('KEPT eager')
    expect(code).not.toContain('GONE')
    expect(warnings).toEqual([expect.stringContaining('main.js:2')])
  })

  test('strips a page, its inline script and its workers, and prints one summary', async () => {
    const dir = createProject({
      ...page,
      'index.html': `${page['index.html']}<script type="module">${logging('/log.js', 'KEPT inline')}</script>`,
      'main.js': `${logging('./log.js', 'KEPT main')}
        import Imported from './imported.js?worker'
        import Inlined from './inlined.js?worker&inline'
        new Imported(), new Inlined(), new Worker(new URL('./outer.js', import.meta.url), { type: 'module' })`,
      'imported.js': logging('./log.js', 'KEPT imported'),
      'inlined.js': logging('./log.js', 'KEPT inlined'),
      'outer.js': `${logging('./log.js', 'KEPT outer')}new Worker(new URL('./inner.js', import.meta.url))`,
      'inner.js': logging('./log.js', 'KEPT inner'),
    })
    const { code, summaries, warnings } = await viteBuild(version, dir)
    expect(code).not.toContain('GONE')
    expect(new Set(code.match(/KEPT \w+/g)).size).toBe(6)
    expect(summaries).toEqual([expect.stringMatching(/6 removed.*6 guarded/)])
    expect(warnings).toEqual([])
  })

  test("keeps the user's worker plugins, and counts once if logshake is among them", async () => {
    const dir = createProject({
      ...page,
      'main.js': `new Worker(new URL('./worker.js', import.meta.url))`,
      'worker.js': logging('./log.js', 'BEFORE'),
    })
    const rename = { name: 'rename', transform: (code: string) => code.replaceAll('BEFORE', 'AFTER') }
    const { code, summaries } = await viteBuild(version, dir, { worker: { plugins: () => [rename, logshake()] } })
    expect(code).toContain('AFTER')
    expect(code).not.toContain('GONE')
    expect(summaries).toEqual([expect.stringMatching(/1 removed.*1 guarded/)])
  })

  test('a strict finding in a worker fails the build', async () => {
    const dir = createProject({
      ...page,
      'main.js': `new Worker(new URL('./worker.js', import.meta.url))`,
      'worker.js': `import { log } from './log.js'\nlog[self.name]('which')`,
    })
    await expect(viteBuild(version, dir, { plugins: [logshake({ strict: true })] })).rejects.toThrow('worker.js:2:1')
  })

  test('leaves ?raw, ?url, styles and binary assets as they are', async () => {
    const sample = logging('./log.js', 'sample')
    const picture = Buffer.concat([Buffer.from([0x89, 0xff, 0xfe, 0]), Buffer.from(sample)])
    const dir = createProject({
      ...page,
      'sample.js': sample,
      'picture.png': picture,
      'style.css': `a::after { content: "import { log } from './log.js'; log.debug(1)" }`,
      'main.js': `import text from './sample.js?raw'
        import address from './sample.js?url'
        import picture from './picture.png'
        import './style.css'
        globalThis.assets = [text, address, picture]`,
    })
    const { outDir, code, warnings } = await viteBuild(version, dir, { build: { assetsInlineLimit: 0 } })
    const asset = (start: string) => readdirSync(join(outDir, 'assets')).find(file => file.startsWith(start))!
    expect(readFileSync(join(outDir, 'assets', asset('picture')))).toEqual(picture)
    expect(readFileSync(join(outDir, 'assets', asset('sample')), 'utf8')).toBe(sample)
    expect(code).toContain("log.debug('GONE sample')")
    expect(readOutput(outDir, '.css')).toContain('log.debug(1)')
    expect(warnings).toEqual([])
  })

  test('a library keeps logshake external, in each format', async () => {
    const dir = createProject({ 'log.js': loggerModule('lib'), 'main.js': logging('./log.js', 'loaded') })
    const lib = { entry: 'main.js', formats: ['es', 'cjs'], fileName: 'lib' }
    const { outDir } = await viteBuild(version, dir, { build: { lib, rollupOptions: { external: ['logshake'] } } })
    for (const file of ['lib.js', 'lib.cjs']) {
      expect(readFileSync(join(outDir, file), 'utf8')).not.toContain('GONE')
      expect((await run(join(outDir, file))).lines).toEqual(['[lib] loaded'])
    }
  })

  test('among the plugins of the bundler inside Vite, where it would do nothing, it refuses', async () => {
    const extra = { plugins: [], build: { rollupOptions: { plugins: [logshake()] } } }
    await expect(viteBuild(version, createProject({ ...page, 'main.js': '' }), extra)).rejects.toThrow('top-level')
  })

  test("takes Vite's mode and root", async () => {
    const dir = createProject({
      ...page,
      'main.js': `${logging('./log.js', 'INFO')}log.warn('WARN')`,
      'logshake.config.json': { modes: { staging: { stripBelow: 'warn' } } },
    })
    const texts = async (mode: string) =>
      (await viteBuild(version, dir, { mode })).code.match(/GONE|'INFO'|"INFO"|WARN/g)
    expect(await texts('staging')).toEqual(['WARN'])
    expect(await texts('development')).toHaveLength(3)
  })

  test('client and server each follow their own resolving, and share one report', async () => {
    const dir = createProject({
      ...page,
      'package.json': { type: 'module', imports: { '#log': { browser: './other.js', default: './log.js' } } },
      'other.js': 'export const log = globalThis.other',
      'shared.js': `import { log } from '#log'\nlog.debug('SHARED')`,
      'main.js': `import './shared.js'\n${logging('./log.js', 'client')}`,
      'server.js': `import './shared.js'\n${logging('./log.js', 'server')}`,
    })
    const outDir = (name: string) => join(dir, 'dist', name)
    const { config, printed } = buildConfig(version, dir, {
      plugins: [logshake({ report: 'report.json' })],
      builder: {},
      environments: {
        client: { build: { outDir: outDir('client') } },
        ssr: { build: { outDir: outDir('ssr'), ssr: 'server.js' } },
      },
    })
    await (await vites[version].createBuilder(config)).buildApp()
    expect(readOutput(outDir('client'))).toContain('SHARED')
    expect(readOutput(outDir('ssr'))).not.toContain('SHARED')
    expect((await run(join(outDir('ssr'), 'server.js'))).lines).toEqual(['[app] server'])
    expect(printed.info.filter(line => line.includes('logshake'))).toHaveLength(2)
    expect(readFileSync(join(dir, 'report.json'), 'utf8')).toMatch(/GONE client.*GONE server/s)
  })
})
