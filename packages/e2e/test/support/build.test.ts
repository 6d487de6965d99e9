import { join } from 'node:path'
import { expect, test } from 'vitest'
import { allBundlers, build, createProject, run } from './index.js'

const files = {
  'main.tsx': `/** @jsxRuntime classic @jsx h */
    import { createLogger } from 'logshake'
    import old from './old.cjs'
    import rates from '@/rates.json' with { type: 'json' }
    const h = (tag: string) => tag
    createLogger('app').info(<b />, old, rates.eur, await 'end')`,
  'old.cjs': `module.exports = require('node:path').posix.sep`,
  'src/rates.json': { eur: 2 },
}

test.each(allBundlers)('the harness builds TypeScript, JSX, JSON, CommonJS and an alias with %s', async bundler => {
  const dir = createProject(files)
  const alias = { '@': join(dir, 'src') }
  const built = await build(bundler, { dir, entry: 'main.tsx', options: false, alias, minify: true, sourcemap: true })
  expect((await run(built.file)).lines).toEqual(['[app] b / 2 end'])
  expect(built.map.sources).toContainEqual(expect.stringMatching(/main\.tsx$/))
  expect(built.warnings).toEqual([])
})
