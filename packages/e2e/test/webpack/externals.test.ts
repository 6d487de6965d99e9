import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import { build, createProject, run, writeFiles } from '../support/index.js'

const require = createRequire(import.meta.url)

const stub = `const write = text => console.log('mine', text)
export const log = { debug: write, warn: write }
export default () => log`

const app = {
  'log.js': `import { createLogger } from 'logshake'\nexport const log = createLogger('app')`,
  'main.js': `import { log } from './log.js'\nlog.debug('one')\nlog.warn('two')`,
  'pino.js': `import pino from 'pino'\nconst log = pino()\nlog.debug('one')\nlog.warn('two')`,
}

const isLog = request => request === './log.js'
const forms = {
  string: './log.js',
  object: { './log.js': 'module ./log.js' },
  RegExp: /\/log\.js$/g,
  array: ['other', /^another$/, { './log.js': true }],
  callback: ({ request }, done) => (isLog(request) ? done(null, request) : done()),
  promise: async ({ context, request, getResolve }) =>
    request.startsWith('./') && (await getResolve()(context, request)).endsWith('log.js') ? request : undefined,
}

describe.each(['webpack', 'rspack'] as const)('%s', bundler => {
  const api = require(bundler === 'webpack' ? 'webpack' : '@rspack/core')

  async function linesOf(settings, change = {}) {
    const configure = config => {
      Object.assign(config, { externalsType: 'module' }, change)
      settings.configure?.(config)
    }
    const { file, outDir } = await build(bundler, { dir: createProject(app), ...settings, configure })
    writeFiles(outDir, { 'log.js': stub })
    return (await run(file)).lines
  }
  const asWritten = ['mine one', 'mine two']

  test.each(Object.keys(forms))('calls through a module that an external %s names stay as written', async form => {
    expect(await linesOf({}, { externals: forms[form] })).toEqual(asWritten)
  })

  test('so they do with the loader alone', async () => {
    const configure = config => config.module.rules.push({ test: /\.js$/, loader: require.resolve('logshake/loader') })
    expect(await linesOf({ options: false, configure }, { externals: forms.callback })).toEqual(asWritten)
  })

  test('so they do with ExternalsPlugin', async () => {
    expect(await linesOf({ after: [new api.ExternalsPlugin('module', './log.js')] })).toEqual(asWritten)
  })

  // Rspack has no byLayer.
  test.runIf(bundler === 'webpack')('an external of one layer holds only there', async () => {
    const externals = { byLayer: { hosted: { './log.js': './log.js' } } }
    const inLayer = layer => ({ externals, entry: { main: { import: './main.js', layer } } })
    expect(await linesOf({}, inLayer('hosted'))).toEqual(asWritten)
    const { code } = await build(bundler, {
      dir: createProject(app),
      configure: c => Object.assign(c, inLayer('other')),
    })
    expect(code).not.toContain("'one'")
  })

  const withPino = { entry: 'pino.js', options: { adopt: ['pino'] } }

  test('a library that an external or a plugin swaps is not the library', async () => {
    expect(await linesOf(withPino, { externals: { pino: './log.js' } })).toEqual(asWritten)
    const dir = createProject({ ...app, 'stub.js': stub })
    const after = [new api.NormalModuleReplacementPlugin(/^pino$/, './stub.js')]
    expect(await linesOf({ ...withPino, dir, after })).toEqual(asWritten)
  })

  test('a library that IgnorePlugin leaves out still fails to load', async () => {
    const dir = createProject({ 'main.cjs': `try { require('pino')().debug('one') } catch { console.log('without') }` })
    const after = [new api.IgnorePlugin({ resourceRegExp: /^pino$/ })]
    expect(await linesOf({ ...withPino, dir, entry: 'main.cjs', after })).toEqual(['without'])
  })

  test('an external that loads the same package stays known', async () => {
    const { code } = await build(bundler, {
      ...withPino,
      dir: createProject({ ...app, 'pino.js': `import './main.js'\n${app['pino.js']}` }),
      configure: config => void (config.externals = ['logshake', { pino: 'module pino' }]),
    })
    expect(code).toContain('two')
    expect(code).not.toMatch(/['"]one['"]/)
  })
})
