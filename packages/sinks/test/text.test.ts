import { textSink } from '../src/index.js'
import { afterEach, expect, test, vi } from 'vitest'
import { asText, record, written } from './records.js'

afterEach(() => void vi.unstubAllEnvs())

const full = record(['paid %d', 5], {
  name: 'shop:%s',
  labels: ['net', 'db'],
  site: { file: 'src/a.ts', line: 3, column: 7 },
  fields: { id: 7, who: 'a b=c', word: 'ok' },
})
const parts = {
  time: '2026-01-02T03:04:05.006Z',
  level: 'INFO ',
  name: '[shop:%s]',
  labels: '#net #db',
  site: 'src/a.ts:3:7',
  message: 'paid 5',
  fields: "id=7 who='a b=c' word=ok",
}

test.each(['nothing', ...Object.keys(parts)])('a line has each part in order, with %s off', off => {
  const options = off in parts ? { [off]: false } : {}
  const expected = Object.entries(parts).flatMap(([key, text]) => (key === off ? [] : [text]))
  expect(written(stream => textSink({ stream, colors: false, ...options }), full)).toBe(expected.join(' ') + '\n')
})

test('a prefix, a suffix, the process id, and the time and level in your own form', () => {
  const options = { prefix: '>>', suffix: '<<', pid: true, time: String, level: (name: string) => name[0] + ':' }
  expect(asText(record(['hi']), options)).toBe(`>> 1767323045006 i: (${process.pid}) hi <<\n`)
})

test('an object before the message gives fields; elsewhere it is printed', () => {
  expect(asText(record([{ a: 1 }, 'n=%d', 2], { fields: { a: 0, b: 0 } }))).toBe('n=2 a=1 b=0\n')
  expect(
    asText(
      record([
        new (class {
          a = 1
        })(),
        'm',
      ]),
    ),
  ).toBe('m a=1\n')
  expect(asText(record([null, 'm']))).toBe('m\n')
  expect(asText(record([new Set([1]), 'm']))).toBe('Set(1) { 1 } m\n')
  expect(asText(record(['cart', { a: 1 }]))).toBe('cart { a: 1 }\n')
})

test('further lines get a gutter, and escapes are shown', () => {
  expect(asText(record(['a\r\nb\x1b[2J\rc\td']))).toBe('a\n  | b\\u001b[2J\\rc\td\n')
  expect(asText(record(['a\nb']), { multiline: false })).toBe('a\\nb\n')
})

test.each([
  [true, {}, undefined, true],
  [false, {}, undefined, false],
  [true, { NO_COLOR: '1' }, undefined, false],
  [true, { NO_COLOR: '' }, undefined, true],
  [true, { TERM: 'dumb' }, undefined, false],
  [true, { FORCE_COLOR: '0' }, undefined, false],
  [false, { FORCE_COLOR: '1', NO_COLOR: '1' }, undefined, true],
  [true, { FORCE_COLOR: '1' }, false, false],
  [false, { NO_COLOR: '1' }, true, true],
])('terminal %s, environment %o, colors %s: coloured is %s', (isTTY, env: any, colors, coloured) => {
  for (const key of ['NO_COLOR', 'FORCE_COLOR', 'TERM']) vi.stubEnv(key, env[key])
  const line = written(stream => textSink({ stream: { ...stream, isTTY }, colors, time: false }), record(['hi']))
  expect(line).toBe(coloured ? '\x1b[32mINFO \x1b[0m hi\n' : 'INFO  hi\n')
})

test.each([
  [{ colour: true }, /no option colour\. Use .*colors/],
  [{ prefix: 1 }, /prefix is 1\. Pass a string/],
  [{ stream: 'app.log' }, /no write method.*file: 'app.log'/],
  [{ stream: process.stdout, file: 'x' }, /both stream and file/],
  [{ buffer: -1 }, /buffer is -1/],
  [process.stdout, /Write textSink\(\{ stream \}\)/],
])('bad options are refused with the fix: case %#', (options: any, message) => {
  expect(() => textSink(options)).toThrow(message)
})
