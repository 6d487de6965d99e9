// What log-lazy 1.0.4 cannot be a reference for: its faults, and the processors of its next version.
import { makeLog, postprocessors, preprocessors } from '../src/log-lazy/index.js'
import { describe, expect, test, vi } from 'vitest'

function open(options: Parameters<typeof makeLog>[0]) {
  const lines: unknown[][] = []
  const print = (...args: unknown[]) => void lines.push(args)
  return { lines, log: makeLog({ log: { error: print, warn: print, info: print, debug: print }, ...options }) }
}

test.each(['errors', 'production'])("a preset, %s, that equals one level's bit does not silence it", name => {
  const { log, lines } = open({ presets: { [name]: 2 }, level: name })
  log.error('heard')
  log.warn('off')
  expect([lines, log.levelNames[2]]).toEqual([[['heard']], 'error'])
})

test('a preset named after a level can be chosen, but does not redefine the method', () => {
  const { log, lines } = open({ presets: { debug: 6, info: 2 }, level: 'debug' })
  for (const method of [log, log.info, log.debug]) method('off')
  log.warn('heard')
  expect(lines).toEqual([['heard']])
  expect([log.level, log.shouldLog('debug'), log.getEnabledLevels()]).toEqual([6, false, ['error', 'warn']])
})

test.each([
  [null, 'null'],
  [undefined, 'undefined'],
  [{ message: Symbol() }, 'unknown'],
])('a thunk that throws %o does not escape', (thrown, text) => {
  const { log, lines } = open({})
  log(() => {
    throw thrown
  })
  expect(lines).toEqual([[`[Error evaluating log argument function: ${text}]`]])
})

test('an inherited name is an unknown level', () => {
  expect(makeLog({ level: 'constructor' }).level).toBe(8)
})

describe('preprocessors', () => {
  test('run in order, only for a call that writes, and see thunks uncalled', () => {
    const thunk = vi.fn(() => 'lazy')
    const first = vi.fn(({ args }) => [...args, () => 'added'])
    const { log, lines } = open({ preprocessors: [first, ({ args }) => args.slice(1)] })
    log.debug('off')
    log(thunk, 1)
    expect(first.mock.calls).toEqual([[{ args: [thunk, 1], level: 8, levelName: 'info' }]])
    expect(lines).toEqual([[1, 'added']])
    expect(thunk).not.toHaveBeenCalled()
  })

  test.each([
    [preprocessors.addContext({ context: { id: 1 } }), ['a', 'b', { id: 1 }]],
    [preprocessors.addContext({ context: 'c', position: 'start' }), ['c', 'a', 'b']],
    [preprocessors.filter({ predicate: ({ arg }) => arg !== 'a' }), ['b']],
    [preprocessors.filter(), ['a', 'b']],
    [preprocessors.map({ transform: call => Object.values(call).join() }), ['a,0,a,b,8,info', 'b,1,a,b,8,info']],
    [preprocessors.map(), ['a', 'b']],
  ])('built-in %# gives its arguments', (preprocessor, expected) => {
    const { log, lines } = open({ preprocessors: [preprocessor] })
    log('a', 'b')
    expect(lines).toEqual([expected])
  })
})

describe('postprocessors', () => {
  test('get the arguments joined by spaces, objects as JSON, whatever they are', () => {
    const { log, lines } = open({ postprocessors: [({ message }) => message] })
    const [cycle, bare] = [{}, Object.create(null)] as any[]
    cycle.self = cycle
    bare.self = bare
    log('a', () => ({ b: [1] }), null, undefined, 2n, Symbol('s'), cycle, bare)
    expect(lines).toEqual([['a {"b":[1]} null undefined 2 Symbol(s) [object Object] [object]']])
  })

  test('leave the arguments apart if there are none', () => {
    const { log, lines } = open({ postprocessors: [], preprocessors: [] })
    log('a', { b: 1 })
    expect(lines).toEqual([['a', { b: 1 }]])
  })

  const date = new Date('2026-01-02T03:04:05.006Z')
  test.each([
    [[postprocessors.timestamp({ now: () => date })], '[2026-01-02T03:04:05.006Z] hi'],
    [[postprocessors.timestamp({ format: 'ms', now: 5 })], '[5] hi'],
    [[postprocessors.timestamp({ format: 'time', now: date })], `[${date.toLocaleTimeString()}] hi`],
    [[postprocessors.timestamp({ format: 'locale', now: date })], `[${date.toLocaleString()}] hi`],
    [[postprocessors.timestamp()], expect.stringMatching(/^\[\d{4}-.*Z\] hi$/)],
    [[postprocessors.level({ transform: name => name[0]! })], '[i] hi'],
    [[postprocessors.pid()], `[PID:${process.pid}] hi`],
    [[postprocessors.pid({ label: 'worker', getPid: () => 3 })], '[worker:3] hi'],
    [
      [postprocessors.level(), postprocessors.prefix({ text: '>' }), postprocessors.suffix({ text: '<' })],
      '> [INFO] hi <',
    ],
  ])('built-ins %# give their line', (chosen, expected) => {
    const { log, lines } = open({ postprocessors: chosen })
    log('hi')
    expect(lines).toEqual([[expected]])
  })
})
