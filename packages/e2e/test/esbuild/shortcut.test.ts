import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { build, type BuildOptions } from 'esbuild'
import { expect, test } from 'vitest'
import { Shortcut } from '@logshake/plugin/internal/core/shortcut'
import { createProject } from '../support/index.js'

const names = `plain.js typed.ts view.tsx module.mts odd.mtsx both.js both.ts twice.ts twice.tsx folder/index.js
  folder.js nested/index.js mapped/node.js mapped/web.js mapped/deep/node.js mapped/lib/index.js mapped/plain/index.js`.split(
  /\s+/,
)
const dir = createProject({
  ...Object.fromEntries(names.map(name => [name, ''])),
  'mapped/package.json': {
    browser: { './node.js': './web.js', './deep/node.js': './web.js', './lib/index.js': './web.js' },
  },
  'mapped/deep/package.json': {},
})
symlinkSync(join(dir, 'plain.js'), join(dir, 'link.js'))

const certain =
  './plain.js ./plain ./typed ./typed.js ./view.jsx ./module.mjs ./both.js ./folder ./nested ./link.js ./mapped/plain/index.js'.split(
    ' ',
  )
const others =
  `./both ./twice.js ./folder/ ./folder/. ./mapped ./mapped/deep ./nested/../plain.js ./plain.js?x ./plain.js/x ./missing
  ./odd.mjs ./mapped/lib ./mapped/lib/index.js ./mapped/node.js ./mapped/deep/node ./ . plain.js`.split(/\s+/)

test.each<BuildOptions>([
  {},
  { platform: 'node' },
  { preserveSymlinks: true },
  { resolveExtensions: ['.ts'] },
  { external: ['./plain.js', '*.ts'] },
  { external: ['node:*', 'plain.js'] },
])('with %j, an import that is resolved without esbuild leads where esbuild says', async options => {
  const shortcut = new Shortcut(options)
  const ours = [...certain, ...others].map(specifier => [specifier, shortcut.resolve(specifier, dir)] as const)
  const answered = ours.filter(([, path]) => path)
  const theirs: unknown[] = []
  const setup = ({ onStart, resolve }) =>
    onStart(async () => {
      for (const [specifier] of answered) {
        const { path, external } = await resolve(specifier, { kind: 'import-statement', resolveDir: dir })
        theirs.push([specifier, !external && path])
      }
    })
  await build({ ...options, absWorkingDir: dir, bundle: true, write: false, plugins: [{ name: 'ask', setup }] })
  expect(answered).toEqual(theirs)
})

test('the usual imports need no question', () => {
  const shortcut = new Shortcut({ external: ['node:*', 'pino'] })
  expect(certain.filter(specifier => !shortcut.resolve(specifier, dir))).toEqual([])
})
