import { readdirSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { Compiler } from '@logshake/compiler'
import { frameworksRoot } from '../support/index.js'

const settings = { overrides: [], calls: {}, keepCalls: false, sites: false, strict: true, findEscapes: false }

/** Compiles a package's sources as if they were the project's own, so that each is parsed and analysed. */
async function compileAll(folder: string, adopt: 'console'[]) {
  const root = realpathSync(join(frameworksRoot, 'node_modules', folder))
  const names = readdirSync(root, { recursive: true, encoding: 'utf8' })
  const ids = new Set(names.filter(name => /(?<!\.d)\.[jt]s$/.test(name)).map(name => join(root, name)))
  const moduleAt = (id: string) => ({ id, path: relative(root, id), package: undefined, isDependency: false })
  const host = {
    async resolve(specifier, importer) {
      const id = join(dirname(importer.id), specifier)
      return ids.has(id) ? moduleAt(id) : undefined
    },
    read: async ({ id }) => readFileSync(id, 'utf8'),
  }
  const compiler = new Compiler({ ...settings, stripBelow: 'fatal', adopt })
  const results = []
  for (const id of ids)
    results.push(await compiler.compile({ module: moduleAt(id), code: readFileSync(id, 'utf8') }, host))
  return results
}

test.each(['three/src', 'svelte/src', 'matrix-js-sdk/src', 'webpack/lib/optimize'])(
  'no file of %s is touched, although many have a log or a debug of their own',
  async folder => {
    const results = await compileAll(folder, [])
    expect(results.length).toBeGreaterThan(15)
    expect(results.filter(({ output, findings }) => output || findings.diagnostics.length)).toEqual([])
  },
)

test('with console adopted, exactly the files that have a site are touched', async () => {
  const results = await compileAll('svelte/src', ['console'])
  const touched = results.filter(({ output }) => output)
  expect(touched.length).toBeGreaterThan(5)
  expect(touched).toEqual(results.filter(({ findings }) => findings.sites.some(({ verdict }) => verdict === 'removed')))
})
