import fc from 'fast-check'
import { redact, jsonSink } from '../src/index.js'
import { expect, test } from 'vitest'
import { asJson, asText, boom, record, written } from './records.js'

const cycle: any = { a: 1 }
cycle.self = cycle
const ownCause = new Error('loop')
ownCause.cause = ownCause
const revoked = Proxy.revocable({}, {})
revoked.revoke()
const nest = (times: number, around: (inner: unknown) => unknown) =>
  Array.from({ length: times }).reduce(around, 'core')
const endless = (): object => ({ toJSON: endless })
const throwing = (owner: object, key: PropertyKey, get = boom) =>
  Object.defineProperty(owner, key, { get, enumerable: true })
const throwRevoked = (): never => {
  throw revoked.proxy
}

// The value, then a part of it in JSON and in text.
const cases: Record<string, [unknown, string, string]> = {
  cycle: [cycle, '{"a":1,"self":"[Circular]"}', '{ a: 1, self: [Circular] }'],
  'error that is its own cause': [ownCause, '"cause":"[Circular]"', 'cause: [Circular]'],
  BigInt: [2n ** 70n, '"1180591620717411303424"', '1180591620717411303424n'],
  symbol: [Symbol('s'), '"Symbol(s)"', 'Symbol(s)'],
  'NaN and Infinity': [[NaN, -Infinity], '["NaN","-Infinity"]', '[ NaN, -Infinity ]'],
  Map: [new Map([[{ k: 1 }, 2]]), '[[{"k":1},2]]', 'Map(1) { { k: 1 } => 2 }'],
  Set: [new Set([1, 2]), '[1,2]', 'Set(2) { 1, 2 }'],
  'false Map': [Object.create(Map.prototype), '[Unreadable', '[Unreadable'],
  getter: [throwing({ a: 1 }, 'b'), '{"a":1,"b":"[Unreadable: boom]"}', '{ a: 1, b: [Getter] }'],
  'getter that throws a revoked proxy': [throwing({}, 'b', throwRevoked), '"[Unreadable]"', '[Getter]'],
  toJSON: [{ toJSON: boom }, '"[Unreadable: boom]"', 'toJSON: [Function: boom]'],
  'endless toJSON': [endless(), '[Too deep]', 'toJSON'],
  'custom inspect': [{ [Symbol.for('nodejs.util.inspect.custom')]: boom }, '{}', '[Unreadable: boom]'],
  stack: [throwing(new Error('x'), 'stack'), '"stack":"[Unreadable: boom]"', 'Error: x'],
  'revoked proxy': [revoked.proxy, '[Unreadable', '[Unreadable'],
  'proxy that hides its keys': [new Proxy({}, { ownKeys: boom }), '[Unreadable: boom]', '[Unreadable: boom]'],
  depth: [nest(20_000, inner => ({ inner })), '"[Too deep]"', '[Too deep]'],
  'long array': [Object.assign([], { length: 2 ** 32 - 1 }), '"... 4294966295 more items"]', '4294966295 more items'],
  'long buffer': [new Uint8Array(1e7), '"... 9999000 more items"]', '... 9999000 more items ]'],
  'long string': ['x'.repeat(100_002), 'x... 2 more characters"', '... 2 more characters'],
  'many keys': [
    Object.fromEntries(Array.from({ length: 1001 }, (_, index) => ['k' + index, 0])),
    '"...":"... 1 more item"}',
    '... 1 more item }',
  ],
  'shared references': [nest(15, inner => Array.from({ length: 50 }, () => inner)), 'more items', 'more items'],
}

test.each(Object.keys(cases))('%s: shown as a field, and harmless in every other place', name => {
  const [value, json, text] = cases[name]!
  expect(asJson(record([], { fields: { value } }))).toContain(json)
  expect(asText(record([], { fields: { value } }))).toContain(text)

  for (const args of [[value], [value, 'end'], ['%s %j %d', value, value, value]]) {
    const input = record(args, { fields: { kept: 1 } })
    for (const line of [asJson(input), written(stream => redact(['**.secret'], jsonSink({ stream })), input)]) {
      expect(JSON.parse(line)).toMatchObject({ level: 30, kept: 1 })
      expect(line.length).toBeLessThan(1_500_000)
    }
    expect(asText(input)).toContain('kept=1')
  }
})

test('an object that appears twice is no cycle', () => {
  const shared = { a: 1 }
  expect(asJson(record([{ pair: [shared, shared] }]))).toContain('"pair":[{"a":1},{"a":1}]')
})

test('any JSON value comes back from a line as it went in', () => {
  const same = (value: unknown) =>
    void expect(JSON.stringify(JSON.parse(asJson(record([{ value }]))).value)).toBe(JSON.stringify(value))
  fc.assert(fc.property(fc.jsonValue({ stringUnit: 'binary', maxDepth: 5 }), same), { seed: 1, numRuns: 300 })
})

test('no logged text can start a record or drive a terminal, wherever it stands', () => {
  const unit = fc.constantFrom(...'\n\r\x1b\x07\b\0\x7f\x85\x9b\u2028\u202e\u2066"\\%s', '\ud800')
  const unsafe = /[\p{Cc}\u2028\u202e\u2066]/u
  const check = (text: string) => {
    const input = record([text, text, { [text]: Symbol(text) }, new Error(text)], {
      name: text,
      labels: [text],
      fields: { [text]: text },
      site: { file: text, line: 1, column: 1 },
    })
    const [first, ...rest] = asText(input).slice(0, -1).split('\n')
    expect(rest.filter(line => !line.startsWith('  | '))).toEqual([])
    expect([first, ...rest].join('')).not.toMatch(unsafe)
    expect(asText(input, { multiline: false }).slice(0, -1)).not.toMatch(unsafe)
    expect(asJson(input).slice(0, -1)).not.toMatch(unsafe)
    expect(JSON.parse(Buffer.from(asJson(input)).toString())).toMatchObject({ name: text, [text]: text })
  }
  fc.assert(fc.property(fc.string({ unit, minLength: 1, maxLength: 30 }), check), { seed: 1, numRuns: 100 })
})
