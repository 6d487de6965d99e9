import { formatWithOptions } from 'node:util'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatMessage } from '../src/format.js'
import { boom } from './records.js'

const likeNode = (args: unknown[]) => formatWithOptions({ breakLength: Infinity, compact: true, depth: 20 }, ...args)

class Point {
  x = 1
}

test.each<unknown[]>([
  [],
  ['100%% alone %s'],
  ['%s and %s', 'one'],
  ['%d %i %f', '42', 4.9, '1.5px'],
  ['%d %d %i %s %s', 'x', 5n, 5n, 5n, -0],
  ['%c styled %% %x %', 'color: red', 'extra'],
  ['%j %j %O', { a: [1] }, undefined, { a: 'b' }],
  ['%s %s %s', null, Symbol('s'), { toString: () => 'mine' }],
  ['%s %s', { a: 1 }, new Date(0)],
  ['%s', '%s', 'a value is no format'],
  [1, '%s', 'only the first is a format'],
  ['', ''],
  [new Map([['k', new Set([1])]]), new Point(), /a/g, new Date(NaN), Object.create(null)],
  [Buffer.from('hi'), new Uint8Array(2), new WeakMap(), Promise.resolve(1), boom, Object(1)],
  [Object.defineProperty({}, 'a', { get: boom, enumerable: true })],
  [{ secret: 1, [Symbol.for('nodejs.util.inspect.custom')]: () => 'hidden' }],
])('prints as console.log does: case %#', (...args) => {
  expect(formatMessage(args)).toBe(likeNode(args))
})

test('prints any formats and plain data as console.log does', () => {
  const word = fc.string({ unit: fc.constantFrom('a', ' ', "'", '"', '`', '\\', '\n', '\x1b', '\x85', 'é', '1') })
  const leaf = fc.oneof(word, fc.double(), fc.bigInt(), fc.constantFrom(null, undefined, true))
  const value = fc.oneof(leaf, fc.array(fc.array(leaf)), fc.dictionary(word, leaf, { noNullPrototype: true }))
  const format = fc.string({ unit: fc.constantFrom('%', '%%', '%O', '%d', '%i', '%f', '%c', ' ', 'x') })
  const same = (first: string, rest: unknown[]) =>
    void expect(formatMessage([first, ...rest])).toBe(likeNode([first, ...rest]))
  fc.assert(fc.property(format, fc.array(value, { maxLength: 4 }), same), { seed: 1, numRuns: 500 })
})

test('formatNumber prints the numbers of the message, not those inside objects', () => {
  const formatNumber = new Intl.NumberFormat('de').format
  expect(formatMessage(['%d %s', 1234.5, 1000n, 2000, [3000]], { formatNumber })).toBe('1.234,5 1.000 2.000 [ 3000 ]')
  expect(formatMessage([7], { formatNumber: boom })).toBe('7')
})

test('an error shows its class, its present message, its keys and its cause', () => {
  class PayError extends Error {}
  const error = Object.assign(new PayError('first', { cause: 'why' }), { code: 7 })
  expect(formatMessage([error])).toMatch(/^PayError: first\n {4}at [^]* \{ code: 7, cause: 'why' \}$/)
  error.message = 'second'
  expect(formatMessage([error])).toMatch(/^PayError: second\n/)
})
