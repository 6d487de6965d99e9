import { createLogger, type LogRecord } from '../src/index.js'
import { describe, expect, test, vi } from 'vitest'
import { levelNames, levelsOn, record, spyOnConsole } from './recording.js'

describe('a logger', () => {
  test('writes a record with exactly the documented keys', () => {
    const records = record()
    const before = Date.now()
    createLogger('shop', { fields: { region: 'eu' } }).warn('low', 3)
    const { time, ...rest } = records[0]!
    expect(rest).toStrictEqual({ name: 'shop', level: 'warn', labels: [], args: ['low', 3], fields: { region: 'eu' } })
    expect(time).toBeGreaterThanOrEqual(before)
    expect(time).toBeLessThanOrEqual(Date.now())
  })

  test.each(levelNames)('%s writes under its own bit only, detached, and returns nothing', level => {
    const records = record(String(1 << levelNames.indexOf(level)))
    const log = createLogger()
    for (const name of levelNames) expect((0, log[name])(name)).toBeUndefined()
    expect(records).toMatchObject([{ name: '', level, args: [level] }])
  })

  test('`at` and `raw` work detached, and `raw` writes at info under any filter', () => {
    const records = record('none,+net')
    const { at, raw } = createLogger('app', { labels: { net: 1 } })
    expect([at(1, 'at'), raw(() => 'raw')]).toEqual([undefined, undefined])
    expect(records).toMatchObject([
      { level: 'debug', args: ['at'] },
      { level: 'info', args: ['raw'] },
    ])
  })

  test.each([
    [undefined, 15],
    ['fatal', 1],
    ['warn', 7],
    [' WARN ', 7],
    ['silly', 255],
    ['none', 0],
    ['production', 7],
    ['development', 31],
    ['all', 255],
    [0, 0],
    [16, 16],
  ])('with level %j has the mask %i', (level: any, mask) => {
    expect(levelsOn(createLogger('app', { level }))).toBe(mask)
  })

  test.each(['loud', 'toString', '__proto__', -1, NaN])('with the bad level %s warns once and is at info', level => {
    const warnings = spyOnConsole('warn')
    const log = createLogger('app', { level: level as any })
    log.child('db').toggle('+net')
    createLogger('other', { level: level as any })
    expect(levelsOn(log)).toBe(15)
    expect(warnings).toEqual([[expect.stringContaining(`bad filter ${String(level).toLowerCase()}`)]])
  })

  test('can be made by `map`', () => {
    const records = record()
    for (const log of ['a', 'b'].map(createLogger as any) as any[]) log.info()
    expect(records.map(({ name }) => name)).toEqual(['a', 'b'])
  })

  test('with misplaced options warns, and its calls still do not throw', () => {
    const warnings = spyOnConsole('warn')
    const records = record('other=debug')
    createLogger({ level: 'debug' } as any).info()
    createLogger('app', { labels: ['net'] as any }).info()
    createLogger('app', { labels: null as any, fields: null as any }).info()
    expect(warnings).toEqual([[expect.stringContaining('bad name')], [expect.stringContaining('bad labels')]])
    expect(records.map(({ fields }) => fields)).toEqual([{}, {}, {}])
  })

  test.each(['loud', 'constructor', undefined, null, NaN, {}])('has %s off', (what: any) => {
    record('all,+*')
    expect(createLogger('app', { labels: { net: 1 } }).enabled(what)).toBe(false)
  })
})

describe('a thunk', () => {
  test('is not called while its call is off', () => {
    const thunk = vi.fn()
    const log = createLogger('app', { labels: { net: 1 } })
    log.debug(thunk)
    log.at(1, thunk)
    expect(thunk).not.toHaveBeenCalled()
  })

  test('is called once, with nothing, after the other arguments and before the sink', () => {
    const steps: unknown[] = []
    const log = createLogger('app', { sink: () => steps.push('sink') })
    log.info(
      (...args: unknown[]) => steps.push(['first', ...args]),
      steps.push('eager'),
      () => steps.push('second'),
    )
    expect(steps).toEqual(['eager', ['first'], 'second', 'sink'])
  })

  test('gives one argument: an array is not spread and a function is not called', () => {
    const records = record()
    const inner = vi.fn()
    createLogger().info(
      () => [1, 2],
      () => inner,
      () => {},
    )
    expect(records[0]!.args).toStrictEqual([[1, 2], inner, undefined])
    expect(inner).not.toHaveBeenCalled()
  })

  test.each([new Error('no'), null, undefined, 'text'])('that throws %s gives what it threw', thrown => {
    const records = record()
    createLogger().info(() => {
      throw thrown
    }, 'next')
    expect(records[0]!.args).toStrictEqual([thrown, 'next'])
  })

  test('may log', () => {
    const records = record()
    const log = createLogger()
    log.info(() => log.warn('inner'))
    expect(records.map(({ level }) => level)).toEqual(['warn', 'info'])
  })
})

test('odd arguments reach the sink untouched', () => {
  const records = record()
  const revoked = Proxy.revocable({}, {})
  revoked.revoke()
  const odd = [revoked.proxy, Symbol('s'), 1n, Object.create(null), null, undefined, -0, Promise.resolve()]
  createLogger('app').info(...odd, class {})
  expect(odd.map((value, index) => Object.is(value, records[0]!.args[index]))).toEqual(odd.map(() => true))
  expect(records[0]!.args.at(-1)).toBeInstanceOf(TypeError)
})

describe('a child', () => {
  test('joins names and merges fields, the later ones winning', () => {
    const records = record()
    const log = createLogger('shop', { fields: { a: 1, b: 1 } })
    log.child('db', { b: 2 }).child({ c: 3 }).child('sql').info()
    log.child().info()
    log.child(undefined, { c: 4 }).info()
    createLogger().child('db').info()
    expect(records.map(({ name, fields }) => [name, fields])).toEqual([
      ['shop:db:sql', { a: 1, b: 2, c: 3 }],
      ['shop', { a: 1, b: 1 }],
      ['shop', { a: 1, b: 1, c: 4 }],
      ['db', {}],
    ])
  })

  test('keeps the fields that it was given, as they were then', () => {
    const records = record()
    const fields = { id: 1 }
    const loggers = [createLogger('app', { fields }), createLogger().child(fields)]
    fields.id = 2
    for (const log of loggers) log.info()
    expect(records.map(written => written.fields)).toEqual([{ id: 1 }, { id: 1 }])
  })

  test("has its parent's level, labels and sink", () => {
    const records: LogRecord[] = []
    const child = createLogger('app', { level: 'error', labels: { net: 1 }, sink: r => records.push(r) }).child('a')
    child.toggle('+net')
    child.at(1)
    expect(levelsOn(child)).toBe(3)
    expect(records).toMatchObject([{ name: 'app:a', labels: ['net'] }])
  })
})
