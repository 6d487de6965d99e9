import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { describe, expect, test } from 'vitest'
import { positionOf } from '../support/apps.js'
import { createProject, run } from '../support/index.js'
import { bundle, family, loggerModule } from './family.js'

const main = `import { log } from './log.js'
const greeting: string = 'žluťoučký 🐎'
log.debug(
  'GONE 日本語',
  () => greeting,
)
log.debug('GONE é🐎'); globalThis.afterRemoval(greeting)
log.info('ü', () => globalThis.insideThunk()); globalThis.afterGuard()
`

/** Moves every line down by two, before logshake sees the file. */
const banner = {
  name: 'banner',
  enforce: 'pre',
  transform: {
    order: 'pre',
    handler(code: string, id: string) {
      if (!id.endsWith('main.js')) return null
      const mappings = `;;AAAA${';AACA'.repeat(code.split('\n').length - 1)}`
      return { code: `// one\n// two\n${code}`, map: { version: 3, sources: [id], names: [], mappings } }
    },
  },
}

describe.each(family)('%s', bundler => {
  test('maps lead to the original line and column', async () => {
    const dir = createProject({ 'log.js': loggerModule(), 'main.ts': main })
    const { code, map, warnings } = await bundle(bundler, { dir, entry: 'main.ts', sourcemap: true })
    expect(code).not.toContain('GONE')
    expect(warnings).toEqual([])
    for (const name of ['globalThis.afterRemoval', 'globalThis.insideThunk', 'globalThis.afterGuard']) {
      expect(originalPositionFor(new TraceMap(map), positionOf(code, name)), name).toMatchObject({
        source: expect.stringMatching(/main\.ts$/),
        ...positionOf(main, name),
      })
    }
    expect(map.sourcesContent).toContain(main)
  })

  test('a site is where the author wrote it, although an earlier plugin has moved it', async () => {
    const dir = createProject({
      'main.js': `import { createLogger } from 'logshake'
const log = createLogger('app', { sink: record => console.log(JSON.stringify(record.site)) })
log.info('here')`,
    })
    const { file } = await bundle(bundler, { dir, before: [banner], options: { sites: true }, sourcemap: true })
    expect(JSON.parse((await run(file)).stdout)).toEqual({ file: 'main.js', line: 3, column: 1 })
  })
})

test('Rollup says so if maps are switched on too late', async () => {
  const dir = createProject({ 'log.js': loggerModule(), 'main.ts': main })
  const late = { name: 'late', outputOptions: (options: object) => ({ ...options, sourcemap: true }) }
  const { warnings } = await bundle('rollup', { dir, entry: 'main.ts', after: [late] })
  expect(warnings).toEqual([expect.stringContaining('[late-source-map]')])
})
