import fc from 'fast-check'
import { hostname } from 'node:os'
import { runInNewContext } from 'node:vm'
import { jsonSink } from '../src/index.js'
import { expect, test } from 'vitest'
import { asJson, record } from './records.js'

const parsed = (...input: Parameters<typeof record>) => JSON.parse(asJson(record(...input)))

test('the stored format', () => {
  const error = Object.assign(new TypeError('no'), { stack: 'STACK' })
  const input = record([{ own: 2 }, 'paid %d', 5, error], {
    name: 'shop',
    level: 'verbose',
    labels: ['db'],
    site: { file: 'a.ts', line: 3, column: 7 },
    fields: { bound: 1 },
  })
  expect(asJson(input)).toBe(
    '{"level":10,"levelName":"verbose","time":1767323045006,"name":"shop","labels":["db"],' +
      '"site":{"file":"a.ts","line":3,"column":7},"bound":1,"own":2,' +
      '"err":{"type":"TypeError","message":"no","stack":"STACK"},"msg":"paid 5"}\n',
  )
  expect(asJson(record([]))).toBe('{"level":30,"time":1767323045006,"msg":""}\n')
})

test("levels have pino's numbers", () => {
  const names = ['fatal', 'error', 'warn', 'info', 'debug', 'verbose', 'trace', 'silly'] as const
  expect(names.map(level => parsed([], { level }).level)).toEqual([60, 50, 40, 30, 20, 10, 10, 10])
})

test.each(['level', 'levelName', 'time', 'name', 'labels', 'site', 'err', 'msg'])('a field %s moves aside', key => {
  const fields = { [key]: 'a', ['_' + key]: 'b' }
  const expected = { level: 30, time: 1767323045006, msg: 'hi', ['_' + key]: 'a', ['__' + key]: 'b' }
  expect(parsed(['hi'], { fields })).toEqual(expected)
  expect(parsed([fields, 'hi'])).toEqual(expected)
})

test('pid and hostname are reserved only when they are on', () => {
  const input = record([], { fields: { pid: 1 } })
  expect(JSON.parse(asJson(input)).pid).toBe(1)
  const line = JSON.parse(asJson(input, { pid: true, hostname: true }))
  expect(line).toMatchObject({ pid: process.pid, hostname: hostname(), _pid: 1 })
})

test("a call's field wins over the logger's, and the key stands once", () => {
  expect(asJson(record([{ a: 2 }], { fields: { a: 1, b: 1 } }))).toContain('006,"a":2,"b":1,"msg"')
})

test('an error is found wherever it stands', () => {
  const err = new Error('no')
  const shape = { type: 'Error', message: 'no', stack: err.stack }
  for (const args of [
    ['failed', err],
    [err, 'failed'],
    [{ err }, 'failed'],
  ]) {
    expect(parsed(args)).toEqual({ level: 30, time: 1767323045006, msg: 'failed', err: shape })
  }
  expect(parsed([err])).toMatchObject({ msg: 'no', err: shape })
  expect(parsed(['failed'], { fields: { err } })).toMatchObject({ err: shape })
  expect(parsed(['failed: %s', err])).toMatchObject({ msg: 'failed: ' + err.stack, err: shape })
  expect(parsed([new Error('first'), err])).toMatchObject({ msg: err.stack, err: { message: 'first' } })
  expect(parsed([{ err }, new Error('first')])).toMatchObject({ _err: shape, err: { message: 'first' } })
  expect(parsed([runInNewContext('new RangeError("far")')]).err).toMatchObject({ type: 'RangeError', message: 'far' })
})

test('an error keeps its class, keys, cause and members', () => {
  class PayError extends Error {
    type = 'card'
  }
  const inner = new RangeError('inner')
  expect(parsed([new PayError('outer', { cause: new AggregateError([inner], 'all') })]).err).toMatchObject({
    type: 'PayError',
    _type: 'card',
    cause: { type: 'AggregateError', errors: [{ type: 'RangeError', stack: inner.stack }] },
  })
})

test("an error's toJSON is obeyed, and its stack and cause stay", () => {
  const error = Object.assign(new Error('no', { cause: 1 }), { secret: 's', toJSON: () => ({ status: 500 }) })
  expect(parsed([error]).err).toEqual({ type: 'Error', message: 'no', stack: error.stack, cause: 1, status: 500 })
})

test('each line shows the time, name, level and fields of its own moment', () => {
  const lines: any[] = []
  const sink = jsonSink({ stream: { write: text => lines.push(JSON.parse(text)) } })
  const fields: any = { a: 1 }
  const changes = [
    () => ({}),
    () => ({ time: 5 }),
    () => ({ time: 5, name: 'n' }),
    () => ({ time: 5, name: 'n', level: 'warn' }),
    () => void (fields.a = 2),
    () => void (fields.list = []),
    () => void fields.list.push(1),
    () => void delete fields.list,
  ]
  for (const change of changes) {
    const input = record([], { fields, ...(change() as object) })
    sink(input)
    expect(lines.at(-1)).toEqual(JSON.parse(asJson(input)))
  }
})

test('bound fields are written as they are now, whatever the line before had', () => {
  const key = fc.constantFrom('a', 'b', 'c')
  const fields = fc.dictionary(key, fc.constantFrom<unknown>(1, '1', null, undefined, { n: 1 }))
  const check = (steps: [object, object][]) => {
    let line = ''
    const sink = jsonSink({ stream: { write: text => (line = text) } })
    for (const [bound, own] of steps) {
      sink(record([own, 'm'], { fields: { ...bound } }))
      expect(JSON.parse(line)).toEqual({ level: 30, time: expect.any(Number), ...bound, ...own, msg: 'm' })
    }
  }
  fc.assert(fc.property(fc.array(fc.tuple(fields, fields)), check), { seed: 1 })
})
