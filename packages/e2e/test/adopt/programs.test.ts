// Each program uses a real library. It is bundled with and without the plugin, and both bundles are run.
// A comment at the end of a line gives the verdicts of its sites. Output with the word GONE comes from a removed
// call, and output with IDLE from an argument that a guard saves; all other output must stay as it is.
// Each `// build:` line at the top is one test, as JSON: the plugin's `options`, the packages that stay `external`,
// and perhaps an import to `rename` and the `env` to run in.
import { readdirSync, readFileSync } from 'node:fs'
import { adoptable } from '@logshake/compiler'
import { expect, test } from 'vitest'
import { createProject, run } from '../support/index.js'
import { bundle, verdictsOf } from './bundle.js'

const folder = new URL('fixtures/programs/', import.meta.url)
const read = (file: string) => readFileSync(new URL(file, folder), 'utf8')

const programs = readdirSync(folder)
  .filter(file => file !== 'probe.js')
  .map(file => ({ file, builds: [...read(file).matchAll(/^\/\/ build: (.*)$/gm)].map(([, json]) => JSON.parse(json)) }))
const builds = programs.flatMap(({ file, builds }) => builds.map(build => ({ file, ...build })))

test('each logger that can be adopted has a program, and each program a build', () => {
  expect(new Set(builds.flatMap(({ options }) => options.adopt ?? []))).toEqual(new Set(adoptable))
  expect(programs.filter(({ builds }) => !builds.length)).toEqual([])
})

async function outputOf(file: string, env: object) {
  const { stdout, stderr } = await run(file, { env: { DEBUG_HIDE_DATE: '1', ...env } })
  // BitLOGR prints a random number, and the runtime says when a flag asks for what the build removed.
  return `${stdout}${stderr}`.split('\n').filter(line => !/^creating LOGR|^logshake: the filter asks/.test(line))
}

test.each(builds)('$file with $options loses only the output that the config removes', async build => {
  const { file, options, external = [], rename, env } = build
  const source = rename ? read(file).replaceAll(`'${rename[0]}'`, `'${rename[1]}'`) : read(file)
  const dir = createProject({ 'main.js': source, 'probe.js': read('probe.js') })
  const plain = await bundle('rolldown', { dir, external, options: false })
  const built = await bundle('rolldown', { dir, external, options })

  const expected = source.split('\n').flatMap((line, index) => {
    const verdicts = /\/\/ ((?:removed|guarded|inlined|left).*)$/.exec(line)?.[1]
    return verdicts?.split(', ').map(verdict => `${index + 1} ${verdict}`) ?? []
  })
  expect(verdictsOf(built.sites).sort()).toEqual(expected.sort())
  expect(built.code).not.toContain('GONE')

  const [before, after] = await Promise.all([outputOf(plain.file, env), outputOf(built.file, env)])
  expect(before.join()).toContain('GONE')
  expect(before.join().includes('IDLE')).toBe(source.includes('IDLE'))
  expect(after).toEqual(before.filter(line => !/GONE|IDLE/.test(line)))
})

test('nothing is adopted by default', async () => {
  const adopting = builds.filter(({ options }) => options.adopt)
  const external = adopting.flatMap(build => build.external ?? [])
  const dir = createProject({
    ...Object.fromEntries(adopting.map(({ file }) => [file, read(file)])),
    'probe.js': read('probe.js'),
    'main.js': adopting.map(({ file }) => `import './${file}'`).join('\n'),
  })
  const built = await bundle('rolldown', { dir, external, options: { labels: { '*': false } } })
  expect(built.sites).toEqual([])
  expect(built.code).toBe((await bundle('rolldown', { dir, external, options: false })).code)
})
