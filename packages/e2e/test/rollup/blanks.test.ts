// Rolldown is handed spaces in the place of removed statements, and no source map. Its own map must not show that.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { replacePlugin } from 'rolldown/plugins'
import { describe, expect, test } from 'vitest'
import { positionOf } from '../support/apps.js'
import { createProject } from '../support/index.js'
import { bundle, loggerModule } from './family.js'

const main = `import { log } from './log.js'
export function run(size) {
  log.debug(
    'GONE 日本語',
  ); globalThis.afterLines(size)
  log.debug('GONE é🐎'); globalThis.afterText(process.env.SHOP)
  if (size) log.debug('GONE'); else globalThis.afterBranch()
}
`

/** Checks the build's map, and tells whether logshake gave one of its own. */
async function givesMap(
  bundler,
  { entry = 'main.js', source = main, after = [] as object[], configure = (() => {}) as any } = {},
) {
  const dir = createProject({ 'log.js': loggerModule(), [entry]: source, 'lazy.js': 'export default 1' })
  let handedOn = ''
  const spy = { name: 'logshake:spy', transform: (code, id) => void (id.endsWith(entry) && (handedOn ||= code)) }
  const { code, map, warnings } = await bundle(bundler, {
    dir,
    entry,
    sourcemap: true,
    after: [spy, ...after],
    configure,
  })
  expect(code).not.toContain('GONE')
  expect(warnings).toEqual([])
  for (const name of ['globalThis.afterLines', 'globalThis.afterText', 'globalThis.afterBranch'])
    expect(originalPositionFor(new TraceMap(map), positionOf(code, name)), name).toMatchObject(positionOf(source, name))
  expect(map.sourcesContent).toContain(source)
  return handedOn.length !== source.length
}

describe.each(['rolldown', 'vite'] as const)('%s', bundler => {
  test('a file that only loses statements needs no map', async () => {
    expect(await givesMap(bundler)).toBe(false)
  })

  test('a plugin that rewrites the file later gets one', async () => {
    const after = [replacePlugin({ 'process.env.SHOP': '"open"' }, { sourcemap: true })]
    expect(await givesMap(bundler, { after })).toBe(true)
  })
})

test.each([
  ['TypeScript', { entry: 'main.ts', source: `${main}globalThis.log = log` }],
  ['a glob import', { source: `${main}globalThis.all = import.meta.glob('./lazy.js', { eager: true })` }],
  [
    'JavaScript that it is set to compile',
    { configure: config => void (config.oxc = { include: /\.js$/, exclude: [] }) },
  ],
  ['JavaScript that React may refresh', { configure: config => void (config.oxc = { jsxRefreshInclude: /\.js$/ }) }],
])("Vite's own plugins get a map for %s", async (_, settings) => {
  expect(await givesMap('vite', settings)).toBe(true)
})

test('Rollup, which keeps the text, is left no spaces', async () => {
  expect(await givesMap('rollup')).toBe(true)
})
