import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parseCommand } from '../../src/cli/arguments.js'
import { findScripts } from '../../src/cli/files.js'
import { Progress } from '../../src/cli/progress.js'
import { folderWith } from '../folder.js'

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
