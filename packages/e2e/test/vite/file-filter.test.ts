// Before a build, the plugin tells Rolldown which of the project's files it need not hand over.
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
async function buildWith(files = {}, options = {}, before: (dir: string) => object[] = () => []) {
  const dir = createProject({ ...app, ...files })
  const handedOver: string[] = []
  const spy = {
    name: 'spy',
    options({ plugins }) {
      const hook = plugins.find(({ name }) => name === 'logshake').transform
      const { handler } = hook
      hook.handler = function (code, id, meta) {
        handedOver.push(id.slice(dir.length + 1))
        return handler.call(this, code, id, meta)
      }
    },
  }
  const { code } = await viteBuild('vite', dir, { plugins: [...before(dir), logshake(options), spy] })
  expect(code).not.toContain('GONE')
  return { code, handedOver }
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

const isQuiet = id => id.endsWith(quiet)

test.each([
  ['loads it', () => ({ load: id => (isQuiet(id) ? logging : null) })],
  ['loads it, with a filter', () => ({ load: { filter: { id: /quiet/ }, handler: () => logging } })],
  ['transforms it first', () => ({ transform: { order: 'pre', handler: (_, id) => (isQuiet(id) ? logging : null) } })],
  ['writes it as the build starts', dir => ({ buildStart: () => writeFileSync(join(dir, quiet), logging) })],
])('a file is compiled if a plugin %s', async (_, hooks) => {
  const { code } = await buildWith({}, {}, dir => [{ name: 'vite:other', enforce: 'pre', ...hooks(dir) }])
  expect(code).toContain('CHANGED')
})

test("a plugin's filter spares the files that it does not match", async () => {
  const other = { name: 'other', load: { filter: { id: /\.svg$/ }, handler: () => null } }
  expect((await buildWith({}, {}, () => [other])).handedOver).not.toContain(quiet)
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
