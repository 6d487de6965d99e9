import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { readScript } from '../../src/config/text.js'

const dir = mkdtempSync(join(tmpdir(), 'logshake-'))
afterAll(() => rmSync(dir, { recursive: true }))

function readBack(bytes) {
  writeFileSync(join(dir, 'script.js'), bytes)
  return readScript(join(dir, 'script.js'))
}

const megabyte = 1 << 20

test.each([
  ['empty', ''],
  ['ASCII', 'log.debug("a")'],
  ['not ASCII', 'log.debug("é 😀")'],
  ['marked as UTF-8', '\uFEFFlog.debug("a")'],
  ['a megabyte long', 'a'.repeat(megabyte)],
  ['longer, with a character across the megabyte', `${'a'.repeat(megabyte - 1)}😀 end`],
])('a script that is %s is read whole', (_, text) => {
  expect(readBack(text) === text).toBe(true)
})

test('a text keeps its characters when another script is read', () => {
  const first = readBack('a'.repeat(megabyte - 1))
  expect(readBack('b')).toBe('b')
  expect(first).not.toContain('b')
})

test.each(['', '\uFEFF'])('UTF-16 is read in either byte order, after the mark %j', mark => {
  const bytes = Buffer.from(`${mark}log.debug("é")`, 'utf16le')
  expect([readBack(bytes), readBack(bytes.swap16())]).toEqual(['log.debug("é")', 'log.debug("é")'])
})
