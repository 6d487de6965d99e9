import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyPathOf } from '../../src/core/patterns.js'

const name = fc.constantFrom('a', 'ab', 'a.b', 'a|b', '(a)', '[id]', '$a', 'ü')
const path = fc
  .tuple(fc.constantFrom('/', 'C:/', '//host/'), fc.array(name, { minLength: 1, maxLength: 3 }))
  .map(([top, names]) => top + names.join('/'))

test('a pattern of paths matches those paths, and no other', () => {
  const property = fc.property(fc.array(path, { minLength: 1 }), fc.array(path), (paths, others) => {
    const pattern = new RegExp(`^${anyPathOf(paths)}$`)
    const near = paths.flatMap(one => [`${one}/`, one.slice(0, -1), one.replace('.', 'x')])
    for (const one of [...paths, ...near, ...others]) expect(pattern.test(one), one).toBe(paths.includes(one))
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})

test('it names each folder once', () => {
  expect(anyPathOf(['/app/src/a/x', '/app/src/b/y', '/app/src/a/z'])).toBe('/app/src/(?:a/(?:x|z)|b/y)')
})
