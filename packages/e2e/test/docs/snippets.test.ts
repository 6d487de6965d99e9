import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import { createProject, run } from '../support/index.js'
import { root, snippets } from './pages.js'

const command = join(root, JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).bin.logshake)
const printing = snippets.filter(({ prints }) => prints !== undefined)
const configs = snippets.filter(({ code }) => code.includes('defineConfig('))
// The recipes need whole frameworks, and are built in packages/frameworks.
const bundlerConfigs = snippets.filter(
  ({ code, place }) => /^\/\/ \w+\.config\.[cm]?js/.test(code) && !place.includes('recipes'),
)

test('the snippets are found', () => {
  expect(Math.min(printing.length, configs.length, bundlerConfigs.length)).toBeGreaterThan(2)
})

test.each(snippets)('$place parses', ({ code, language }) => {
  expect(transformSync(code, { loader: language }).warnings).toEqual([])
})

test.concurrent.each(printing)('$place prints what it says', async ({ code, prints }) => {
  const dir = createProject({ 'main.js': code })
  expect((await run(join(dir, 'main.js'))).stdout).toBe(prints)
})

test.concurrent.each(configs)('$place is a valid config', async ({ code }) => {
  const dir = createProject({ 'logshake.config.ts': code, 'main.js': '' })
  const { stdout } = await run(command, { cwd: dir, args: ['check', '--json'] })
  expect(JSON.parse(stdout).diagnostics.filter(({ severity }) => severity === 'error')).toEqual([])
})

test.concurrent.each(bundlerConfigs)('$place loads', async ({ code }) => {
  const name = code.includes('module.exports') ? 'config.cjs' : 'config.js'
  const dir = createProject({ [name]: code, 'main.js': `console.log(typeof (await import('./${name}')).default)` })
  expect((await run(join(dir, 'main.js'))).lines).toEqual(['object'])
})
