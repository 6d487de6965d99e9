// Published bundles hold code that uses these members. A test here may be added to, but not changed.
import { createLogger } from '../src/index.js'
import { expect, onTestFinished, test, vi } from 'vitest'
import { state } from '../src/state.js'
import { configureForTest, levelNames, levelsOn, record, spyOnConsole } from './recording.js'

const create = createLogger as (...args: unknown[]) => any
const labels = { net: 1, db: 2 }

test('$on has the masks of the filter', () => {
  const log = create('app', { labels })
  configureForTest({ filter: 'debug,+db' })
  for (const { $on } of [log, log.child({}), log.child('a')]) expect([$on.levels, $on.labels]).toEqual([31, 2])
})

test('$write writes without a test, and calls thunks unless they are resolved', () => {
  const records = record('none')
  const log = create('app', { labels })
  const thunk = () => 'called'
  const site = { file: 'src/a.ts', line: 1, column: 2 }
  expect(log.$write('trace', [thunk])).toBeUndefined()
  log.$write('debug', [thunk], 2, 1, { site })
  expect(records).toMatchObject([
    { level: 'trace', labels: [], args: ['called'] },
    { level: 'debug', labels: ['db'], args: [thunk], site },
  ])
})

test('$write hands the console call to a relay, which no sink sees', () => {
  const calls = spyOnConsole('warn')
  const [relay, sink] = [vi.fn(), vi.fn()]
  create('app').$write('warn', ['low'], 0, 1, undefined, relay)
  create('app', { sink }).$write('warn', ['low'], 0, 1, undefined, relay)
  expect(relay.mock.calls).toEqual([[console.warn, ['[%s] low', 'app']]])
  expect([calls.length, sink.mock.calls[0]!.length]).toEqual([0, 1])
})

test('$value resolves a thunk', () => {
  const args = [1, () => 2, () => JSON.parse('')]
  expect(args.map(create().$value)).toEqual([1, 2, expect.any(SyntaxError)])
})

test('$logger leads from a detached method to its logger', () => {
  const log = create('app')
  for (const owner of [log, log.child({}), log.child('a')]) {
    for (const method of [...levelNames, 'at']) expect(owner[method].$logger).toBe(owner)
  }
})

test('fixed toggles bind the methods and `enabled`, also of children, but not $on', () => {
  const records = record('debug,+net')
  const log = create('app', { labels }, undefined, ([levels]: number[]) => [(levels! & ~16) | 64, 2])
  for (const owner of [log, log.child({}), log.child('a')]) {
    owner.debug('removed')
    owner.at(labels.net, 'removed')
    owner.trace('level')
    owner.at(labels.db, 'label')
    expect(records.splice(0).flatMap(({ args }) => args)).toEqual(['level', 'label'])
    expect([levelsOn(owner), owner.$on.levels, owner.$on.labels]).toEqual([79, 31, 1])
  }
})

test('fixed toggles learn what a filter asked for, as soon as it does, and can warn once', () => {
  const warnings = spyOnConsole('warn')
  const fixed = vi.fn((on, asked, _name, _labels, warnOnce) => {
    if (asked[1] & 1) warnOnce('net was removed', 'net')
    return on
  })
  const log = create('app', { labels }, undefined, fixed)
  expect(fixed).toHaveBeenLastCalledWith([15, 0], [0, 0], 'app', labels, expect.any(Function))
  log.toggle('+trace,+net')
  expect(warnings).toEqual([['net was removed']])
  log.child('db')
  expect(fixed).toHaveBeenLastCalledWith([79, 1], [64, 1], 'app:db', labels, expect.any(Function))
  expect(warnings).toHaveLength(1)
})

test("a capture takes records in place of a logger's own sink", () => {
  const [capture, sink] = [vi.fn(), vi.fn()]
  state.capture = capture
  onTestFinished(() => void (state.capture = undefined))
  create('app', { sink }).info()
  expect([capture.mock.calls.length, sink.mock.calls.length]).toEqual([1, 0])
})
