import { readFileSync, rmSync, utimesSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { effectModule, escapeModule, impostorModule, loggerModule, reportedSites, smallApp } from '../support/apps.js'
import { build, createProject, type Files, writeFiles } from '../support/index.js'

const require = createRequire(import.meta.url)
const keepDebug = `export default { levels: { debug: true } }`

/** Bundlers do not trust a file that was written a moment ago, which would hide a stale result. */
function createOldProject(files: Files): string {
  const dir = createProject(files)
  const past = new Date(Date.now() - 60_000)
  for (const path of [...Object.keys(files), 'package.json', '.']) utimesSync(join(dir, path), past, past)
  return dir
}

describe.each(['webpack', 'rspack'] as const)('%s', bundler => {
  /** Also gives the names of the modules that did not come from the cache. */
  async function buildCached(dir: string, options: Record<string, unknown> = {}, mode = 'production') {
    const loaded: string[] = []
    const configure = (config: any) => {
      const folder = join(dir, '../cache')
      config.mode = mode
      config.cache =
        bundler === 'webpack'
          ? { type: 'filesystem', name: 'one', cacheDirectory: folder }
          : { type: 'persistent', name: 'one', storage: { type: 'filesystem', directory: folder } }
      config.plugins.push((compiler: any) =>
        compiler.hooks.compilation.tap('test', (compilation: any) =>
          compilation.hooks.buildModule.tap('test', (module: any) => void loaded.push(module.resource)),
        ),
      )
    }
    return { ...(await build(bundler, { dir, options, configure })), loaded }
  }

  test('with a persistent cache, a change to the config, an option, the mode or the logger is followed', async () => {
    const dir = createOldProject(smallApp)
    const hasDetail = async (...settings: [Record<string, unknown>?, string?]) =>
      (await buildCached(dir, ...settings)).code.includes('DETAIL')
    expect(await hasDetail()).toBe(false)
    expect(await hasDetail({ levels: { debug: true } })).toBe(true)
    expect(await hasDetail()).toBe(false)
    expect(await hasDetail({}, 'development')).toBe(true)
    expect(await hasDetail()).toBe(false)
    writeFiles(dir, { 'log.js': impostorModule })
    expect(await hasDetail()).toBe(true)
    writeFiles(dir, { 'log.js': loggerModule })
    expect(await hasDetail()).toBe(false)
    writeFiles(dir, { 'logshake.config.js': `export default { levels: { debug: !process.env.STRIP } }` })
    expect(await hasDetail()).toBe(true)
    vi.stubEnv('STRIP', '1')
    expect(await hasDetail().finally(vi.unstubAllEnvs)).toBe(false)
  })

  test('with a persistent cache, a file that takes an import over is followed, also through a barrel', async () => {
    const logs = (from: string) => `import { log } from '${from}'\nlog.debug('DETAIL')\n`
    const users = { 'a.js': logs('./log'), 'b.js': logs('./log'), 'c.js': logs('./barrel'), 'd.js': logs('./barrel') }
    const main = Object.keys(users).map(name => `import './${name}'\n`)
    const others = { 'package.json': {}, 'log.js': loggerModule, 'barrel.js': `export * from './log'` }
    const dir = createOldProject({ ...users, ...others, 'main.js': main.join('') })
    expect((await buildCached(dir)).code).not.toContain('DETAIL')
    writeFiles(dir, { 'log.ts': impostorModule })
    expect((await buildCached(dir)).code.match(/DETAIL/g)).toHaveLength(4)
  })

  test('modules from a persistent cache keep their sites and warnings', async () => {
    const dir = createOldProject({ 'log.js': loggerModule, 'main.js': effectModule })
    const cold = await buildCached(dir, { report: 'report.json' })
    rmSync(join(dir, 'report.json'))
    const warm = await buildCached(dir, { report: 'report.json' })
    expect(cold.loaded).toContain(join(dir, 'main.js'))
    expect(warm.loaded).not.toContain(join(dir, 'main.js'))
    expect(warm.warnings).toEqual([expect.stringContaining('[kept-argument]')])
    expect(reportedSites(dir)).toEqual(['main.js:3:1 removed'])
  })

  test('modules from a persistent cache keep their look-alikes', async () => {
    const dir = createOldProject({ 'main.js': "shelf.log('stocked')" })
    await buildCached(dir, { report: 'report.json' })
    expect((await buildCached(dir, { report: 'report.json' })).loaded).not.toContain(join(dir, 'main.js'))
    expect(JSON.parse(readFileSync(join(dir, 'report.json'), 'utf8')).lookAlikes).toHaveLength(1)
  })

  test('strict also fails a build from a persistent cache', async () => {
    const dir = createOldProject({ 'log.js': loggerModule, 'main.js': escapeModule })
    await expect(buildCached(dir, { strict: true })).rejects.toThrow('[logger-escapes]')
    await expect(buildCached(dir, { strict: true })).rejects.toThrow('[logger-escapes]')
  })

  test.each(['plugin', 'loader'])(
    'a watcher with the %s follows the config and the logger, and outlives a bad config',
    async kind => {
      const dir = createOldProject(smallApp)
      const options = { mode: 'production', report: false }
      const compiler = require(bundler === 'webpack' ? 'webpack' : '@rspack/core')({
        context: dir,
        mode: 'development',
        entry: './main.js',
        output: { path: join(dir, '../out') },
        plugins: kind === 'plugin' ? [require(`logshake/${bundler}`)(options)] : [],
        module: { rules: kind === 'loader' ? [{ test: /\.js$/, loader: 'logshake/loader', options }] : [] },
      })
      let latest = ''
      const watcher = compiler.watch({ aggregateTimeout: 10 }, (error: Error, stats: any) => {
        if (error || stats.hasErrors()) latest = String(error ?? stats.toString('errors-only'))
        else latest = readFileSync(join(dir, '../out/main.js'), 'utf8').includes('DETAIL') ? 'stays' : 'removed'
      })
      const after = async (files: Files, outcome: string) => {
        writeFiles(dir, files)
        await expect.poll(() => latest, { timeout: 30_000 }).toContain(outcome)
      }
      try {
        await after({}, 'removed')
        await after({ 'log.js': impostorModule }, 'stays')
        await after({ 'log.js': loggerModule }, 'removed')
        await after({ 'logshake.config.js': keepDebug }, 'stays')
        await after({ 'logshake.config.js': `export default { levles: {} }` }, 'levles')
        await after(
          { 'logshake.config.js': `export { default } from './base.js'`, 'base.js': 'export default {}' },
          'removed',
        )
        await after({ 'base.js': keepDebug }, 'stays')
        rmSync(join(dir, 'logshake.config.js'))
        await after({}, 'removed')
      } finally {
        await new Promise(resolve => watcher.close(resolve))
      }
    },
  )
})
