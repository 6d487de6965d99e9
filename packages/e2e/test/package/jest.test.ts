import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, e2eRoot, run } from '../support/index.js'

const fixture = name => readFileSync(new URL(`fixtures/jest/${name}.cjs`, import.meta.url), 'utf8')

async function runJest(files, ...flags) {
  const cwd = createProject({ 'package.json': { name: 'app' }, ...files })
  const args = ['--json', '--runInBand', '--no-watchman', `--cacheDirectory=${join(cwd, '../cache')}`, ...flags]
  const { stdout } = await run(join(e2eRoot, 'node_modules/jest/bin/jest.js'), { cwd, args }).catch(failed => failed)
  return JSON.parse(stdout).testResults
}

test.each([
  ['logshake', 'node', true],
  ['logshake', 'jsdom', false],
  ['@logshake/runtime', 'node', false],
  ['@logshake/runtime', 'jsdom', true],
])(
  '%s works in the %s environment with injectGlobals %s, and captures end with their test',
  async (name, env, inject) => {
    const files = { 'a.test.js': `globalThis.packageName = '${name}'\n${fixture('captures')}` }
    const [{ assertionResults, message }] = await runJest(files, `--env=${env}`, `--injectGlobals=${inject}`)
    const unchecked = expect.stringContaining('was never checked')
    expect(
      assertionResults.map(({ title, status, failureMessages }) => [title, status, ...failureMessages]),
      message,
    ).toEqual([
      ['never checked', 'failed', unchecked],
      ['throws', 'failed', expect.stringContaining('its own failure')],
      ['differs', 'failed', expect.stringContaining('paid 1{+3+}')],
      ['captured from a hook', 'passed'],
      ['slow and unchecked', 'failed', unchecked],
      ['quick', 'passed'],
      ['sinks, the console and a terminal write where a capture sees it', 'passed'],
      ['stdin is fed', 'passed'],
      ['the drop-ins load', 'passed'],
      ['a fresh copy works with the matchers of the first', 'passed'],
      ['restored', 'passed'],
    ])
  },
)

test('a capture outside any test ends with its file, and fails it if it was never checked', async () => {
  const [{ status, message }] = await runJest({ 'a.test.js': fixture('whole-file') })
  expect([status, message]).toEqual(['failed', expect.stringMatching(/never checked[^]*unseen/)])
})
