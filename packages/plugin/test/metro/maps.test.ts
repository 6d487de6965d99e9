import { expect, test } from 'vitest'
import { leadToOriginal } from '../../src/metro/maps.js'

// The first line of our output was the fifth of the source, from column 2. The second comes from nowhere.
const ours = { version: 3, sources: ['a.js'], names: [], mappings: 'AAIE;' }

test("an older Metro's tuples lead to the source", () => {
  const tuples = [
    [2, 3, 1, 0, 'log'],
    [3, 0, 2, 0],
    [4, 1],
  ]
  expect(leadToOriginal(tuples, ours)).toEqual([
    [2, 3, 5, 2, 'log'],
    [3, 0],
    [4, 1],
  ])
})

test("so do a newer Metro's encoded mappings", () => {
  expect(leadToOriginal({ names: ['log'], mappings: ';GAAAA;AACA;C' }, ours)).toEqual({
    names: ['log'],
    mappings: ';GAIEA;A;C',
  })
})
