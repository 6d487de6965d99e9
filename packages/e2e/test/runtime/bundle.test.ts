import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { build, createProject, mainBundlers, run } from '../support/index.js'
import { bundle } from './bundle.js'

test('one labelled logger with the console sink is at most 1,800 bytes, minified and gzipped', async () => {
  const code = bundle(`
    import { createLogger, defineLabels } from 'logshake'
    const L = defineLabels(['net', 'db'])
    const log = createLogger('shop', { labels: L })
    log.at(L.db, () => 'query')
  `)
  expect(gzipSync(code).length).toBeLessThanOrEqual(1800)

  const dir = createProject({ 'main.js': code })
  const { lines, stderr } = await run(join(dir, 'main.js'), { env: { LOGSHAKE: '+db,loud' } })
  expect([lines, stderr]).toEqual([['[shop] query'], 'logshake: bad filter loud\n'])
})

test('an import that is not used leaves nothing', () => {
  expect(bundle(`import * as logshake from 'logshake'; import 'logshake'`)).toBe('')
})

test('the levels come without the rest', () => {
  const code = bundle(`import { levels } from 'logshake'; console.log(levels)`)
  expect(code).toMatch(/^var \w+=\{[^}]*\};console\.log\(\w+\);\n$/)
})

test.each(mainBundlers)('in %s, `flush` waits for a record that was written before it was imported', async bundler => {
  const dir = createProject({
    'main.js': `
      import { createLogger } from 'logshake'
      const held = []
      const sink = Object.assign(record => held.push(...record.args), { flush: () => console.log(...held) })
      createLogger('app', { sink }).info('held')
      import('./shutdown.js').then(({ shutDown }) => shutDown())
    `,
    'shutdown.js': `import { flush } from 'logshake'; export const shutDown = () => flush()`,
  })
  const { file } = await build(bundler, { dir, options: false })
  expect((await run(file)).lines).toEqual(['held'])
})
