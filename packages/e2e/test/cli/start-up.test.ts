import { expect, test } from 'vitest'
import { createProject, run } from '../support/index.js'

const script = `import { createRequire } from 'node:module'
  import logshake from 'logshake/esbuild'
  import { build } from 'esbuild'
  await build({ entryPoints: ['empty.js'], write: false, plugins: [logshake({ report: false })] })
  console.log(Object.keys(createRequire(import.meta.url).cache).join())`

const loadedWith = async (config: string) =>
  (await run(`${createProject({ 'logshake.config.ts': config, 'empty.js': '', 'build.js': script })}/build.js`)).stdout

test('a literal config is read without jiti', async () => {
  const literal = `import { defineConfig } from 'logshake/config'\nexport default defineConfig({ stripBelow: 'warn' })`
  expect(await loadedWith(literal)).not.toMatch(/jiti/)
  expect(await loadedWith(`export default { include: 'src' + '/**' }`)).toMatch(/jiti/)
})
