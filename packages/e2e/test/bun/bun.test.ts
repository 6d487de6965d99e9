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
import { createProject, run, writeFiles } from '../support/index.js'
import { buildWithBun, runInBun } from './bun.js'

testAdapter(buildWithBun)

test('a project with tsconfig paths, links, dependencies, CommonJS, decorators, JSX and queries', async () => {
  const dir = createMixedApp()
  const paths = { '@app/*': ['./src/*'], '~/*': ['./src/*'] }
  writeFiles(dir, { 'tsconfig.json': { compilerOptions: { paths, experimentalDecorators: true } } })
  const { file, code } = await buildWithBun({ dir, entry: 'main.ts' })
  expect(code).not.toContain('GONE')
  expect((await run(file)).lines).toEqual(mixedAppPrints)
})

test.each([
  ['external', `[await outputs[0].text(), await outputs[0].sourcemap.text()]`],
  ['inline', `[text = await outputs[0].text(), Buffer.from(text.split('base64,').at(-1), 'base64').toString()]`],
])('an %s source map of a build in memory leads to the original', async (sourcemap, parts) => {
  const { stdout } = await runInBun(
    createProject({ 'log.js': loggerModule, 'main.js': mappedModule }),
    `const { outputs } = await Bun.build({ entrypoints: ['main.js'], sourcemap: '${sourcemap}', plugins: [logshake()] })
    let text
    console.log(JSON.stringify(${parts}))`,
  )
  const [code, map] = JSON.parse(stdout)
  expectMarksMapped({ code, map }, 'main.js', mappedModule)
})

const replacer = `{ name: 'replacer', setup(build) {
  build.onLoad({ filter: /main/ }, async ({ path }) => ({ contents: (await Bun.file(path).text()).replace('kept', 'replaced') }))
} }`

const buildWith = (plugins: string) =>
  runInBun(
    createProject(smallApp),
    `const { outputs } = await Bun.build({ entrypoints: ['main.js'], plugins: [${plugins}] })
    console.log(await outputs[0].text())`,
  )

test('what a later plugin loads is stripped, and one summary is printed', async () => {
  const { stdout, stderr } = await buildWith(`logshake(), ${replacer}`)
  expect(stdout).toContain('replaced')
  expect(stdout).not.toContain('DETAIL')
  expect(stderr).toMatch(/^logshake: 1 removed, 1 guarded.*\n$/)
})

test('an earlier plugin keeps working, and a file that it takes away is named', async () => {
  const { stdout, stderr } = await buildWith(`${replacer}, logshake()`)
  expect(stdout).toContain('replaced')
  expect(stderr).toMatch(/main\.js:2:1.*\[out-of-reach\]/)
  await expect(buildWith(`${replacer}, logshake({ strict: true })`)).rejects.toThrow('[out-of-reach]')
})

test('a script that is imported as text stays as it is', async () => {
  const main = `import text from './sample.js' with { type: 'text' }\nconsole.log(text)`
  const { file } = await buildWithBun({
    dir: createProject({ ...smallApp, 'sample.js': smallApp['main.js'], 'main.js': main }),
  })
  expect((await run(file)).stdout).toBe(`${smallApp['main.js']}\n`)
})

test('Bun.plugin is refused, with the fix', async () => {
  await expect(runInBun(createProject(), `await Bun.plugin(logshake())`)).rejects.toThrow('Pass it to Bun.build')
})
