import assert from 'node:assert/strict'
import { afterEach, test } from 'node:test'
import { reset } from 'logshake/terminal'
import { captureOutput, steppingClock } from 'logshake/testing'
import { main } from './main.js'

afterEach(reset)

test('-vv says more about each file', async t => {
  const output = captureOutput(t)
  assert.equal(await main(['-vv', 'sample.txt']), 0)
  output.assertLines(['sample.txt: 13', '  different words: 11', '13 words'])
})

test('--quiet leaves only the logs', async t => {
  const output = captureOutput(t)
  steppingClock(t)
  assert.equal(await main(['--quiet', 'missing.txt']), 1)
  output.stdout.assertLines([])
  output.stderr.assertLines(['{{tick0.date}} {{tick0.time}} E: cannot read missing.txt (ENOENT)'])
})

test('a bad flag is named', async t => {
  const output = captureOutput(t, { substitute: [[/^\S+ \S+/, 'TIME']] })
  assert.equal(await main(['--log']), 2)
  output.assertLines(['TIME F: --log needs a value, as in --log debug.'])
})
