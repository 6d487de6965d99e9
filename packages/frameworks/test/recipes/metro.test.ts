import { readdirSync, readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { FlattenMap, originalPositionFor } from '@jridgewell/trace-mapping'
import { expect } from 'vitest'
import { createProject, type Files, frameworksRoot, writeFiles } from '../support/index.js'
import { runOnNode24, testOnNode24 } from '../support/node24.js'
import { calls, filesOf, logger, marksOf, recipesRoot, showingDebug } from './page.js'

const store = join(frameworksRoot, '../../node_modules/.pnpm')

/** Metro reads only what it has crawled, and all of this repository's packages would take long. */
const watchFolders = [
  ...readdirSync(store)
    .filter(name =>
      /^(?:expo@|@expo\+(?:cli|metro)|metro-runtime|@babel\+runtime|@react-native\+js-polyfills)/.test(name),
    )
    .map(name => join(store, name)),
  realpathSync(join(frameworksRoot, 'node_modules/logshake')),
]

const packages = {
  logshake: watchFolders.at(-1),
  ...Object.fromEntries(
    ['metro-runtime', '@babel/runtime'].map(name => [name, realpathSync(join(store, 'node_modules', name))]),
  ),
}

const surroundings = `
module.exports.watchFolders = [__dirname, ...${JSON.stringify(watchFolders)}]
module.exports.resolver.useWatchman = false
module.exports.resolver.extraNodeModules = ${JSON.stringify(packages)}
`

const config = `const { createRequire } = require('node:module')
const fromMetro = createRequire(require.resolve('metro'))
const { withLogshake } = require('logshake/metro')
const config = fromMetro('metro-config').getDefaultConfig.getDefaultValues(__dirname)
config.transformer.babelTransformerPath = require.resolve('./transformer.js')
config.cacheStores = ({ FileStore }) => [new FileStore({ root: __dirname + '/../cache' })]
config.maxWorkers = Number(process.env.WORKERS ?? 1)
module.exports = process.env.PLAIN ? config : withLogshake(config, { exclude: /excluded/ })
${surroundings}`

/** The project's own transformer. It says which files were not in the cache. */
const transformer = `const upstream = require('node:module').createRequire(require.resolve('metro'))('metro-babel-transformer')
exports.transform = input => {
  require('node:fs').appendFileSync(__dirname + '/../transformed', input.filename + '\\n')
  return upstream.transform({ ...input, src: input.src.replace('PLACEHOLDER', 'KEPT_own') })
}`

const builder = `const Metro = require('metro')
Metro.loadConfig({ cwd: __dirname }).then(config => Metro.runBuild(
  { ...config, reporter: { update() {} }, transformer: { ...config.transformer, getTransformOptions: async () => ({ transform: { experimentalImportSupport: true } }) } },
  { entry: 'index.js', out: '../bundle.js', platform: 'ios', dev: !!process.env.FOR_DEV, minify: false, sourceMap: true, sourceMapUrl: 'bundle.map' },
)).catch(error => { console.error(error.message); process.exit(1) })`

const index = `import { log } from './barrel'
import './excluded'
log.debug(
  'GONE_main',
); log.warn('KEPT_main'); console.log('PLACEHOLDER')
`
const impostor = `export const log = { debug: text => console.log(text), warn() {} }`

const project = (files: Files = {}): string =>
  createProject(
    {
      'package.json': { name: 'app' },
      'metro.config.js': config,
      'transformer.js': transformer,
      'build.js': builder,
      'log.js': logger,
      'barrel.js': `export { log } from './log'`,
      'excluded.js': `import { log } from './log'\nif (globalThis.never) log.debug('KEPT_excluded')`,
      'index.js': index,
      '../package.json': {},
      ...files,
    },
    recipesRoot,
  )

async function bundle(dir: string, env = {}) {
  writeFiles(dir, { '../transformed': '' })
  const { stderr } = await runOnNode24(join(dir, 'build.js'), { env })
  const read = (name: string) => readFileSync(join(dir, '..', name), 'utf8')
  const { lines } = await runOnNode24(join(dir, '../bundle.js'), { env: showingDebug })
  return {
    stderr,
    lines,
    code: read('bundle.js'),
    map: read('bundle.map'),
    transformed: read('transformed').split('\n'),
  }
}

testOnNode24(
  "Metro: logs go beside the project's own transformer, in workers, and the map leads to the source",
  async () => {
    const { code, lines, map, stderr } = await bundle(project(), { WORKERS: '2' })
    expect(marksOf(code)).toEqual(['KEPT_excluded', 'KEPT_main', 'KEPT_own'])
    expect(lines).toEqual(['KEPT_main', 'KEPT_own'])
    expect(stderr).toContain('logshake: 1 removed, 1 guarded')
    const before = code.slice(0, code.indexOf(`'KEPT_main'`)).split('\n')
    expect(
      originalPositionFor(new FlattenMap(map), { line: before.length, column: before.at(-1)!.length }),
    ).toMatchObject({
      source: expect.stringContaining('index.js'),
      line: 5,
      column: 12,
    })
  },
)

testOnNode24("Metro's cache follows the config, other modules' text and where imports lead", async () => {
  const dir = project()
  const hasDebug = async (files: Files, env = {}) => {
    writeFiles(dir, files)
    return (await bundle(dir, env)).lines.includes('GONE_main')
  }
  expect(await hasDebug({})).toBe(false)
  const cached = await bundle(dir)
  expect(cached.transformed).toEqual([''])
  expect(cached.stderr).toContain('logshake: 1 removed, 1 guarded')

  expect(await hasDebug({ 'log.js': impostor })).toBe(true)
  expect(await hasDebug({ 'log.js': logger })).toBe(false)
  expect(await hasDebug({ 'log.ios.js': impostor })).toBe(true)
  expect(await hasDebug({ 'log.ios.js': logger })).toBe(false)
  expect(await hasDebug({}, { PLAIN: '1' })).toBe(true)
  expect(
    await hasDebug({ 'logshake.config.json': { overrides: [{ environments: 'ios', stripBelow: 'debug' }] } }),
  ).toBe(true)
})

testOnNode24('Metro: a development bundle keeps its logs, and strict fails a production one', async () => {
  const dir = project({
    'logshake.config.json': { modes: { production: { strict: true } } },
    'index.js': `${index}globalThis.use?.(log)`,
  })
  expect((await bundle(dir, { FOR_DEV: '1' })).lines).toContain('GONE_main')
  await expect(bundle(dir)).rejects.toThrow(/index\.js:6:.*\[logger-escapes\]/)
})

testOnNode24('Metro: a transformer that reads the file again is noticed, and fails strict', async () => {
  const dir = project({
    'transformer.js': transformer.replace(
      'input.src.replace',
      `require('node:fs').readFileSync(input.filename, 'utf8').replace`,
    ),
  })
  expect((await bundle(dir)).stderr).toMatch(/The removed call at index\.js:3:1 still ships[^]*logshake: 0 removed/)
  writeFiles(dir, { 'logshake.config.json': { strict: true } })
  await expect(bundle(dir)).rejects.toThrow('[call-ships]')
})

testOnNode24('Metro: half a config is refused', async () => {
  const dir = project({ 'main.js': `require('logshake/metro').withLogshake({ resolver: {} })` })
  await expect(runOnNode24(join(dir, 'main.js'))).rejects.toThrow('needs a whole Metro config')
})

testOnNode24('Expo', async () => {
  const dir = createProject(
    {
      'package.json': { name: 'app', main: 'index.ts', dependencies: { expo: '*', 'react-native': '*' } },
      'app.json': { expo: { name: 'app', slug: 'app', platforms: ['android'] } },
      'metro.config.js': filesOf('Expo')['metro.config.js'] + surroundings,
      'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
      'src/log.ts': logger,
      'index.ts': `import { log } from '@/log'\n${calls('main')}`,
      'dist/package.json': {},
    },
    recipesRoot,
  )
  const { stderr } = await runOnNode24(join(recipesRoot, 'node_modules/expo/bin/cli'), {
    cwd: dir,
    args: ['export', '--platform', 'android', '--no-bytecode', '--max-workers', '1'],
    env: { EXPO_OFFLINE: '1', EXPO_NO_TELEMETRY: '1', CI: '1', TMPDIR: join(dir, '..') },
  })
  expect(stderr).toContain('logshake: 1 removed, 1 guarded')
  const folder = join(dir, 'dist/_expo/static/js/android')
  const file = join(folder, readdirSync(folder)[0]!)
  expect(marksOf(readFileSync(file, 'utf8'))).toEqual(['KEPT_main'])
  expect((await runOnNode24(file, { env: showingDebug })).lines).toEqual(['KEPT_main'])
})
