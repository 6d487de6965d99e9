// A build skips the files that no logger arrives in. LOGSHAKE_COMPILE_ALL makes it compile every file.
import { readFileSync } from 'node:fs'
import { afterEach, expect, test, vi } from 'vitest'
import { Compiler } from '@logshake/compiler'
import { build } from '../../../e2e/test/support/index.js'
import { createProject } from '../support/index.js'
import { plainSettings, sourcesIn } from './sources.js'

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

test.each([
  { folder: 'kafkajs/src', isDependency: true, more: { adopt: ['auto', 'console'] } },
  { folder: 'jssip/lib', isDependency: false, more: { adopt: ['auto'], findEscapes: true } },
  { folder: '@supabase/auth-js/src', isDependency: false, more: { adopt: [], strict: true } },
  { folder: 'svelte/src/internal', isDependency: true, more: { adopt: ['console'], findEscapes: true } },
])('skipping changes no code and no finding in $folder with $more', async ({ folder, isDependency, more }) => {
  const { sources, host } = sourcesIn(folder, isDependency)
  const settings = { ...plainSettings, stripBelow: 'info', platform: 'browser', ...more }
  const [fast, full] = [new Compiler(settings), new Compiler(settings)]
  const outcomeOf = compiled => {
    const { sites = [], escapes = [], lookAlikes = [], diagnostics = [] } = compiled?.findings ?? {}
    return [compiled?.output?.code, diagnostics, settings.findEscapes && [sites, escapes, lookAlikes]]
  }
  let skipped = 0
  for (const source of sources) {
    const compiled = (await fast.skipping.isQuiet(source, host))
      ? void skipped++
      : await fast.compile({ ...source, isOneOff: true }, host)
    expect(outcomeOf(compiled), source.module.path).toEqual(outcomeOf(await full.compile(source, host)))
  }
  expect(skipped).toBeGreaterThan(0)
  expect(skipped).toBeLessThan(sources.length)
})
