import { configure, createLogger, defineLabels } from '../src/index.js'
import { describe, expect, test } from 'vitest'
import { configureForTest, levelsOn, record } from './recording.js'

const L = defineLabels(['net', 'db', 'Slow Path'])
const labelsOn = (log: any) => Object.keys(L).filter(name => log.enabled((L as any)[name]))

test.each([
  ['', 15, []],
  [' , ,', 15, []],
  ['warn', 7, []],
  ['none', 0, []],
  ['all', 255, []],
  ['production', 7, []],
  ['development', 31, []],
  ['18', 18, []],
  ['0x40', 64, []],
  ['trace,error', 3, []],
  ['+trace', 79, []],
  ['-info', 7, []],
  ['+trace,warn', 7, []],
  ['all,-production', 248, []],
  ['+net', 15, ['net']],
  ['+net,none', 0, ['net']],
  ['+net,+db,-net', 15, ['db']],
  ['+*,-db', 15, ['net', 'Slow Path']],
  ['+*,-*', 15, []],
  ['+unknown,+constructor,-__proto__', 15, []],
  [' De Bug ,\t+ NET\n,+slowpath', 31, ['net', 'Slow Path']],
])('%j gives the levels %i and the labels %j, from configure and from toggle', (filter, levels, labels) => {
  const toggled = createLogger('app', { labels: L })
  toggled.toggle(filter)
  expect([levelsOn(toggled), labelsOn(toggled)]).toEqual([levels, labels])
  record(filter)
  const configured = createLogger('app', { labels: L })
  expect([levelsOn(configured), labelsOn(configured)]).toEqual([levels, labels])
})

test.each([
  ['shop', ['shop', 'shop:db', 'Shop:DB:sql', 'shop:dbx']],
  ['shop:db', ['shop:db', 'Shop:DB:sql']],
  ['shop:*', ['shop:db', 'Shop:DB:sql', 'shop:dbx']],
  ['*:db', ['shop:db', 'Shop:DB:sql']],
  ['shop*r', ['shopper']],
  ['db', []],
  ['@a/b.c', ['@a/b.c']],
  ['c++ (x)', ['c++ (x)']],
  ['é', ['É']],
  ['[', []],
])('the pattern %s fits %j', (pattern, fitting) => {
  record(`none,${pattern}=info,${pattern}=+net`)
  const names = ['', 'shop', 'shop:db', 'Shop:DB:sql', 'shop:dbx', 'shopper', '@a/b.c', '@a/bxc', 'c++ (x)', 'É']
  expect(names.filter(name => createLogger(name).enabled('info'))).toEqual(fitting)
  expect(names.filter(name => createLogger(name, { labels: L }).enabled(L.net))).toEqual(fitting)
})

test.each(['loud', 'net', '+', 'shop=', 'shop=+', '=debug', 'a=b=debug', 'constructor', '__proto__', 'warn;debug'])(
  '%j throws from code, names the directive and the fix, and changes nothing',
  bad => {
    const records = record('warn')
    const log = createLogger('shop')
    for (const attempt of [() => configure({ filter: `all,${bad}`, sink() {} }), () => log.toggle(`all,${bad}`)]) {
      expect(attempt).toThrow(`logshake: bad filter ${bad}. In LOGSHAKE`)
    }
    log.warn()
    expect([levelsOn(log), records.length]).toEqual([7, 1])
  },
)

test('what is not a filter or a sink throws', () => {
  expect(() => configure({ filter: ['debug'] as any })).toThrow('Pass a string')
  expect(() => configure({ sink: console as any })).toThrow('Pass a function')
  expect(() => createLogger().toggle(undefined as any)).toThrow('bad filter undefined')
  expect(() => createLogger().toggle({ net: true } as any)).toThrow('bad filter')
})

describe('configure', () => {
  test('reaches loggers that exist, replaces the last filter, and is undone once', () => {
    const log = createLogger('app')
    const family = () => [log, child, named].map(levelsOn)
    const [child, named] = [log.child({ id: 1 }), log.child('db')]
    const undoFirst = configure({ filter: '+trace' })
    const undoSecond = configure({ filter: 'app:db=-info' })
    expect(family()).toEqual([15, 15, 7])
    undoSecond()
    expect(family()).toEqual([79, 79, 79])
    undoFirst()
    undoSecond()
    expect(family()).toEqual([15, 15, 15])
  })

  test('leaves alone what it is not given, also when it is undone', () => {
    const records = record('warn')
    const undo = configure({ sink() {} })
    configureForTest({ filter: 'debug' })
    undo()
    configure({})()
    createLogger().debug()
    expect(records).toHaveLength(1)
  })

  test('wakes a library that is silent by default', () => {
    const records = record()
    const library = createLogger('parser', { level: 'none' })
    library.error('unheard')
    configureForTest({ filter: 'parser=debug' })
    library.debug('heard')
    expect(records).toMatchObject([{ args: ['heard'] }])
  })
})

describe('toggle', () => {
  test("wins over a later configure, and a child's wins over its parent's later one", () => {
    const log = createLogger('app')
    const child = log.child({})
    child.toggle('error')
    log.toggle('debug')
    configureForTest({ filter: 'all' })
    expect([log, child].map(levelsOn)).toEqual([31, 3])
  })

  test('reaches older descendants, but neither the parent nor a sibling', () => {
    const log = createLogger('app')
    const [child, sibling] = [log.child({}), log.child({})]
    const descendants = [child.child({}), child.child('a'), child.child({}).child({})]
    child.toggle('trace')
    expect([child, ...descendants].map(levelsOn)).toEqual([127, 127, 127, 127])
    expect([log, sibling].map(levelsOn)).toEqual([15, 15])
  })

  test('adds up, and a repeated one counts as the latest', () => {
    const log = createLogger('app', { labels: L })
    for (const filter of ['+net', '+db', '-net', '+net']) log.toggle(filter)
    expect(labelsOn(log)).toEqual(['net', 'db'])
  })
})
