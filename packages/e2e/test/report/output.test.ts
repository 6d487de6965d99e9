import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { allBundlers, build, createProject, e2eRoot, type Files } from '../support/index.js'

const app = {
  'log.js': `import { createLogger } from 'logshake'\nexport const log = createLogger('shop')`,
  'main.js': `import { log } from './log.js'
log.debug('cart was loaded')
log.debug('paid'); log.warn('paid')
// logshake-keep
console.log('on purpose')`,
}
const options = { strict: true, adopt: ['console'] }

describe.each(allBundlers)('%s', bundler => {
  test('strict passes a clean bundle, and names the file into which another tool puts a call back', async () => {
    const dir = createProject(app)
    expect((await build(bundler, { dir, options, minify: true })).warnings).toEqual([])

    const footer = `globalThis.log?.debug("cart was loaded");`
    const configure = (config: any) => {
      if (bundler === 'esbuild') config.footer = { js: footer }
      if (bundler !== 'webpack' && bundler !== 'rspack') return
      config.plugins.push((compiler: any) =>
        new compiler.webpack.BannerPlugin({ banner: footer, raw: true, footer: true }).apply(compiler),
      )
    }
    const after = /^(?:vite|roll)/.test(bundler)
      ? [{ name: 'puts-back', renderChunk: (code: string) => `${code}\n${footer}` }]
      : []
    await expect(build(bundler, { dir, options, configure, after })).rejects.toThrow(
      /main\.js[^]*The removed call at main\.js:2:1 still ships.*\[call-ships\]/,
    )
  })
})

test('strict finds a script that esbuild or webpack only copies', async () => {
  const dir = createProject({
    'main.js': `import address from './copied.cjs'; console.info(address)`,
    'copied.cjs': `console.log('copied')`,
  })
  const found = /\.cjs[^]*A call at a removed level ships/
  await expect(
    build('esbuild', { dir, options, configure: config => (config.loader = { '.cjs': 'file' }) }),
  ).rejects.toThrow(found)
  const configure = (config: any) => config.module.rules.push({ test: /\.cjs$/, type: 'asset/resource' })
  await expect(build('webpack', { dir, options, configure })).rejects.toThrow(found)
})

function viteBuild(files: Files, config: string, ...args: string[]) {
  const dir = createProject({
    ...app,
    'index.html': '<script type="module" src="/main.js"></script>',
    'vite.config.js': `import { build } from 'vite'\nimport logshake from 'logshake/vite'\nexport default ${config}`,
    ...files,
  })
  const { NODE_ENV: _mode, ...env } = process.env
  const vite = join(e2eRoot, 'node_modules/vite/bin/vite.js')
  const { status, stdout, stderr } = spawnSync(process.execPath, [vite, 'build', ...args], {
    cwd: dir,
    env,
    encoding: 'utf8',
  })
  return { status, printed: stdout + stderr }
}

const strict = `logshake(${JSON.stringify(options)})`

test('strict in Vite names public/, inline scripts and ?url imports, and prints no summary', () => {
  const files = {
    'index.html': `<script>console.log('classic')</script><script type="module" src="/urls.js"></script>`,
    'urls.js': `import small from './small.js?url'; import large from './large.js?url'; console.info(small, large)`,
    'small.js': `console.log('small')`,
    'large.js': `console.log('large') // ${'.'.repeat(5000)}`,
    'public/old.js': `console.log('public')\n// logshake-keep\nconsole.log('accepted')`,
  }
  const { status, printed } = viteBuild(files, `{ plugins: [${strict}] }`)
  expect(status).toBe(1)
  expect(new Set(printed.match(/(?<=ships: console\.log\(')\w+/g))).toEqual(
    new Set(['classic', 'small', 'large', 'public']),
  )
  expect(printed).toContain('public/old.js:1:1')
  expect(printed).not.toMatch(/\d removed/)
})

test('strict in Vite checks a service worker that a plugin builds at the end', () => {
  const files = { 'sw.js': `import { log } from './log.js'; log.debug('cache was filled')` }
  const plugin = (
    plugins: string,
  ) => `{ name: 'sw', async closeBundle() { await build({ configFile: false, plugins: [${plugins}],
    build: { emptyOutDir: false, lib: { entry: 'sw.js', formats: ['es'], fileName: 'sw' } } }) } }`
  expect(viteBuild(files, `{ plugins: [${strict}, ${plugin('')}] }`)).toEqual({
    status: 1,
    printed: expect.stringMatching(/dist\/sw\.js:\d+:\d+: The removed call at sw\.js:1:33/),
  })
  expect(viteBuild(files, `{ plugins: [${strict}, ${plugin('logshake()')}] }`)).toEqual({
    status: 0,
    printed: expect.stringContaining('2 removed'),
  })
})

test('without strict, the summary in Vite leaves out a call that is put back', () => {
  const plugin = `{ name: 'puts-back', renderChunk: code => code + 'globalThis.log?.debug("cart was loaded");' }`
  expect(viteBuild({}, `{ plugins: [logshake(), ${plugin}] }`)).toEqual({
    status: 0,
    printed: expect.stringMatching(/logshake: 1 removed.*1 undecided[^]*\[call-ships\]/),
  })
})

test('Vite says once that maps quote removed calls, and the setting that it names ends that', () => {
  const config = (output: string) =>
    `{ plugins: [logshake()], build: { sourcemap: true, rolldownOptions: { output: ${output} } } }`
  expect(
    viteBuild({}, config('{}')).printed.match(/set build\.rolldownOptions\.output\.sourcemapExcludeSources/g),
  ).toHaveLength(1)
  expect(viteBuild({}, config('{ sourcemapExcludeSources: true }')).printed).not.toContain('source maps')
})

test.each([
  ['esbuild', 'sourcesContent: false', (config: any) => (config.logLevel = 'warning')],
  ['webpack', 'nosources-source-map', (config: any) => (config.infrastructureLogging = { level: 'info' })],
] as const)('%s names its setting for maps', async (bundler, setting, configure) => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  await build(bundler, { dir: createProject(app), options: { report: true }, sourcemap: true, configure })
  const printed = write.mock.calls.join('')
  write.mockRestore()
  expect(printed).toContain(setting)
})

test('a build for production under another name says what to set, until that is set', () => {
  const setting = `modes: { "prod": { stripBelow: 'info' } }`
  expect(viteBuild({}, '{ plugins: [logshake()] }', '--mode', 'prod').printed).toContain(`set ${setting}`)
  const { printed } = viteBuild({}, `{ plugins: [logshake({ ${setting} })] }`, '--mode', 'prod')
  expect(printed).toContain('2 removed')
  expect(printed).not.toContain('Debug logs ship')
})
