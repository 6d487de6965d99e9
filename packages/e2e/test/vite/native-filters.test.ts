// Before a build, the plugin tells Rolldown which files and packages it need not hand over.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import logshake from 'logshake/vite'
import { createBuilder } from 'vite'
import { expect, test } from 'vitest'
import { createProject } from '../support/index.js'
import { buildConfig, readOutput, viteBuild } from './versions.js'

const app = {
  'index.html': `<script type="module" src="/src/main.js"></script>`,
  'src/main.js': `import { four } from './quiet (1).js'\nimport { work } from './work.js'\nglobalThis.done = work(four)`,
  'src/quiet (1).js': `import { twice } from './maths.js'\nexport const four = twice(2)`,
  'src/maths.js': `export const twice = n => n * 2`,
  'src/work.js': `import { say } from './log.js'\nexport function work(n) { say('GONE work'); return n }`,
  'src/log.js': `import { createLogger } from 'logshake'\nexport const { debug: say } = createLogger('app')`,
}
const quiet = 'src/quiet (1).js'
const logging = `import { say } from './log.js'\nsay('GONE later')\nexport const four = 'CHANGED'`

/** Builds the app, and gives the files that logshake's hook was called for. */
async function buildWith(files = {}, options = {}, before: object[] = []) {
  const dir = createProject({ ...app, ...files })
  const handedOver: string[] = []
  const spy = {
    name: 'logshake:spy',
    options({ plugins }) {
      const hook = plugins.find(({ name }) => name === 'logshake').transform
      const { handler } = hook
      hook.handler = function (code, id, meta) {
        handedOver.push(id.slice(dir.length + 1))
        return handler.call(this, code, id, meta)
      }
    },
  }
  const { code, warnings } = await viteBuild('vite', dir, { plugins: [...before, logshake(options), spy] })
  expect(code).not.toContain('GONE')
  return { code, handedOver, warnings }
}

test("a quiet file behind a page's script is passed over, and one that a logger arrives in is not", async () => {
  const { handedOver } = await buildWith()
  expect(handedOver).toContain('src/work.js')
  expect(handedOver).not.toContain(quiet)
})

test.each([
  ['declared', {}, `/** @logshake debug */\nexport function say(text) { globalThis.send(text) }`],
  ["the console's", { adopt: ['console'] }, `export const say = console.debug`],
  ['a wrapper', { adopt: 'auto' }, `function logStep(text) { console.debug(text) }\nexport { logStep as say }`],
])('a logger that is %s, and so imports no package, is followed', async (_, options, logger) => {
  const { handedOver } = await buildWith({ 'src/log.js': logger }, options)
  expect(handedOver).not.toContain(quiet)
})

const installed = (name, code, dependencies = {}) => ({
  [`node_modules/${name}/package.json`]: { name, type: 'module', license: 'MIT', repository: name, dependencies },
  [`node_modules/${name}/index.js`]: code,
})
const kit = {
  ...installed('@shop/kit', `export * from 'base'`, { base: '*' }),
  ...installed('base', `import './inner.js'\nexport const twice = n => n * 2`),
  'node_modules/base/inner.js': `globalThis.hasBase = true`,
}

test.each([
  ['an import names it', { 'src/maths.js': `export * from '@shop/kit'` }],
  [
    'only the manifest does',
    {
      'package.json': { type: 'module', dependencies: { '@shop/kit': '*' }, imports: { '#kit': '@shop/kit' } },
      'src/maths.js': `export * from '#kit'`,
    },
  ],
])('a package without a logger is passed over, with what it depends on, if %s', async (_, files) => {
  const { code, handedOver } = await buildWith({ ...kit, ...files })
  expect(code).toContain('hasBase')
  expect(handedOver.filter(file => file.startsWith('node_modules/'))).toEqual([])
})

// Reading ahead cannot say where `util` leads, and that must not be remembered as "nowhere".
test('a logger is followed through an import that reading ahead has asked about in vain', async () => {
  const declared = name => `/** @logshake debug */\nexport function ${name}(text) { globalThis.send(text) }`
  const { code } = await buildWith({
    'package.json': { type: 'module', browser: { util: './src/shim.js' } },
    'src/shim.js': `export const deprecate = run => run\n${declared('say')}`,
    'src/log.js': `export * from './old.ts'`,
    'src/old.ts': `import { deprecate, say } from 'util'\nimport { send } from './send.js'
      export const old = deprecate(send)\nexport { say }`,
    'src/send.js': declared('send'),
  })
  expect(code).toContain('globalThis.done')
})

