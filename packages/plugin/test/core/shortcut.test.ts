import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Shortcut } from '../../src/core/shortcut.js'
import { folderWith } from '../folder.js'

test.each([
  ['./a', ['a.ts', 'a.test.ts', 'a.d.ts', 'ab.js'], 'a.ts'],
  ['./a.js', ['a.ts'], 'a.ts'],
  ['./a.core', ['a.core.js', 'a.js'], 'a.core.js'],
  ['./a.test', ['a.test.js', 'a.js'], 'a.test.js'],
  ['./a', ['a/index.js', 'a/index.js.map'], 'a/index.js'],
  ['./a', ['a.js', 'a.web.js'], undefined],
  ['./a', ['a.js', 'a.json'], undefined],
  ['./a', ['a.ts', 'a/index.js'], undefined],
  ['./a', ['a/index.js', 'a/package.json'], undefined],
  ['./a.js', ['a.js', 'a.ts'], undefined],
  ['./a', ['a.css'], undefined],
])('whatever endings a resolver tries, %s among %j can only mean %s', (specifier, files, expected) => {
  const folder = folderWith(Object.fromEntries(files.map(file => [file, '{}'])))
  const shortcut = new Shortcut({ preserveSymlinks: true })
  expect(shortcut.soleCandidate(specifier, folder)).toBe(expected && join(folder, expected))
})
