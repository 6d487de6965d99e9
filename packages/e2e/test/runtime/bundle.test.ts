import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { build, createProject, e2eRoot, mainBundlers, run } from '../support/index.js'
import { bundle } from './bundle.js'

const BUDGET = 1800

async function bundleForBrowsers(main) {
  const dir = createProject({ 'main.js': main })
  const configure = config => (config.define = { 'process.env.NODE_ENV': '"production"' })
  const { code, file } = await build('esbuild', { dir, platform: 'browser', minify: true, configure })
  return { file, bytes: gzipSync(code).length }
}

test('one labelled logger with the console sink and the plugin is within the budget, minified and gzipped', async () => {
  const { file, bytes } = await bundleForBrowsers(`
    import { createLogger, defineLabels } from 'logshake'
    const L = defineLabels(['net', 'db'])
    const log = createLogger('shop', { labels: L })
    log.warn(() => 'late')
    export const tracesQueries = () => log.enabled(L.db)
  `)
  expect(bytes).toBeLessThanOrEqual(BUDGET)
  const { stderr } = await run(file, { env: { LOGSHAKE: 'loud' } })
  expect(stderr).toBe('logshake: bad filter loud\n[shop] late\n')
})

test("the README's size of the runtime is what a page with one warning ships", async () => {
  const { bytes } = await bundleForBrowsers(`import { createLogger } from 'logshake'
    const log = createLogger('shop'); log.warn('order is late')`)
  const [, claimed] = /runtime.*?([\d,]{5}) bytes/.exec(readFileSync(join(e2eRoot, '../../README.md'), 'utf8'))!
  // Versions of zlib and esbuild differ by a few bytes.
  expect(Math.abs(Number(claimed!.replace(',', '')) - bytes), `it is ${bytes} bytes`).toBeLessThanOrEqual(15)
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

test.each(
  mainBundlers.flatMap(bundler => [
    [bundler, 'node'],
    [bundler, 'browser'],
  ]),
)('minified by %s for %s, the runtime still works', async (bundler, platform) => {
  const dir = createProject({
    'main.js': `
        import { configure, consoleSink, createLogger, flush, levelOf } from 'logshake'
        configure({ sink: async record => consoleSink(await record) })
        const log = createLogger('app').child({ id: 1 })
        log.log(levelOf(log), 'at %s%c', () => 'last')
        flush().then(() => console.log('flushed'))`,
  })
  const { file } = await build(bundler, { dir, platform, minify: true })
  expect((await run(file)).lines).toEqual(['[app] at last%c { id: 1 }', 'flushed'])
})
