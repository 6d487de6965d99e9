import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject } from '../support/index.js'
import { findChromium } from './chromium.js'

const dir = createProject({ chromium: '', chosen: '' })
for (const name of ['chromium', 'chosen']) chmodSync(join(dir, name), 0o755)

test('the setting comes first, then the PATH', () => {
  expect(findChromium({ LOGSHAKE_CHROMIUM: join(dir, 'chosen'), PATH: dir })).toBe(join(dir, 'chosen'))
  expect(findChromium({ PATH: dir })).toBe(join(dir, 'chromium'))
})

test('a wrong setting is an error, and so is a missing browser in CI', () => {
  expect(() => findChromium({ LOGSHAKE_CHROMIUM: dir })).toThrow('LOGSHAKE_CHROMIUM')
  expect(() => findChromium({ CI: 'true' })).toThrow('No Chromium')
  expect(findChromium({})).toBeUndefined()
})
