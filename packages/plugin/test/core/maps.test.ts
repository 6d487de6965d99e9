import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import MagicString from 'magic-string'
import { expect, test } from 'vitest'
import { composeMaps, tracePositions } from '../../src/core/maps.js'

function prepend(code: string, text: string) {
  const edited = new MagicString(code).prepend(text)
  return { code: edited.toString(), map: edited.generateMap({ source: 'a.ts', hires: true, includeContent: true }) }
}

const first = prepend('one two', '\n  ')
const last = prepend(first.code, '\n')

test('a position, counted from 1, leads back through a map or its JSON', () => {
  for (const map of [first.map, first.map.toString()]) {
    expect(tracePositions(() => map)({ line: 2, column: 7 })).toEqual({ line: 1, column: 5 })
  }
})

test('a composed map leads to the first source', () => {
  const composed = composeMaps(last.map as any, first.map)
  expect(originalPositionFor(new TraceMap(composed), { line: 3, column: 6 })).toMatchObject({ line: 1, column: 4 })
  expect(composed.sourcesContent).toEqual(['one two'])
})

test('an input map that names a source which it does not list counts as none', () => {
  expect(composeMaps(last.map as any, { ...first.map, sources: [] })).toBe(last.map)
})

test.each([undefined, '{', { mappings: '' }])('the input map %j counts as none', map => {
  expect(tracePositions(() => map)({ line: 1, column: 1 })).toBeUndefined()
  expect(composeMaps(last.map as any, map)).toBe(last.map)
})
