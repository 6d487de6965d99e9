// A build skips the files that no logger arrives in. LOGSHAKE_COMPILE_ALL makes it compile every file.
import { afterEach, expect, test, vi } from 'vitest'
import { build, type BuildOptions, type Bundler, createProject, mainBundlers } from '../support/index.js'
import { readCases } from './cases.js'
import { bundlesOf, writeCases } from './outcomes.js'

afterEach(() => void vi.unstubAllEnvs())

async function bothWays<Result>(make: () => Promise<Result>) {
  const skipping = await make()
  vi.stubEnv('LOGSHAKE_COMPILE_ALL', '1')
  return { skipping, full: await make() }
}

test('every case gives the same bytes as when all files are compiled', { timeout: 200_000 }, async () => {
  const cases = readCases()
  const dir = writeCases(cases)
  const { skipping, full } = await bothWays(async () =>
    (await bundlesOf('vite', cases, { dir })).map(([{ name }, bundle]) => {
      if (bundle instanceof Error) throw bundle
      return [name, bundle.code]
    }),
  )
  expect(skipping).toEqual(full)
})

const files = {
  'log.js': `import { createLogger } from 'logshake'\nexport const { debug: say } = createLogger('app')`,
  'barrel.js': `export * from './log.js'\nexport const twice = n => n * 2`,
  'stub.js': `export const say = () => {}`,
  'quiet.js': `import { twice } from './barrel.js'\nglobalThis.four = twice(2)`,
  'aliased.js': `import { say as tell } from 'tools'\ntell('GONE alias')`,
  'virtual.js': `import { say } from 'virtual:tools'\nsay('GONE virtual')`,
  'redirected.js': `import { say } from './stub.js'\nsay('GONE redirected')`,
}

test.each(mainBundlers)(
  '%s: a logger is found behind an alias and behind what a plugin resolves',
  async (bundler: Bundler) => {
    const hasPlugin = bundler === 'vite' || bundler === 'rollup'
    const imported = ['quiet', 'aliased', ...(hasPlugin ? ['virtual', 'redirected'] : [])]
    const dir = createProject({ ...files, 'main.js': imported.map(name => `import './${name}.js'\n`).join('') })
    const plugin = {
      name: 'tools',
      enforce: 'pre',
      resolveId: (id: string) => ({ 'virtual:tools': '\0tools', './stub.js': `${dir}/log.js` })[id],
      load: (id: string) => (id === '\0tools' ? `export * from ${JSON.stringify(`${dir}/barrel.js`)}` : undefined),
    }
    const settings: BuildOptions = { dir, alias: { tools: `${dir}/barrel.js` }, before: hasPlugin ? [plugin] : [] }
    const { skipping, full } = await bothWays(async () => (await build(bundler, settings)).code)
    expect(skipping).not.toContain('GONE')
    expect(skipping).toBe(full)
  },
)

const published = (name: string, more = {}) => ({
  [`node_modules/${name}/package.json`]: { name, type: 'module', license: 'MIT', repository: name, ...more },
  [`node_modules/${name}/index.js`]: `export * from './inner.js'`,
  [`node_modules/${name}/inner.js`]: `export * from './log.js'`,
  [`node_modules/${name}/log.js`]: files['log.js'],
})
const calling = (name: string) => ({ 'main.js': `import { say } from '${name}'\nsay('GONE')` })

test.each([
  ['a dependency', published('kit', { dependencies: { logshake: '*' } })],
  ['a peer', published('kit', { peerDependencies: { logshake: '*' } })],
  ['an unpublished package', published('kit', { license: undefined, repository: undefined })],
  ['its entry', { ...published('kit'), 'node_modules/kit/index.js': files['log.js'] }],
  [
    "a dependency's dependency",
    {
      ...published('base', { dependencies: { logshake: '*' } }),
      ...published('kit', { dependencies: { base: '*' } }),
      'node_modules/kit/log.js': `export * from 'base'`,
    },
  ],
])('a package is not skipped if a logger comes through %s', async (_, installed) => {
  const { code, warnings } = await build('vite', { dir: createProject({ ...installed, ...calling('kit') }) })
  expect(code).not.toContain('GONE')
  expect(warnings).toEqual([])
})

test('a skipped package that has a logger after all is named, and strict does not skip it', async () => {
  const dir = createProject({ ...published('kit'), ...calling('kit') })
  const { warnings } = await build('vite', { dir })
  expect(warnings).toEqual([expect.stringMatching(/node_modules\/kit\/log\.js.*undeclared-logger/)])
  expect((await build('vite', { dir, options: { strict: true } })).code).not.toContain('GONE')
})

test('a call that is spelt as a log is followed into a skipped package', async () => {
  const dir = createProject({
    ...published('kit'),
    'node_modules/kit/log.js': `import { createLogger } from 'logshake'\nexport const log = createLogger('kit')`,
    'main.js': `import { log } from 'kit'\nlog.debug('GONE')`,
  })
  expect((await build('vite', { dir })).code).not.toContain('GONE')
})

test("Vite's own filter hands over the modules of a skipped package that have a logger, or an alias to one", async () => {
  const dir = createProject({
    'package.json': { type: 'module', dependencies: { kit: '*' } },
    ...published('kit'),
    'node_modules/kit/inner.js': `import './own.js'\nimport './aliased.js'`,
    'node_modules/kit/own.js': `import { createLogger } from 'logshake'\ncreateLogger('kit').verbose('GONE own')`,
    'node_modules/kit/aliased.js': `import { say } from 'tools'\nsay('GONE alias')\nglobalThis.isThere = true`,
    'log.js': files['log.js'],
    'main.js': `import 'kit'`,
  })
  const { code } = await build('vite', { dir, alias: { tools: `${dir}/log.js` } })
  expect(code).toContain('isThere')
  expect(code).not.toContain('GONE')
})
