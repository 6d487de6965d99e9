import { rmSync } from 'node:fs'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import logshake from 'logshake/vite'
import { describe, expect, test, vi } from 'vitest'
import { loggerModule, logging, patiently, virtualModules } from '../rollup/family.js'
import { editsOfQuietApp, quietApp, textsIn } from '../support/edits.js'
import { createProject, writeFiles } from '../support/index.js'
import { versions, viteServer } from './versions.js'

const app = {
  'index.html': '<script type="module" src="/main.js"></script>',
  'logshake.config.json': { stripBelow: 'info' },
  'log.js': loggerModule(),
  'barrel.js': `export * from './log.js'`,
  'main.js': logging('./barrel.js', 'main'),
}
const otherLogger = 'export const log = globalThis.other'

/** Gives nothing while the server restarts. */
const served = (get: (path: string) => Promise<string>, path: string) => () => get(path).catch(() => '')

const edits = await editsOfQuietApp()

describe.each(versions)('%s dev server', version => {
  test('a module that was skipped is served anew, and hot-updated, when a logger comes to it or leaves', async () => {
    const users = [...'abcdef'].map(name => `${name}.js`)
    const accepting = users.map(file => [file, `${quietApp[file]}\nimport.meta.hot.accept()`])
    const dir = createProject({ ...quietApp, ...Object.fromEntries(accepting) })
    const { get, server } = await viteServer(version, dir, { optimizeDeps: { noDiscovery: true } })
    const texts = async () => textsIn((await Promise.all(users.map(file => get(`/${file}`)))).join())
    const send = vi.spyOn(server.environments.client.hot, 'send')
    for (const edit of edits) {
      // The watcher drops a second change that follows at once.
      await new Promise(resolve => setTimeout(resolve, 60))
      writeFiles(dir, edit.files)
      await expect.poll(texts, { ...patiently, message: edit.name }).toBe(edit.texts)
    }
    const updated = () => send.mock.calls.flatMap(([sent]: any[]) => sent.updates?.map(({ path }) => path) ?? [])
    // No import of Vite's graph leads from the new file to this one.
    await expect.poll(updated, patiently).toContain('/c.js')
    rmSync(join(dir, 'place.js'))
    await expect.poll(texts, patiently).toContain('TEXT shadow')
  })

  test('a component that was skipped is served anew when a logger comes to it', async () => {
    const script = `<script setup>\n${quietApp['b.js']}\n</script><template><p /></template>`
    const dir = createProject({ ...quietApp, 'App.vue': script })
    const extra = { plugins: [vue(), logshake()], optimizeDeps: { noDiscovery: true } }
    const { get } = await viteServer(version, dir, extra)
    expect(await get('/App.vue')).toContain('TEXT leaf')
    writeFiles(dir, { 'leaf.js': `export { log as leaf } from './log.js'` })
    await expect.poll(() => get('/App.vue'), patiently).toMatch(/^(?!.*TEXT leaf).*_sfc_main/s)
  })

  test('a lazy route is read only if a call leads into it', async () => {
    const dir = createProject({
      ...app,
      'page.js': `import { title } from 'virtual:title'\nexport default title`,
      'routes.js': `export const routes = [() => import('./page.js')]`,
      'main.js': `import { routes } from './routes.js'
        const { log } = await import('./barrel.js')
        log.debug(1, 'GONE')
        log.info('main', routes)`,
    })
    const titles = virtualModules({ 'virtual:title': `export const title = 'Home'` })
    const resolveId = vi.spyOn(titles, 'resolveId')
    const extra = { plugins: [titles, logshake()], optimizeDeps: { noDiscovery: true } }
    const { get } = await viteServer(version, dir, extra)
    expect((await get('/main.js')) + (await get('/routes.js'))).toMatch(/^(?!.*GONE).*main/s)
    expect(resolveId.mock.calls.map(([id]) => id)).not.toContain('virtual:title')
  })

  test('an edit of the module that makes the logger reaches importers, on the client and the server', async () => {
    const dir = createProject(app)
    const { get, server } = await viteServer(version, dir)
    const onServer = async () => (await server.environments.ssr.transformRequest('/main.js')).code
    expect(await get('/main.js')).toMatch(/main/)
    expect((await get('/main.js')) + (await onServer())).not.toContain('GONE')

    writeFiles(dir, { 'log.js': otherLogger })
    await expect.poll(() => get('/main.js'), patiently).toContain('GONE')
    await expect.poll(onServer, patiently).toContain('GONE')
  })

  test('a hot update holds the modules whose code changes, and no others', async () => {
    const accept = '\nimport.meta.hot.accept()'
    const dir = createProject({
      ...app,
      'log.js': loggerModule() + accept,
      'main.js': logging('./log.js', 'main') + accept,
    })
    const { get, server } = await viteServer(version, dir)
    await get('/main.js')
    await get('/log.js')
    const send = vi.spyOn(server.environments.client.hot, 'send')
    const updated = () => (send.mock.lastCall?.[0] as any)?.updates?.map((update: any) => update.path).sort()

    writeFiles(dir, { 'log.js': `${loggerModule()}export const more = 1${accept}` })
    await expect.poll(updated, patiently).toEqual(['/log.js'])
    await get('/log.js')
    // The watcher drops a second change that follows at once.
    await new Promise(resolve => setTimeout(resolve, 100))
    writeFiles(dir, { 'log.js': otherLogger + accept })
    await expect.poll(updated, patiently).toEqual(['/log.js', '/main.js'])
  })

  test('a new, a bad and a mended config each take effect', async () => {
    const { 'logshake.config.json': _, ...withoutConfig } = app
    const dir = createProject(withoutConfig)
    const { get, errors, info, prebundled } = await viteServer(version, dir)
    expect(await get('/main.js')).toContain('GONE')

    await prebundled()
    writeFiles(dir, { 'logshake.config.json': { stripBelow: 'info' } })
    await expect.poll(served(get, '/main.js'), patiently).toMatch(/^(?!.*GONE).*main/s)
    await expect.poll(() => info.join(), patiently).toContain('restarted')
    await prebundled()
    writeFiles(dir, { 'logshake.config.json': { stripBelow: 'wran' } })
    await expect.poll(() => errors.join(), patiently).toContain('wran')
    await new Promise(resolve => setTimeout(resolve, 100))
    writeFiles(dir, { 'logshake.config.json': { stripBelow: 'debug' } })
    await expect.poll(served(get, '/main.js'), patiently).toContain('GONE')
  })

  test('pre-bundled dependencies are stripped, followed, and bundled again for other options', async () => {
    const dir = createProject({
      ...app,
      'node_modules/chatty/package.json': { name: 'chatty', type: 'module', exports: './index.js' },
      'node_modules/chatty/index.js': `${logging('./log.js', 'dependency')}export { log }`,
      'node_modules/chatty/log.js': loggerModule('chatty'),
      'main.js': logging('chatty', 'main'),
    })
    const serve = async (options: object) => {
      const { get, server } = await viteServer(version, dir, { plugins: [logshake(options)] })
      const main = await get('/main.js')
      const dependency = await get(/\/node_modules\/\.vite\/deps\/chatty\.js[^'"]*/.exec(main)![0])
      await server.close()
      return { main, dependency }
    }
    const stripped = await serve({})
    expect(stripped.dependency).toContain('"dependency"')
    expect(stripped.main + stripped.dependency).not.toContain('GONE')
    expect((await serve({ stripBelow: 'debug' })).dependency).toContain('GONE dependency')
  })

  test('server modules run stripped, with their sites', async () => {
    const dir = createProject({
      ...app,
      'server.ts': `import { createLogger } from 'logshake'
export const records: unknown[] = []
const log = createLogger('app', { level: 'all', sink: record => void records.push([record.args, record.site]) })
log.debug('GONE')
log.info('kept')`,
    })
    const { server } = await viteServer(version, dir)
    const { records } = await server.ssrLoadModule('/server.ts')
    expect(records).toEqual([[['kept'], { file: 'server.ts', line: 5, column: 1 }]])
  })

  test('a worker is stripped', async () => {
    const { get } = await viteServer(version, createProject(app))
    expect(await get('/main.js?worker_file&type=module')).toMatch(/^(?!.*GONE).*main/s)
  })

  test('a virtual module that makes the logger is followed, also when its plugin replaces it', async () => {
    const dir = createProject({ ...app, 'main.js': logging('virtual:log', 'main') })
    const modules = { 'virtual:log': loggerModule() }
    const { get, server } = await viteServer(version, dir, { plugins: [virtualModules(modules), logshake()] })
    expect(await get('/main.js')).not.toContain('GONE')
    await get('/@id/__x00__virtual:log')

    modules['virtual:log'] = otherLogger
    const { client } = server.environments
    await client.reloadModule(client.moduleGraph.getModuleById('\0virtual:log'))
    await get('/@id/__x00__virtual:log')
    expect(await get('/main.js')).toContain('GONE')
  })

  test('a logger outside the root is watched', async () => {
    const dir = createProject({
      'shared/log.js': loggerModule(),
      'shared/index.js': `export * from './log.js'`,
      'web/main.js': logging('../shared/index.js', 'main'),
    })
    const extra = { plugins: [logshake({ stripBelow: 'info' })], server: { preTransformRequests: false } }
    const { get, server } = await viteServer(version, join(dir, 'web'), extra)
    expect(await get('/main.js')).not.toContain('GONE')
    await expect.poll(() => server.watcher.getWatched()[join(dir, 'shared')], patiently).toContain('log.js')
    writeFiles(dir, { 'shared/log.js': otherLogger })
    await expect.poll(() => get('/main.js'), patiently).toContain('GONE')
  })

  test('a warning is printed, and a strict finding fails the request', async () => {
    const dir = createProject({
      ...app,
      'effect.js': `import { log } from './log.js'\nlet n = 0\nlog.debug(n++)`,
      'hidden.js': `import { log } from './log.js'\nlog[globalThis.level]('which')`,
    })
    const { request, warnings, errors } = await viteServer(version, dir, { plugins: [logshake({ strict: true })] })
    expect((await request('/effect.js')).status).toBe(200)
    expect(warnings.join()).toMatch(/effect\.js:3:\d+.*kept-argument/s)
    expect((await request('/hidden.js')).status).toBe(500)
    expect(errors.join()).toMatch(/hidden\.js:2:1/)
  })
})
