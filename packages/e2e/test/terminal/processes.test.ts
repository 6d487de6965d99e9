import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { fixture, runNode } from './run-node.js'

const env = { LOGSHAKE: 'debug', LOGSHAKE_VERBOSE: '2', LOGSHAKE_LANGUAGE: 'de', LOGSHAKE_LONG_LABELS: '1' }

test.each([
  ['a', {}, 'rest: ["a"]\n', 'F: goes on\n'],
  ['--quiet --log library=debug', {}, '', 'F: goes on\nD: [library] borrowed\n'],
  ['a', env, 'rest: ["a"]\ntotal: 1.234,5\n', 'FATAL: goes on\nDEBUG: own\nDEBUG: [library] borrowed\n'],
  ['-v --log=error -- -v', env, 'rest: ["--","-v"]\n', 'FATAL: goes on\n'],
])('the default terminal with "%s" and the environment %j', async (line, variables, stdout, stderr) => {
  expect(await runNode([fixture('program.js'), ...line.split(' ')], variables)).toEqual({ code: 0, stdout, stderr })
})

test("a terminal with its own environment ignores the process's", async () => {
  expect((await runNode([fixture('own-environment.js')], env)).stderr).toBe('DEBUG: [inherits] on\n')
})

test('nothing that was said is lost to process.exit', async () => {
  const { stdout, stderr } = await runNode([fixture('flood.js')])
  expect(stdout.split('\n')).toHaveLength(20_001)
  expect(stderr).toBe('I: done\n')
})

test('a reader that leaves early does not end the program', async () => {
  const child = spawn(process.execPath, [fixture('flood.js')], { env: {} })
  child.stdout.once('data', () => child.stdout.destroy())
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')])
  expect(stderr).toMatch(/I: done\n$/)
  expect(code).toBe(0)
})
