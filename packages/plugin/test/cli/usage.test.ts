import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { help, parseCommand } from '../../dist/cli/arguments.js'
import { findScripts } from '../../dist/cli/files.js'
import { Progress } from '../../dist/cli/progress.js'
import { folderWith, logshake, packageRoot } from '../folder.js'

test('--help and --version print to stdout and succeed', () => {
  const { version } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'))
  expect(logshake('.', 'check', '--help')).toEqual({ status: 0, stdout: help, stderr: '' })
  expect(logshake('.', '-v')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' })
})

test.each([
  ['', 'Name a command'],
  ['chekc', 'There is no command chekc. Did you mean check?'],
  ['check --stirct', 'There is no flag --stirct. Did you mean --strict?'],
  ['check --mode', '--mode needs a value'],
  ['check --mode --json', '--mode needs a value'],
  ['check --strict=false', '--strict takes no value'],
  ['check --diff', '--diff is for logshake explain'],
  ['check --report a.txt', 'ends in .json or .html'],
  ['check --config a --no-config', 'not both'],
  ['explain', 'explain takes one file'],
])('"%s" is refused', (line, message) => {
  expect(() => parseCommand(line.split(' ').filter(Boolean))).toThrow(message)
})

test.each([
  [['check', 'gone\u001b[2J'], {}, 'logshake: There is no file or folder gone\\u001b[2J.\n'],
  [['check'], { 'a.css': '' }, 'logshake: There is no script in ..\n'],
  [['check'], { 'a.js': '', 'logshake.config.json': '{ "include": "lib" }' }, 'leave no script'],
  [['explain', '.'], {}, 'is a folder'],
  [['check'], { 'logshake.config.json': '{ "strikt": true }' }, 'error logshake.config.json:1:3: There is no key'],
])('%j exits with 2 and a reason', (args, files, message) => {
  expect(logshake(folderWith(files), ...args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})

test('a folder gives its own scripts; installed and generated ones only when a path leads there', () => {
  const own = ['a.ts', 'app/[id]/b.vue', 'src/build/c.cjs']
  const others = ['a.d.ts', 'LICENSE', '.git/d.js', 'build/e.js', 'src/dist/f.js', 'node_modules/g/h.js']
  const root = folderWith(Object.fromEntries([...own, ...others].map(path => [path, ''])))
  const find = (...paths: string[]) =>
    findScripts(paths.map(path => join(root, path))).map(file => file.slice(root.length + 1))
  expect(find('.', 'a.ts')).toEqual(own)
  expect(find('node_modules/g', 'app/[id]')).toEqual(['app/[id]/b.vue', 'node_modules/g/h.js'])
  expect(find('src/**/c.*')).toEqual(['src/build/c.cjs'])
})

test.each([
  [false, 1, ''],
  [false, 1000, 'logshake: checked 2 of 8 files\nlogshake: checked 7 of 8 files\n'],
  [true, 70, '\rlogshake: checked 8 of 8 files\r\u001b[K'],
])('progress, with a terminal: %s, at %d ms a file', (isTTY, pace, expected) => {
  let [time, written] = [0, '']
  const progress = new Progress(8, { isTTY, write: text => (written += text) }, () => time)
  for (let file = 0; file < 8; file++) {
    time += pace
    progress.step()
  }
  progress.end()
  expect(written).toBe(expected)
})
