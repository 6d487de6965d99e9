import { expect, test } from 'vitest'
import { compileOne } from './project.js'

const keep = '\n// logshake-keep\n'
const byFile = { overrides: [{ files: path => path === 'other.js', stripBelow: 'silly' }] }

test.each([
  ['a kept timer keeps its end', `${keep}console.time('a')\nconsole.timeEnd('a')`, ['kept', 'paired']],
  ['a kept end keeps its timer', `console.time('a')${keep}console.timeEnd('a')`, ['paired', 'kept']],
  [
    'timers go by label',
    `${keep}console.time('a')\nconsole.time('b')\nconsole.timeEnd('b')`,
    ['kept', 'removed', 'removed'],
  ],
  ['an unknown label can be any', `${keep}console.time('a')\nconsole.timeLog(name)`, ['kept', 'paired']],
  ['a kept counter keeps its other calls', `console.count()${keep}console.count()`, ['paired', 'kept']],
  [
    'halves in two functions go together',
    `function a() { console.group() } function b() { console.groupEnd() }`,
    ['removed', 'removed'],
  ],
  ['half a timer goes if all files have the same toggles', `console.time('a')`, ['removed']],
  ['half a timer stays if they do not', `console.time('a')`, ['paired'], byFile],
])('%s', async (_name, code, verdicts, settings = {}) => {
  expect((await compileOne(code, { adopt: ['console'], ...settings })).verdicts).toEqual(verdicts)
})
