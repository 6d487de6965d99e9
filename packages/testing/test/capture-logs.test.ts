import { configure, createLogger, defineLabels } from '@logshake/runtime'
import { captureLogs, matchers } from '../src/index.js'
import { describe, expect, onTestFinished, test } from 'vitest'

expect.extend(matchers)
const L = defineLabels(['net'])
const log = createLogger('shop', { labels: L })

test('takes the records of every logger in place of their sinks, until it is restored', () => {
  const seen: unknown[] = []
  const sink = record => seen.push(...record.args)
  onTestFinished(configure({ sink }))
  const logs = captureLogs()
  log.child({ id: 7 }).warn('%d left', () => 3)
  createLogger('', { sink }).info('own sink')
  log.debug('off')
  logs.restore()
  log.info('after')
  expect(logs).toHaveLines(['WARN  [shop] 3 left id=7', 'INFO  own sink'])
  expect(logs.records).toMatchObject([{ level: 'warn', args: ['%d left', 3], fields: { id: 7 } }, { name: '' }])
  expect(seen).toEqual(['after'])
})

test('a filter lasts as long as the capture', () => {
  const logs = captureLogs({ filter: 'none,+net' })
  log.at(L.net, 'ping')
  log.error('off')
  logs.restore()
  expect(logs).toHaveLines(['DEBUG [shop] #net ping'])
  expect([log.enabled('error'), log.enabled(L.net)]).toEqual([true, false])
})

test('a line shows an object as it was when it was logged', () => {
  const logs = captureLogs({ format: { level: false, name: false } })
  const cart = [1]
  log.info(cart)
  cart.push(2)
  expect(logs).toHaveLines(['[ 1 ]'])
})

test('stack frames are left out, unless asked for', () => {
  const logs = captureLogs()
  const error = Object.assign(new Error('outer', { cause: new RangeError('inner') }), { code: 7 })
  log.child({ id: 1 }).error('failed', error)
  expect(logs).toHaveLines([/^ERROR \[shop\] failed Error: outer \{ .*RangeError: inner.* \} id=1$/])
  const withStacks = captureLogs({ stacks: true })
  log.error(error)
  expect(withStacks).toHaveLine(/at .*capture-logs\.test\.ts/)
})

test('substitutions replace every occurrence, in order', () => {
  const logs = captureLogs({ format: record => String(record.args[0]), substitute: [[/\d+ (ms)/, 'N $1']] })
  log.info('12 ms and 7 ms in a.b or a.b, not axb')
  expect(logs.substitute('a.b', 'FILE')).toHaveLines(['N ms and N ms in FILE or FILE, not axb'])
  expect(logs.text).toContain('12 ms')
})

test('clear forgets lines and records', () => {
  const logs = captureLogs()
  log.info('setting up')
  logs.clear()
  expect([logs.lines, logs.records]).toEqual([[], []])
})

test('the newest capture gets the records, and captures may end in any order', () => {
  const [first, second, third] = [captureLogs(), captureLogs(), captureLogs()]
  log.info('c')
  second.restore()
  log.info('c')
  third.restore()
  log.info('a')
  expect([first, second, third].map(logs => logs.records.map(record => record.args[0]))).toEqual([
    ['a'],
    [],
    ['c', 'c'],
  ])
})

describe('a capture that is never checked', () => {
  test('throws from finish, with what it holds and where it was made', () => {
    const logs = captureLogs()
    log.info('unseen')
    expect(logs.finish).toThrow(
      expect.objectContaining({
        message: expect.stringMatching(/logs was never checked.*\n  \| INFO  \[shop\] unseen$/),
        stack: expect.stringMatching(/unseen\n +at .*capture-logs\.test\.ts/),
      }),
    )
  })

  test('throws even if it is empty', () => {
    expect(() => captureLogs()[Symbol.dispose]()).toThrow('never checked')
  })
})

test.each([
  [{ filter: 'lod' }, 'bad filter'],
  [{ fitler: 'all' }, 'captureLogs() has no option "fitler". Its options are { filter, format,'],
  [{ substitute: [/a/, 'b'] }, 'bad substitution'],
  ['all', 'captureLogs() was given a string'],
])('%j is refused, and nothing is captured', (options, message) => {
  const seen: unknown[] = []
  expect(() => captureLogs(options as any)).toThrow(message)
  createLogger('', { sink: record => seen.push(record) }).info()
  expect(seen).toHaveLength(1)
})
