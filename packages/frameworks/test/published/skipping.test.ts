// A build skips the files that no logger arrives in. LOGSHAKE_COMPILE_ALL makes it compile every file.
import { readFileSync } from 'node:fs'
import { afterEach, expect, test, vi } from 'vitest'
import { build } from '../../../e2e/test/support/index.js'
import { createProject } from '../support/index.js'

afterEach(() => void vi.unstubAllEnvs())

test.each(['express', 'mqtt', 'socket.io'])(
  '%s gives the same bytes as when all its files are compiled',
  async name => {
    const dir = createProject({ 'main.js': readFileSync(new URL(`fixtures/${name}.js`, import.meta.url)) })
    const settings = { dir, external: ['aedes', 'bufferutil', 'utf-8-validate'] }
    const options = { adopt: ['auto', 'console'], stripBelow: 'fatal' }
    const plain = await build('rolldown', { ...settings, options: false })
    const skipping = await build('rolldown', { ...settings, options })
    vi.stubEnv('LOGSHAKE_COMPILE_ALL', '1')
    const full = await build('rolldown', { ...settings, options })
    expect(skipping.code.length).toBeLessThan(plain.code.length)
    expect(skipping.code).toBe(full.code)
  },
)
