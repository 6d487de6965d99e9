import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { Modules } from '../../src/core/modules.js'

const top = mkdtempSync(join(tmpdir(), 'logshake-'))
afterAll(() => rmSync(top, { recursive: true }))
const at = (path: string) => join(top, path)
const packages = {
  repo: 'repo',
  'repo/web': 'web',
  'repo/web/esm': undefined,
  'repo/shared': '@shop/shared',
  'repo/node_modules/.pnpm/ms@2/node_modules/ms': 'ms',
  'elsewhere/linked': 'linked',
}
for (const [folder, name] of Object.entries(packages)) {
  mkdirSync(at(folder), { recursive: true })
  writeFileSync(at(`${folder}/package.json`), JSON.stringify({ name }))
}
for (const [link, target] of Object.entries({ 'repo/web/node_modules/shared': 'repo/shared', shortcut: 'repo/web' })) {
  mkdirSync(dirname(at(link)), { recursive: true })
  symlinkSync(at(target), at(link), 'junction')
}

test.each([
  ['repo/web/esm/a.ts?v=1', 'esm/a.ts', 'web', 'esm/a.ts', false],
  ['repo/shared/log.js', '../shared/log.js', '@shop/shared', 'log.js', false],
  ['repo/web/node_modules/shared/log.js', '../shared/log.js', '@shop/shared', 'log.js', false],
  ['repo/node_modules/.pnpm/ms@2/node_modules/ms/index.js', 'node_modules/ms/index.js', 'ms', 'index.js', true],
  ['elsewhere/linked/index.js', 'node_modules/linked/index.js', 'linked', 'index.js', false],
])('%s has the path %s, also if the root is a link', (id, path, name, file, isDependency) => {
  for (const root of ['repo/web', 'shortcut']) {
    expect(new Modules(at(root)).get(at(id))).toMatchObject({ path, package: { name, file }, isDependency })
  }
})

test("a virtual module's path holds no absolute one", () => {
  const modules = new Modules(at('repo/web'))
  const ids = ['\0virtual:log', `\0${at('repo/web/a.js')}?proxy`, `\0wrap:${at('repo/shared/a.js')}`]
  expect(ids.map(id => modules.get(id))).toMatchObject([
    { path: 'virtual:log', file: undefined },
    { path: 'a.js', file: undefined },
    { path: 'wrap:../shared/a.js', file: undefined },
  ])
})

test.each([
  ['C:\\work\\web\\src\\a.ts', 'src/a.ts'],
  ['c:/work/web/src/a.ts?x', 'src/a.ts'],
  ['\\\\?\\C:\\work\\web\\src\\a.ts', 'src/a.ts'],
  ['C:\\work\\shared\\a.ts', '../shared/a.ts'],
  ['C:\\work\\node_modules\\ms\\index.js', 'node_modules/ms/index.js'],
  ['D:\\other\\a.ts', 'a.ts'],
])('the Windows id %s has the path %s', (id, path) => {
  expect(new Modules('C:\\work\\web\\').get(id).path).toBe(path)
})
