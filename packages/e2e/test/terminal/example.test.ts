import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { runNode } from './run-node.js'

const folder = fileURLToPath(new URL('../../../../examples/cli', import.meta.url))

test('the example counts, and keeps its logs off stdout', async () => {
  expect(await runNode(['count.js', '-v', '--log=debug', 'sample.txt', 'missing.txt'], {}, folder)).toEqual({
    code: 1,
    stdout: 'sample.txt: 13\n13 words\n',
    stderr: 'D: opening sample.txt\nD: opening missing.txt\nE: cannot read missing.txt (ENOENT)\n',
  })
})

test("the example's own tests pass", async () => {
  const { code, stdout } = await runNode(['--test', '--test-reporter=tap'], {}, folder)
  expect(stdout).toContain('# pass 3')
  expect(code).toBe(0)
})