test('a later plugin still sees the use of an import that only a removed log had', async () => {
  const dir = createProject({
    ...app,
    'src/work.js': `import { say } from './log.js'\nimport { twice } from './maths.js'\nexport const work = n => { say(twice) }`,
  })
  let seen = ''
  const later = { name: 'later', transform: (code, id) => void (id.endsWith('work.js') && (seen = code)) }
  const alone = await viteBuild('vite', dir, { plugins: [logshake()] })
  const { code } = await viteBuild('vite', dir, { plugins: [logshake(), later] })
  expect(seen).toContain('if (false) [say, twice]')
  expect(code).toBe(alone.code)
})

const isQuiet = id => id.endsWith(quiet)
const rewrite = dir => writeFileSync(join(dir, quiet), logging)
const loader = { name: 'loader', load: id => (isQuiet(id) ? logging : null) }
const redirector = dir => ({
  name: 'redirector',
  resolveId: id => (id === './maths.js' ? join(dir, 'src/loud.js') : null),
})

test.each([
  ['loads it', () => ({ load: id => (isQuiet(id) ? logging : null) })],
  ['loads it, with a filter', () => ({ load: { filter: { id: /quiet/ }, handler: () => logging } })],
  ['transforms it first', () => ({ transform: { order: 'pre', handler: (_, id) => (isQuiet(id) ? logging : null) } })],
  ['writes it as the build starts', dir => ({ buildStart: () => rewrite(dir) })],
  ['writes it as the page is read', dir => ({ transformIndexHtml: { order: 'pre', handler: () => rewrite(dir) } })],
  ['adds one that loads it', () => ({ options: input => ({ ...input, plugins: [[loader], input.plugins] }) })],
  [
    'promises one that loads it',
    () => ({ options: input => ({ ...input, plugins: Promise.resolve([loader, input.plugins]) }) }),
  ],
  [
    'adds one that redirects it',
    dir => ({ options: input => ({ ...input, plugins: [redirector(dir), ...input.plugins] }) }),
  ],
])('a file is compiled if a plugin %s', async (_, hooks) => {
  const dir = createProject({
    ...app,
    [quiet]: `import { twice } from './maths.js'\ntwice('CALLED')\nexport const four = 4`,
    'src/maths.js': `export const twice = text => globalThis.send(text)`,
    'src/loud.js': `export { say as twice } from './log.js'\nglobalThis.text = 'CHANGED'`,
  })
  const { code } = await viteBuild('vite', dir, {
    plugins: [{ name: 'logshake-other', enforce: 'pre', ...hooks(dir) }, logshake()],
  })
  expect(code).toContain('CHANGED')
  expect(code).not.toMatch(/GONE|CALLED/)
})

test('a plugin that works only on the output leaves the filter on', async () => {
  const other = { name: 'other', renderChunk: () => null }
  expect((await buildWith({}, {}, [other])).handedOver).not.toContain(quiet)
})

const onlyForNode = { 'src/old.js': `import { readFileSync } from 'fs'\nreadFileSync('a')` }

test.each([
  [
    'a script in a comment',
    { 'index.html': `<!-- <script type="module" src="/src/old.js"></script> -->${app['index.html']}` },
  ],
  [
    'a script that Vite ignores',
    { 'index.html': `<script type="module" vite-ignore src="/src/old.js"></script>${app['index.html']}` },
  ],
  [
    'the import of a type',
    {
      'src/main.js': `import { sizeOf } from './size.ts'\n${app['src/main.js']}\nsizeOf(globalThis.file)`,
      'src/size.ts': `import { Stats } from 'fs'\nexport const sizeOf = (file: Stats) => file.size`,
    },
  ],
  ['a method named require', { 'src/maths.js': `export const twice = n => globalThis.loader?.require('fs') ?? n` }],
  [
    "a bundled package's own require",
    {
      ...installed('bundled', `export const twice = n => (require => require('fs'))(() => n)`),
      'node_modules/bundled/package.json': { name: 'bundled', type: 'module' },
      'src/maths.js': `export * from 'bundled'`,
    },
  ],
])("reading ahead does not make Vite warn of Node's modules in %s", async (_, files) => {
  expect((await buildWith({ ...onlyForNode, ...files })).warnings).toEqual([])
})

test('a second build of one environment sees an edit', async () => {
  const dir = createProject(app)
  const { config, outDir } = buildConfig('vite', dir)
  const builder = await createBuilder(config)
  await builder.build(builder.environments.client)
  writeFileSync(join(dir, quiet), logging)
  await builder.build(builder.environments.client)
  expect(readOutput(outDir)).toContain('CHANGED')
  expect(readOutput(outDir)).not.toContain('GONE')
})
