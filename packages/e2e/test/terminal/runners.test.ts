import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { fixture, runNode } from './run-node.js'

test.each([[['--test']], [[]]])('under node:test with the flags %j, captures end with their test', async flags => {
  const { code, stdout } = await runNode([...flags, '--test-reporter=tap', fixture('node-runner.js')])
  expect([...stdout.matchAll(/^ *(ok|not ok) \d+ - (.*)/gm)].map(([, result, name]) => `${result}: ${name}`)).toEqual([
    'ok: first',
    'ok: inner',
    'ok: checked while the reporter writes',
    'not ok: never checked',
    'not ok: throws',
    'not ok: differs',
    'ok: captured from a hook',
    'ok: hooks',
    'ok: restored',
  ])
  expect(stdout.match(/was never checked/g)).toHaveLength(1)
  expect(stdout).toContain('its own failure')
  expect(stdout).toContain('+ 1 | INFO  [app] paid 1{+3+}')
  expect(code).toBe(1)
})

test('under Vitest, captures find their test and end with it', async () => {
  const vitest = join(dirname(createRequire(import.meta.url).resolve('vitest/package.json')), 'vitest.mjs')
  const { stdout } = await runNode([vitest, 'run', '--reporter=json'], {}, fixture(''))
  const results = JSON.parse(stdout).testResults[0].assertionResults
  const unchecked = expect.stringContaining('was never checked')
  expect(results.map(({ title, status, failureMessages }) => [title, status, ...failureMessages])).toEqual([
    ['never checked', 'failed', unchecked],
    ['throws', 'failed', expect.stringContaining('its own failure')],
    ['skipped', 'skipped'],
    ['unchecked on its second try', 'failed', expect.stringContaining('first try'), unchecked],
    ['captured from a hook', 'passed'],
    ['restored', 'passed'],
  ])
})

test('without a test, a capture that is never checked fails the process', async () => {
  const { code, stdout, stderr } = await runNode([fixture('no-runner.js')])
  expect([code, stdout]).toEqual([1, ''])
  expect(stderr).toMatch(/never checked.*\n  \| unseen\n +at .*no-runner\.js:3/)
})
