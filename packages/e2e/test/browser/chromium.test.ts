import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject } from '../support/index.js'
import { findChromium } from './chromium.js'

const dir = createProject({ chromium: '', chosen: '' })
for (const name of ['chromium', 'chosen']) chmodSync(join(dir, name), 0o755)
const packaged = async () => 'packaged'
const none = async () => undefined

test('the setting comes first, then the PATH, then the npm package', async () => {
  expect(await findChromium({ LOGSHAKE_CHROMIUM: join(dir, 'chosen'), PATH: dir }, packaged)).toBe(join(dir, 'chosen'))
  expect(await findChromium({ PATH: dir }, packaged)).toBe(join(dir, 'chromium'))
  expect(await findChromium({}, packaged)).toBe('packaged')
})

test('a wrong setting is an error, and so is a missing browser in CI', async () => {
  await expect(findChromium({ LOGSHAKE_CHROMIUM: dir }, packaged)).rejects.toThrow('LOGSHAKE_CHROMIUM')
  await expect(findChromium({ CI: 'true' }, none)).rejects.toThrow('No Chromium')
  expect(await findChromium({}, none)).toBeUndefined()
})
