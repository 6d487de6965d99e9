// Builds in which another tool undoes logshake's work.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { runInBun } from '../bun/bun.js'
import { allBundlers, build, type Bundler, createProject } from '../support/index.js'

const logger = `import { createLogger } from 'logshake'\nexport const log = createLogger('shop')`
const app = {
  'log.js': logger,
  'main.js': `import { log } from './log.js'
import './cart.js'
log.debug('paid')
// logshake-keep
globalThis.other?.debug('paid')`,
  'cart.js': `import { log } from './log.js'\nlog.debug('cart was loaded')\nlog.debug(Date)`,
  'from-disk.cjs': `module.exports = function () { return require('node:fs').readFileSync(this.resourcePath, 'utf8') }`,
}

const fromDisk = (dir: string) => ({ test: /cart\.js$/, loader: join(dir, 'from-disk.cjs') })

/** Has cart.js compiled from disk again. In esbuild no tool comes after logshake, but a footer does. */
function undoing(bundler: Bundler, dir: string) {
  if (bundler === 'esbuild')
    return { configure: (config: any) => (config.footer = { js: `log.debug("cart was loaded")` }) }
  if (bundler.endsWith('pack')) return { configure: (config: any) => config.module.rules.push(fromDisk(dir)) }
  const transform = (_: string, id: string) => (id.endsWith('cart.js') ? readFileSync(id, 'utf8') : null)
  return { after: [{ name: 'from-disk', transform }] }
}

test.each(allBundlers)('without strict, %s warns and does not count the calls as removed', async bundler => {
  const dir = createProject(app)
  const { warnings } = await build(bundler, {
    dir,
    options: { report: 'report.json' },
    minify: true,
    ...undoing(bundler, dir),
  })
  expect(warnings).toEqual([expect.stringMatching(/The removed call at cart\.js:2:1 still ships.*\[call-ships\]/)])

  const { totals, sites, diagnostics } = JSON.parse(readFileSync(join(dir, 'report.json'), 'utf8'))
  const putBack = {
    file: 'cart.js',
    verdict: 'left',
    reason: 'put-back',
    survives: true,
    shipsIn: [expect.stringMatching(/main\.js$/)],
  }
  expect(sites).toMatchObject([putBack, putBack, { file: 'main.js', verdict: 'removed' }])
  expect(totals).toMatchObject({ removed: 1, undecided: 2 })
  expect(diagnostics).toMatchObject([{ code: 'call-ships', severity: 'warning' }])
})

describe.each(['webpack', 'rspack'] as const)('logshake/loader on its own in %s', bundler => {
  const buildWith = (dir: string, ...rules: object[]) =>
    build(bundler, {
      dir,
      options: false,
      configure(config) {
        config.module.rules = [
          ...rules,
          { test: /\.js$/, include: dir, loader: 'logshake/loader', options: { strict: true } },
        ]
        if (bundler === 'webpack')
          config.cache = { type: 'filesystem', cacheDirectory: join(dir, `../cache${rules.length}`) }
      },
    })

  test('strict checks the output, also in a second build', async () => {
    const dir = createProject(app)
    expect((await buildWith(dir)).warnings).toEqual([])
    await expect(buildWith(dir, fromDisk(dir))).rejects.toThrow('The removed call at cart.js:2:1 still ships')
    await expect(buildWith(dir, fromDisk(dir))).rejects.toThrow('[call-ships]')
  })
})

describe('Bun', () => {
  const buildWith = (dir: string, options: object, footer = '') =>
    runInBun(
      dir,
      `await Bun.build({ entrypoints: ['main.js'], minify: true, footer: ${JSON.stringify(footer)}, plugins: [logshake(${JSON.stringify(options)})] })`,
    )

  test('a call that is put back is a warning, or under strict an error', async () => {
    const dir = createProject(app)
    const footer = `log.debug('cart was loaded')`
    expect((await buildWith(dir, { strict: true })).stderr).toMatch(/^logshake: 3 removed/)
    expect((await buildWith(dir, {}, footer)).stderr).toMatch(/\[call-ships\][^]*logshake: 1 removed.*2 undecided/)
    await expect(buildWith(dir, { strict: true }, footer)).rejects.toThrow('[call-ships]')
  })

  test('strict finds a script that is only copied', async () => {
    const dir = createProject({
      'main.js': `import address from './copied.js' with { type: 'file' }; console.info(address)`,
      'copied.js': `console.log('copied')`,
    })
    await expect(buildWith(dir, { strict: true, adopt: ['console'] })).rejects.toThrow(
      'A call at a removed level ships',
    )
  })
})
