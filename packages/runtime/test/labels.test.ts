import { createLogger, defineLabels, levels, mergeLabels } from '../src/index.js'
import { expect, test } from 'vitest'
import { record } from './recording.js'

const names = (count: number) => Array.from({ length: count }, (_, index) => `l${index}`)

test('levels are bits, with four ready-made masks', () => {
  const bits = { fatal: 1, error: 2, warn: 4, info: 8, debug: 16, verbose: 32, trace: 64, silly: 128 }
  expect(levels).toStrictEqual({ ...bits, none: 0, production: 7, development: 31, all: 255 })
})

test('defineLabels gives a frozen table of bits', () => {
  const L = defineLabels(['net', 'db', 'audit'])
  expect(L).toStrictEqual({ net: 1, db: 2, audit: 4 })
  expect(Object.isFrozen(L)).toBe(true)
  expect(defineLabels([])).toEqual({})
})

test('31 labels fit and a 32nd throws, naming it and the fix', () => {
  expect(defineLabels(names(31)).l30).toBe(2 ** 30)
  expect(() => defineLabels(names(32))).toThrow(/bad label l31.*split the table/)
  expect(() => mergeLabels(defineLabels(names(31)), { more: 1 })).toThrow('bad label more')
})

test.each(['net', 'constructor', '__proto__'])('%s is a label once, and throws when repeated', name => {
  const L = defineLabels(['db', name])
  expect(Object.entries(L)).toEqual([
    ['db', 1],
    [name, 2],
  ])
  expect(() => defineLabels([name, 'db', name])).toThrow(`bad label ${name}`)
  record(`+${name}`)
  expect(createLogger('app', { labels: L }).enabled(2)).toBe(true)
})

test('mergeLabels has every name once, on distinct bits', () => {
  const merged = mergeLabels(defineLabels(['net', 'db']), { db: 1, ui: 2 }, {})
  expect(merged).toStrictEqual({ net: 1, db: 2, ui: 4 })
  expect(Object.isFrozen(merged)).toBe(true)
})

test('labels start off, and `at` writes at debug if any in its mask is on, whatever the level', () => {
  const records = record('none')
  const L = defineLabels(['net', 'db', 'audit'])
  const log = createLogger('app', { labels: L })
  log.at(L.net | L.db, 'off')
  log.toggle('+db')
  log.at(L.net, 'off')
  log.at(0, 'off')
  log.at(L.net | L.db, 'on')
  expect(records).toMatchObject([{ level: 'debug', labels: ['net', 'db'], args: ['on'] }])
  expect([L.net, L.db, L.net | L.db].map(mask => log.enabled(mask))).toEqual([false, true, true])
})

test('labels are switched by name, so the same bit in another table stays off', () => {
  const records = record('+net')
  createLogger('a', { labels: { NET: 1 << 2 } }).at(1 << 2, 'a')
  createLogger('b', { labels: { DB: 1 << 2 } }).at(1 << 2, 'b')
  createLogger('c', { labels: { net: 1 << 31 } }).at(1 << 31, 'c')
  expect(records.map(({ name, labels }) => [name, labels])).toEqual([
    ['a', ['NET']],
    ['c', ['net']],
  ])
})
