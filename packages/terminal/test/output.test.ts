import { createLogger, flush } from '@logshake/runtime'
import { failingStream } from '@logshake/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { openTerminal } from './open-terminal.js'

describe('say', () => {
  test.each([-1, 0, 1, 2, 3, 4, 5])('at verbosity %d writes, and calls thunks, up to that', verbosity => {
    const { say, said, settings, log, logs } = openTerminal()
    const called: number[] = []
    settings.verbosity = verbosity
    for (const needed of [0, 1, 2, 3, 4, 5] as const) say(needed, () => (called.push(needed), needed))
    log.warn('still here')
    expect(called).toEqual([0, 1, 2, 3, 4, 5].slice(0, verbosity + 1))
    expect(said()).toEqual(called.map(String))
    expect(logs()).toEqual(['W: still here'])
  })

  test('formats as the console does, and survives a thunk that throws', () => {
    const { say, said } = openTerminal()
    say(0, '%s has %d%%', 'Ann', () => 5, { a: [1] }, 2n)
    say(0)
    say(0, 'two\nlines')
    say(0, () => {
      throw 'broken'
    })
    expect(said()).toEqual(['Ann has 5% { a: [ 1 ] } 2n', '', 'two', 'lines', 'broken'])
  })

  test('without a good verbosity warns once and loses nothing', () => {
    const { say, said, logs, settings } = openTerminal()
    const loose = say as (...args: unknown[]) => void
    loose('hello %s', 'you')
    loose(9, 'hidden')
    settings.verbosity = 5
    loose(9, 'shown')
    expect(said()).toEqual(['hello you', 'shown'])
    expect(logs()).toEqual([expect.stringContaining('say() takes a verbosity from 0 to 5 first')])
  })

  test.each([
    [['\x1b[32m%s\x1b[39m', 'ok'], '1', '\x1b[32mok\x1b[39m\x1b[0m'],
    [['\x1b[32m%s\x1b[39m', 'ok'], '0', 'ok'],
    [['file %s', '\x1b[31mred'], '1', 'file \\u001b[31mred'],
    [['\x1b[1m\x1b[2J\x1b[8m\rx'], '1', '\x1b[1m\\u001b[2J\\u001b[8m\\rx\x1b[0m'],
  ])('lets only styles in the format through: %j with FORCE_COLOR=%s', (args, FORCE_COLOR, expected) => {
    const { say, said } = openTerminal({ env: { FORCE_COLOR } })
    say(0, ...args)
    expect(said()).toEqual([expected])
  })

  test.each([true, false])('reports a failing stream once (throws: %s)', async throws => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const stdout = failingStream({ afterBytes: 6, throws })
    const { say } = openTerminal({ stdout })
    for (const word of ['one', 'two', 'three']) say(0, word)
    await flush()
    expect(stdout.text).toBe('one\ntw')
    expect(warn).toHaveBeenCalledOnce()
  })

  test('is waited for by flush', async () => {
    let written = ''
    const write = text => new Promise(resolve => setImmediate(() => resolve((written += text))))
    openTerminal({ stdout: { write } }).say(0, 'late')
    await flush()
    expect(written).toBe('late\n')
  })
})

describe('log', () => {
  test.each([
    [[], 'F: E: W: I: D: V: T: S:'],
    [['--long-labels'], 'FATAL: ERROR: WARN: INFO: DEBUG: VERBOSE: TRACE: SILLY:'],
  ])('labels its lines, with the flags %j', (flags, expected) => {
    const { log, logs, said, absorbArgs } = openTerminal()
    absorbArgs(['--log=all', ...flags])
    for (const level of ['fatal', 'error', 'warn', 'info', 'debug', 'verbose', 'trace', 'silly']) log[level]()
    expect(logs().join(' ')).toBe(expected)
    expect(said()).toEqual([])
  })

  test('shows names and fields, and lends its sink to other loggers', () => {
    const { log, logs, sink } = openTerminal({ name: 'app' })
    log.child('db', { id: 7 }).error('lost %d rows', 2)
    createLogger('library', { sink }).info('a\nE: forged')
    expect(logs()).toEqual(['E: [app:db] lost 2 rows id=7', 'I: [library] a', '  | E: forged'])
  })
})

test.each([
  [undefined, '1234567.0625 and 1234 of 12345678901234567890123n, 2026'],
  ['en', '1,234,567.0625 and 1,234 of 12,345,678,901,234,567,890,123, 2026'],
  ['de', '1.234.567,0625 and 1.234 of 12.345.678.901.234.567.890.123, 2026'],
])('numbers in the language %s keep every digit', (language, expected) => {
  const { say, said, log, logs, settings } = openTerminal()
  const args = ['%f and %i of %d,', 1234567.0625, 1234.9, 12345678901234567890123n, '2026']
  settings.language = language
  say(0, ...args)
  log.info(...args)
  expect([...said(), ...logs()]).toEqual([expected, 'I: ' + expected])
})
