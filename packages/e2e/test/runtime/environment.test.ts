import { format } from 'node:util'
import { createContext, runInContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { bundle } from './bundle.js'

// The development check is left in, as it is for a page that loads the package without a bundler.
const runtime = bundle(`export * from 'logshake'`, {
  format: 'iife',
  globalName: 'logshake',
  platform: 'neutral',
  define: {},
})

/** A fresh realm that has a console and whatever `setup` gives it. */
function realm(setup = '') {
  const lines: string[] = []
  const print = (...args: unknown[]) => lines.push(format(...args))
  const context = createContext({ console: { error: print, warn: print, info: print, debug: print } })
  const evaluate = (code: string) => runInContext(code, context)
  evaluate(`const forbid = (object, key) => Object.defineProperty(object, key, { get() { throw Error('no') } })`)
  evaluate(setup)
  evaluate(runtime)
  return { lines, evaluate }
}

const program = `var log = logshake.createLogger(); log.info('info'); log.debug('debug')`
const stored = `var localStorage = { LOGSHAKE: 'debug' };`

test.each([
  ['neither source', '', ['info']],
  ['the variable', `var process = { env: { LOGSHAKE: 'debug' } }`, ['info', 'debug']],
  ['localStorage', stored, ['info', 'debug']],
  ['both, of which the variable wins', `${stored} var process = { env: { LOGSHAKE: 'warn' } }`, []],
  ["localStorage and a bundler's stand-in for process", `${stored} var process = { env: {} }`, ['info', 'debug']],
  ['a process without env', `${stored} var process = {}`, ['info', 'debug']],
  ['a forbidden process', `${stored} forbid(globalThis, 'process')`, ['info', 'debug']],
  ['a forbidden env', `var process = {}; forbid(process, 'env')`, ['info']],
  ['a forbidden localStorage', `forbid(globalThis, 'localStorage')`, ['info']],
  ['a null localStorage', `var localStorage = null`, ['info']],
  ['Node 25, where reading localStorage warns', `${stored} var process = { env: {}, version: 'v25.1.0' }`, ['info']],
])('the first filter with %s', (_, setup, expected) => {
  const { lines, evaluate } = realm(setup)
  evaluate(program)
  expect(lines).toEqual(expected)
})

test('each bad directive from the environment warns once, and the good ones apply', () => {
  const { lines, evaluate } = realm(`var process = { env: { LOGSHAKE: 'loud,debug,app=' } }`)
  evaluate(`${program}; log.child('a').toggle('+net'); logshake.createLogger('b')`)
  expect(lines).toEqual([
    expect.stringMatching(/^logshake: bad filter loud\. In LOGSHAKE/),
    expect.stringMatching(/^logshake: bad filter app=\. /),
    'info',
    'debug',
  ])
})

test("configure replaces the environment's filter until it is undone, also before there is a logger", () => {
  const { lines, evaluate } = realm(stored)
  evaluate(`var undo = logshake.configure({ filter: '-info' }); ${program}`)
  expect(lines).toEqual([])
  evaluate(`undo(); log.debug('debug')`)
  expect(lines).toEqual(['debug'])
})

test('the variable may be set between the import and the first logger, as dotenv does', () => {
  const { lines, evaluate } = realm(`var process = { env: {} }`)
  evaluate(`process.env.LOGSHAKE = 'debug'; ${program}`)
  expect(lines).toEqual(['info', 'debug'])
})

test('a call returns in a realm without a console', () => {
  const { evaluate } = realm('delete globalThis.console')
  expect(evaluate(`${program}; typeof console`)).toBe('undefined')
})

describe('two copies', () => {
  function twoCopies() {
    const both = realm()
    both.evaluate(`var first = logshake, early = first.createLogger('first'); ${runtime}; var second = logshake`)
    expect(both.evaluate('first.createLogger === second.createLogger')).toBe(false)
    return both
  }

  test('share the filter and the sink', () => {
    const { lines, evaluate } = twoCopies()
    evaluate(`
      first.configure({ sink: record => console.info('sink', record.name) })
      second.configure({ filter: 'debug' })
      early.debug()
      second.createLogger('second').debug()
    `)
    expect(lines).toEqual(['sink first', 'sink second'])
  })

  test("flush each other's sinks", async () => {
    const { lines, evaluate } = twoCopies()
    await evaluate(`
      const sink = Object.assign(() => {}, { flush: () => console.info('flushed') })
      first.createLogger('first', { sink }).info()
      second.flush()
    `)
    expect(lines).toEqual(['flushed'])
  })

  test('do not recurse through a sink that logs with both', () => {
    const { lines, evaluate } = twoCopies()
    evaluate(`
      const late = second.createLogger('second')
      first.configure({ sink: record => { console.info(record.name); early.info(); late.info() } })
      early.info()
    `)
    expect(lines).toEqual(['first', 'second'])
  })
})
