import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createMixedApp, expectMarksMapped, mappedModule, mixedAppPrints } from '../support/apps.js'
import { e2eRoot, run, writeFiles } from '../support/index.js'

const config = `import logshake from 'logshake/rsbuild'
const environment = (name, entry, target) => ({ source: { entry: { main: entry } }, output: { target, distPath: { root: 'dist/' + name, js: '' } } })
export default {
  plugins: [logshake()],
  resolve: { alias: { '~': './src' } },
  source: { decorators: { version: 'legacy' } },
  output: { sourceMap: true, filenameHash: false, minify: false },
  tools: { swc: { jsc: { parser: { syntax: 'typescript', tsx: true, decorators: true } } } },
  environments: { server: environment('server', './main.ts', 'node'), page: environment('page', './src/page.ts', 'web') },
}`

test('the rsbuild command strips two environments, and prints one summary', async () => {
  const dir = createMixedApp()
  writeFiles(dir, { 'rsbuild.config.js': config, 'src/page.ts': mappedModule })
  const { stdout } = await run(join(e2eRoot, 'node_modules/@rsbuild/core/bin/rsbuild.js'), {
    cwd: dir,
    args: ['build'],
  })
  expect(stdout.match(/logshake: \d+ removed/g)).toEqual(['logshake: 12 removed'])

  const read = (path: string) => readFileSync(join(dir, 'dist', path), 'utf8')
  expect(read('server/main.js')).not.toContain('GONE')
  expect((await run(join(dir, 'dist/server/main.js'))).lines).toEqual(mixedAppPrints)
  expectMarksMapped({ code: read('page/main.js'), map: read('page/main.js.map') }, 'page.ts', mappedModule)
})
