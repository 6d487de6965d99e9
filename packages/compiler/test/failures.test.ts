import { setImmediate } from 'node:timers/promises'
import MagicString from 'magic-string'
import { afterEach, expect, test, vi } from 'vitest'
import { Terms } from '../src/2-analyze/terms/builder.js'
import { importLog, openFiles } from './project.js'

const main = `${importLog}log.debug(1)`
const fail = () => {
  throw new RangeError('out of order')
}

afterEach(() => vi.restoreAllMocks())

// Vitest fails the run on a rejection that nobody handles.
async function expectFailure(compiling, severity = 'warning') {
  const { output, sites, diagnostics } = await compiling
  await setImmediate()
  expect({ output, sites }).toEqual({ output: undefined, sites: [] })
  const message = expect.stringMatching(/: RangeError: out of order$/)
  expect(diagnostics).toMatchObject([{ code: 'compiler-failed', severity, file: 'main.js', message }])
}

test.each([
  [false, 'warning'],
  [true, 'error'],
])('a failure in the file itself leaves it as it was (strict: %s)', async (strict, severity) => {
  vi.spyOn(Terms.prototype, 'of').mockImplementation(fail)
  await expectFailure(openFiles({}, { strict }).compile('main.js', `${main}; export default 1`), severity)
})

test('so does a failure in a module behind a barrel, until that module changes', async () => {
  const { files, compile, compiler } = openFiles({ 'all.js': `export * from './log.js'; export * from './b.js'` })
  Object.defineProperty(files, 'b.js', { get: fail, configurable: true })
  const source = main.replace('log.js', 'all.js')
  await expectFailure(compile('main.js', source))
  Object.defineProperty(files, 'b.js', { value: '' })
  compiler.invalidate('b.js')
  expect((await compile('main.js', source)).verdicts).toEqual(['removed'])
})

test('so does a failure in the source map', async () => {
  vi.spyOn(MagicString.prototype, 'generateMap').mockImplementation(fail)
  await expectFailure(openFiles({}).compile('main.js', main, { needsMap: true }))
})

test('so does a failure in the map of an earlier tool', async () => {
  await expectFailure(openFiles({}).compile('main.js', main, { originalPosition: fail }))
})
