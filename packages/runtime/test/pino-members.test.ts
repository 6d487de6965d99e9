import { describe, expect, test } from 'vitest'
import * as forBrowsers from '../src/browser.js'
import * as forServers from '../src/index.js'
import { levelNames, record, spyOnConsole } from './recording.js'

const { createLogger, levelOf } = forServers

test('the entry for browsers has every export', () => {
  expect(Object.keys(forBrowsers).sort()).toEqual(Object.keys(forServers).sort())
})

describe.each([
  ['servers', forServers],
  ['browsers', forBrowsers],
])('on %s', (_, { createLogger }) => {
  test.each(levelNames)('with the filter %s, the methods, `log` and `levelOf` agree', filter => {
    const records = record(filter)
    const log = createLogger()
    for (const level of levelNames) {
      log[level](() => level)
      log.log(level, () => level)
    }
    const on = levelNames.slice(0, levelNames.indexOf(filter) + 1)
    expect(records.map(({ level, args }) => [level, ...args])).toEqual(
      on.flatMap(level => [
        [level, level],
        [level, level],
      ]),
    )
    expect(levelOf(log)).toBe(filter)
  })

  test('`log` with what is no level writes nothing and does not throw', () => {
    const records = record('all')
    spyOnConsole('warn')
    for (const level of ['all', 'toggle', '__proto__', undefined, Symbol()]) createLogger().log(level, 'text')
    expect(records).toEqual([])
  })
})

test('in browsers, `level` says what to use', () => {
  const warnings = spyOnConsole('warn')
  forBrowsers.createLogger().level = 'debug'
  expect(warnings).toEqual([[expect.stringContaining('levelOf(log)')]])
})

test('`level` follows the filter, and setting it reaches children but not the parent', () => {
  record('warn')
  const root = createLogger('app')
  const request = root.child({ id: 1 })
  const loggers = [root, request, request.child('db'), request.child({})]
  request.level = 'debug'
  expect(loggers.map(log => log.level)).toEqual(['warn', 'debug', 'debug', 'debug'])
  request.level = 'silent'
  expect([request.level, levelOf(request)]).toEqual(['silent', 'none'])
  expect(() => (request.level = 'loud')).toThrow('bad level loud')
})

test.each([
  [{ user: 1 }, { user: 1 }, 'info'],
  [{ level: 3 }, { level: 3 }, 'info'],
  [{ level: 'gold', serializers: ['json'] }, { level: 'gold', serializers: ['json'] }, 'info'],
  [{ level: 'debug', user: 1 }, { user: 1 }, 'debug'],
  [{ level: '' }, {}, 'info'],
  [{ serializers: {}, genReqId: undefined }, {}, 'info'],
])('child({}, %j) has the fields %j and the level %s', (second, fields, level) => {
  const records = record()
  const child = createLogger().child({}, second)
  child.info()
  child.silent('nothing')
  expect([records.map(written => written.fields), child.level]).toEqual([[fields], level])
})

test('serializers are inherited, apply to fields, thunks and errors, and show nothing when they fail', () => {
  const records = record()
  const warnings = spyOnConsole('warn')
  const serializers = { user: user => user.name, err: error => error.name }
  const log = createLogger()
    .child({}, { serializers })
    .child('db', { user: { name: 'a', password: 'x' } })
  const given = { user: { name: 'b' }, more: 1 }
  log.info(() => given, 'one')
  log.error(new TypeError('two'))
  log.child({}, { serializers: { user: user => user.missing.name } }).info(given)
  expect(records.map(({ fields, args }) => [fields.user, ...args])).toEqual([
    ['a', { user: 'b', more: 1 }, 'one'],
    ['a', { err: 'TypeError' }, 'two'],
    ['a', { user: '[serializer failed]', more: 1 }],
  ])
  expect([given.user, warnings.length]).toEqual([{ name: 'b' }, 1])
})

test.each([
  [['user.token', 'list[*].token', 'err.token', 'map["x.y"]'], '[Redacted]'],
  [{ paths: ['*.token', 'list.*.token', 'map.*'], censor: (_, path) => path.length > 1 }, true],
  [{ paths: ['*.token', 'list[0].token', 'map.*'], remove: true }, undefined],
])('the option `redact` is inherited, and leaves the originals: %j', (redact, token) => {
  const records = record()
  const given = Object.freeze({ user: { token: 1, id: 2 }, list: [{ token: 1 }], map: new Map([['x.y', 1]]) })
  const error = Object.assign(new TypeError('no'), { token: 1 })
  createLogger().child({}, { redact }).child('db', given).info(given, error)
  const [{ fields, args }] = records
  const expected = { user: { token, id: 2 }, list: [{ token }], map: { 'x.y': token } }
  expect([fields, args[0], args[1] instanceof TypeError]).toEqual([expected, expected, true])
  expect([args[1].token, args[1].stack, error.token, given.user.token]).toEqual([token, error.stack, 1, 1])
})

test('a child keeps the fields that can be read', () => {
  const records = record()
  const fields = Object.defineProperty({ id: 1 }, 'user', { enumerable: true, get: () => JSON.parse('') })
  createLogger().child(fields).info()
  expect(records[0].fields).toEqual({ id: 1, user: '[Unreadable]' })
})
