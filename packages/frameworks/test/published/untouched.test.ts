import { expect, test } from 'vitest'
import { Compiler } from '@logshake/compiler'
import { plainSettings, sourcesIn } from './sources.js'

/** Compiles a package's sources as if they were the project's own, so that each is parsed and analysed. */
async function compileAll(folder: string, adopt: 'console'[]) {
  const { sources, host } = sourcesIn(folder)
  const compiler = new Compiler({ ...plainSettings, strict: true, stripBelow: 'fatal', adopt })
  const results = []
  for (const source of sources) results.push(await compiler.compile(source, host))
  return results
}

test.each(['three/src', 'svelte/src', 'matrix-js-sdk/src', 'webpack/lib/optimize'])(
  'no file of %s is touched, although many have a log or a debug of their own',
  async folder => {
    const results = await compileAll(folder, [])
    expect(results.length).toBeGreaterThan(15)
    expect(results.filter(({ output }) => output)).toEqual([])
    // Their own loggers are not adopted, which strict points out.
    const diagnostics = results.flatMap(({ findings }) => findings.diagnostics)
    expect(diagnostics.filter(({ code }) => code !== 'look-alike-survives')).toEqual([])
  },
)

test('with console adopted, exactly the files that have a site are touched', async () => {
  const results = await compileAll('svelte/src', ['console'])
  const touched = results.filter(({ output }) => output)
  expect(touched.length).toBeGreaterThan(5)
  expect(touched).toEqual(results.filter(({ findings }) => findings.sites.some(({ verdict }) => verdict === 'removed')))
})
