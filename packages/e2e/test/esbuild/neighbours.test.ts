import { readFileSync } from 'node:fs'
import * as esbuild from 'esbuild'
import svelte from 'esbuild-svelte'
import logshake from 'logshake/esbuild'
import { expect, test } from 'vitest'
import { expectMarksMapped, loggerModule, mappedModule, smallApp, svelteApp, svelteComponent } from '../support/apps.js'
import { build, createProject, run } from '../support/index.js'

/** Compiles TypeScript, which drops comments and moves lines. */
const typescript = (sourcemap: 'inline' | false): esbuild.Plugin => ({
  name: 'typescript',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = readFileSync(path, 'utf8').replace('VERSION', '"1.2.3"')
      return { contents: (await esbuild.transform(source, { loader: 'ts', sourcemap, sourcefile: 'main.ts' })).code }
    }),
})

const typedApp = {
  'log.js': loggerModule,
  'main.ts': `import { log } from './log.js'
type Text = string

log.debug('GONE' as Text)
// logshake-keep
log.debug('kept', VERSION)`,
}

test('what a later plugin loads is stripped, with its positions and logshake-keep although it makes no map', async () => {
  const settings = { entry: 'main.ts', options: { sites: true }, after: [typescript(false)] }
  const { file, code } = await build('esbuild', { dir: createProject(typedApp), ...settings })
  expect(code).not.toContain('GONE')
  expect((await run(file)).lines).toEqual(['kept 1.2.3 main.ts:6:1'])
})

test("the source map leads on through a later plugin's", async () => {
  const dir = createProject({ 'log.js': loggerModule, 'main.ts': mappedModule })
  const built = await build('esbuild', { dir, entry: 'main.ts', sourcemap: true, after: [typescript('inline')] })
  expectMarksMapped(built, 'main.ts', mappedModule)
})

test('an earlier plugin keeps working, and a file that it takes away is named', async () => {
  const settings = { dir: createProject(typedApp), entry: 'main.ts', before: [typescript(false)] }
  const { code, warnings } = await build('esbuild', settings)
  expect(code).toContain('1.2.3')
  expect(warnings).toEqual([expect.stringMatching(/\[out-of-reach\].*main\.ts:4:.*Put logshake\(\) first/s)])
  await expect(build('esbuild', { ...settings, options: { strict: true } })).rejects.toThrow('[out-of-reach]')
})

test('files are stripped that the plugins on either side decline, or only watch', async () => {
  const bystander = (result?: object): esbuild.Plugin => ({
    name: 'bystander',
    setup: ({ onLoad }) => onLoad({ filter: /./ }, () => result),
  })
  const settings = { before: [bystander()], after: [bystander({ watchFiles: [] }), Object.freeze(bystander())] }
  const { code, warnings } = await build('esbuild', { dir: createProject(smallApp), ...settings })
  expect(code).not.toContain('DETAIL')
  expect(warnings).toEqual([])
})

test('virtual modules can make the logger and use it, also with a \\0 in their names', async () => {
  const dir = createProject({
    'main.js': `import 'virtual:user'\n${smallApp['main.js'].replace('./barrel.js', 'virtual:log')}`,
  })
  const texts: Record<string, string> = {
    '\0virtual:log': loggerModule,
    '\0virtual:user': `import { log } from 'virtual:log'\nlog.debug('DETAIL')\nlog.warn('user')`,
  }
  const virtual: esbuild.Plugin = {
    name: 'virtual',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^virtual:/ }, ({ path }) => ({ path: `\0${path}`, namespace: 'made' }))
      onLoad({ filter: /./, namespace: 'made' }, ({ path }) => ({ contents: texts[path]!, resolveDir: dir }))
    },
  }
  const { file, code } = await build('esbuild', { dir, sourcemap: true, after: [virtual] })
  expect(code).not.toContain('DETAIL')
  expect((await run(file)).lines).toEqual(['user', 'kept'])
})

test('a plugin that several builds share at once is stripped only where logshake is', async () => {
  const shared = typescript(false)
  const common = { absWorkingDir: createProject(typedApp), entryPoints: ['main.ts'], write: false } as const
  const lists = [
    [logshake({ mode: 'production', report: false })],
    [],
    [logshake({ mode: 'development', report: false })],
  ]
  const results = await Promise.all(lists.map(list => esbuild.build({ ...common, plugins: [...list, shared] })))
  expect(results.map(({ outputFiles }) => outputFiles[0]!.text.includes('GONE'))).toEqual([false, true, true])
})

test('a Svelte component is stripped, and keeps its template and its map', async () => {
  const after = [svelte({ compilerOptions: { generate: 'server' } })]
  const settings = { after, sourcemap: true, external: ['svelte'], options: { sites: true } }
  const built = await build('esbuild', { dir: createProject(svelteApp), ...settings })
  const { lines } = await run(built.file)
  expect(lines.slice(0, 2)).toEqual(['kept App.svelte:8:3', 'script App.svelte:9:3'])
  expect(lines.at(-1)).toContain(`<button>log.debug('text') 1</button>`)
  expectMarksMapped(built, 'App.svelte', svelteComponent)
})
