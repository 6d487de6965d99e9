import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { help } from '@logshake/plugin/internal/cli/arguments'
import { expect, test } from 'vitest'
import { e2eRoot } from '../support/index.js'
import { logshake, projectWith } from './command.js'

test('--help and --version print to stdout and succeed', () => {
  const { version } = JSON.parse(readFileSync(join(e2eRoot, '../../package.json'), 'utf8'))
  expect(logshake('.', 'check', '--help')).toEqual({ status: 0, stdout: help, stderr: '' })
  expect(logshake('.', '-v')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' })
})

test.each([
  [['check', 'gone\u001b[2J'], {}, 'logshake: There is no file or folder gone\\u001b[2J.\n'],
  [['check'], { 'a.css': '' }, 'logshake: There is no script in ..\n'],
  [['check'], { 'a.js': '', 'logshake.config.json': '{ "include": "lib" }' }, 'leave no script'],
  [['explain', '.'], {}, 'is a folder'],
  [['check'], { 'logshake.config.json': '{ "strikt": true }' }, 'error logshake.config.json:1:3: There is no key'],
])('%j exits with 2 and a reason', (args, files, message) => {
  expect(logshake(projectWith(files), ...args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})
