import { join } from 'node:path'
import logshakeForVite from 'logshake/vite'
import { createServer } from 'vite'
import { expect, test } from 'vitest'
import { logshake } from '../cli/command.js'
import { loggerModule } from '../support/apps.js'
import { allBundlers, build, createProject } from '../support/index.js'

const overrides = [
  { environments: 'server', stripBelow: 'debug' },
  { environments: ['client'], files: 'cart.js', loggers: 'app:cart', stripBelow: 'trace' },
  { environments: ['ssr', 'jobs'], levels: { warn: false } },
  { environments: 'client', calls: { note: 'trace' } },
]

const files = {
  'logshake.config.json': { stripBelow: 'warn', overrides },
  'log.js': loggerModule,
  'main.js': `import { log } from './log.js'\nimport './cart.js'\nimport './note.js'
log.child('cart').trace('is_main'); log.debug('is_debug'); log.warn('is_warn')`,
  'cart.js': `import { log } from './log.js'\nlog.child('cart').trace('is_cart'); log.trace('is_trace')`,
  'note.js': `globalThis.note = console.error\nnote('is_note')`,
}

const wordsIn = text => [...new Set(text.match(/(?<=\bis_)[a-z]+/g))].sort().join(' ')

test.each(allBundlers)('%s: the client and the server each get their toggles', async bundler => {
  const dir = createProject(files)
  const server = await build(bundler, { dir })
  expect(wordsIn(server.code)).toBe(bundler === 'vite' ? 'debug note' : 'debug note warn')
  expect(server.warnings).toEqual([])
  expect(wordsIn((await build(bundler, { dir, platform: 'browser' })).code)).toBe('cart warn')
})

test.each(['webpack', 'rspack'] as const)("%s: a config's name counts, also with a shared cache", async bundler => {
  const dir = createProject(files)
  const directory = join(dir, '.cache')
  const cache = () =>
    bundler === 'webpack'
      ? { type: 'filesystem', name: 'one', cacheDirectory: directory }
      : { type: 'persistent', storage: { type: 'filesystem', directory } }
  const wordsOf = async (name, platform) => {
    const configure = config => void Object.assign(config, { name, cache: cache() })
    return wordsIn((await build(bundler, { dir, platform, configure })).code)
  }
  expect(await wordsOf('api', 'node')).toBe('debug note warn')
  expect(await wordsOf('jobs', 'node')).toBe('debug note')
  expect(await wordsOf('edge-server', 'browser')).toBe('debug note warn')
})

test("Vite's dev server gives one file to each environment with its toggles", async () => {
  const server = await createServer({
    root: createProject(files),
    logLevel: 'silent',
    plugins: [logshakeForVite()],
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  })
  try {
    const wordsOf = async name => wordsIn((await server.environments[name].transformRequest('/main.js')).code)
    expect([await wordsOf('client'), await wordsOf('ssr')]).toEqual(['warn', 'debug'])
  } finally {
    await server.close()
  }
})

test('the command shows one environment', () => {
  const dir = createProject(files)
  const keptWith = (...flags) => {
    const { sites } = JSON.parse(logshake(dir, 'check', '--json', ...flags).stdout)
    return wordsIn(sites.flatMap(({ verdict, text }) => (verdict === 'removed' ? [] : text)).join())
  }
  expect(keptWith()).toBe('debug warn')
  expect(keptWith('--environment', 'client')).toBe('cart warn')
  expect(keptWith('--environment', 'jobs')).toBe('debug')
})

test('a misspelt environment is an error', () => {
  const dir = createProject({ ...files, 'logshake.config.json': { overrides: [{ environments: 'clinet' }] } })
  const { status, stderr } = logshake(dir, 'check')
  expect(status).toBe(2)
  expect(stderr).toMatch(/clinet[^]*Did you mean 'client'/)
})
