// The compiler may not import the drop-in, so it has the arithmetic a second time.
import * as original from '@knev/bitlogr'
import fc from 'fast-check'
import * as dropIn from 'logshake/bitlogr'
import { expect, test } from 'vitest'
import { concatenated, fromNames, merged, shifted } from '@logshake/compiler/internal/libraries/bitlogr-arithmetic'

const name = fc.constantFrom(...'ABCDEFGH', 'toString')
const bit = fc.oneof(
  { weight: 12, arbitrary: fc.nat(8).map(place => 1 << place) },
  { weight: 3, arbitrary: fc.nat(20) },
  { weight: 1, arbitrary: fc.constantFrom(-1, 0.5, 2 ** 29, 2 ** 30, 2 ** 31) },
)
const names = fc.array(name, { maxLength: 5 })
const table = fc.dictionary(name, bit, { maxKeys: 4 })
const places = fc.integer({ min: -1, max: 33 })

const functions: [string, (first: any, second: any) => object | undefined, fc.Arbitrary<any>, fc.Arbitrary<any>][] = [
  ['l_array', fromNames, names, bit],
  ['l_concat', concatenated, table, fc.oneof(table, names)],
  ['l_merge', merged, table, table],
  ['l_LL', (labels, by) => shifted(labels, by, 1), table, places],
  ['l_RR', (labels, by) => shifted(labels, by, -1), table, places],
]

test.each(functions)('where the compiler works out %s, both libraries give that table', (key, compute, ...args) => {
  const samples = fc.sample(fc.tuple(...args), { seed: 1, numRuns: 1000 })
  const known = samples.filter(([first, second]) => compute(first, second))
  expect(known.length).toBeGreaterThan(500)
  for (const [first, second] of known) {
    for (const library of [original, dropIn] as any[])
      expect({ ...library[key](first, second) }, JSON.stringify([first, second])).toEqual(compute(first, second))
  }
})
