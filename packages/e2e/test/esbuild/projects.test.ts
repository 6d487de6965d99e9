import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transform } from 'esbuild'
import { expect, test } from 'vitest'
import { testAdapter } from '../support/adapter-suite.js'
import {
  createMixedApp,
  expectMarksMapped,
  loggerModule,
  mappedModule,
  mixedAppPrints,
  smallApp,
} from '../support/apps.js'
import { build, createProject, run } from '../support/index.js'

testAdapter(options => build('esbuild', options))

const set = (options: object) => (config: object) => void Object.assign(config, options)

test('a project with aliases, links, dependencies, CommonJS, decorators, JSX and queries, in any folder', async () => {
  const buildIn = (dir: string) =>
    build('esbuild', {
      dir,
      entry: 'main.ts',
      alias: { '~': join(dir, 'src') },
      options: { sites: true },
      configure: set({ loader: { '.js': 'jsx' } }),
    })
  const { file, code, warnings } = await buildIn(createMixedApp())
  expect(code).not.toContain('GONE')
  expect(warnings).toEqual([])
  const { lines } = await run(file)
  expect(lines.map(line => line.replace(/ (src|node_modules)\/.*/, ''))).toEqual(mixedAppPrints)
  expect(lines).toContain('dependency node_modules/dependency/index.js:3:1')
  expect((await buildIn(createMixedApp('another c#eckout é'))).code).toBe(code)
})

test('the loader option and import attributes say what is a script', async () => {
  const text = smallApp['main.js']
  const dir = createProject({
    ...smallApp,
    'typed.code': `import { log } from './log.js'\nlog.debug('GONE' as string)\nconsole.log('typed')`,
    'sample.text.js': text,
    'clip.ts': Buffer.from([0x47, 0xff, 0xfe, 0]),
    'entry.js': `import './typed.code'
      import sample from './sample.text.js'
      import main from './main.js' with { type: 'text' }
      import clip from './clip.ts'
      console.log(JSON.stringify([sample, main, clip]))`,
  })
  const loader = { '.code': 'ts', '.text.js': 'text', '.ts': 'base64' }
  const { file, code } = await build('esbuild', { dir, entry: 'entry.js', configure: set({ loader }) })
  expect(code).not.toContain('GONE')
  expect((await run(file)).lines).toEqual(['typed', JSON.stringify([text, text, 'R//+AA=='])])
})

test('the mode is the NODE_ENV that the build defines', async () => {
  const configure = set({ define: { 'process.env.NODE_ENV': '"development"' } })
  expect((await build('esbuild', { dir: createProject(smallApp), configure })).code).toContain('DETAIL')
})

test('without bundling, a file is stripped and keeps its imports', async () => {
  const { code } = await build('esbuild', { dir: createProject(smallApp), configure: set({ bundle: false }) })
  expect(code).toContain('./barrel.js')
  expect(code).not.toContain('DETAIL')
})

test('the source map leads on through the map file of compiled code', async () => {
  const compiled = await transform(mappedModule, { sourcemap: true, sourcefile: '../src/main.ts', charset: 'utf8' })
  const dir = createProject({
    'log.js': loggerModule,
    'main.js': `${compiled.code}//# sourceMappingURL=maps/main.map\n`,
    'maps/main.map': compiled.map,
  })
  const built = await build('esbuild', { dir, sourcemap: true })
  expectMarksMapped(built, '../project/src/main.ts', mappedModule)
})

test('code from stdin, which no plugin can change, gets a warning', async () => {
  const dir = createProject(smallApp)
  const configure = set({ stdin: { contents: smallApp['main.js'], resolveDir: dir } })
  const { warnings } = await build('esbuild', { dir, configure })
  expect(warnings).toEqual([expect.stringMatching(/\[out-of-reach\].*<stdin>:2:/s)])
})

test('a CommonJS script can call what it requires, and one summary goes to standard error', async () => {
  const script = `require('esbuild').build({ entryPoints: ['main.js'], bundle: true, outdir: 'out', plugins: [require('logshake/esbuild')()] })`
  const dir = createProject({ ...smallApp, 'build.cjs': script })
  expect(await run(join(dir, 'build.cjs'))).toMatchObject({
    stdout: '',
    stderr: expect.stringMatching(/^logshake: 1 removed, 1 guarded.*\n$/),
  })
  expect(readFileSync(join(dir, 'out/main.js'), 'utf8')).not.toContain('DETAIL')
})
