import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { e2eRoot, run, writeFiles } from '../support/index.js'

const checkout = join(e2eRoot, '../..')
const tsc = join(checkout, 'node_modules/typescript/bin/tsc')

/** The errors of a project that has the packed logshake and one other package, with every declaration file checked. */
async function typeErrors(entries: string[], use: string, installed?: string): Promise<string[]> {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'logshake-types-')))
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }))
  const filter = (path: string) => !/\.c?js$/.test(path)
  cpSync(join(e2eRoot, 'node_modules/logshake'), join(dir, 'node_modules/logshake'), { recursive: true, filter })
  if (installed) {
    const link = join(dir, 'node_modules', installed)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(realpathSync(join(checkout, 'packages/plugin/node_modules', installed)), link, 'junction')
  }
  const types = installed === 'bun-types' ? ['bun-types'] : ['node']
  const typeRoots = [join(checkout, 'node_modules/@types'), 'node_modules']
  writeFiles(dir, {
    'a.mts': `${entries.map(entry => `import ${entry} from 'logshake/${entry}'\n`).join('')}${use}`,
    'a.cts': `${entries.map(entry => `import ${entry} = require('logshake/${entry}')\n`).join('')}${use}`,
    'tsconfig.json': { compilerOptions: { module: 'nodenext', strict: true, noEmit: true, types, typeRoots } },
  })
  const { stdout } = await run(tsc, { cwd: dir }).catch(error => (error.stdout ? error : Promise.reject(error)))
  // Some bundlers' own declarations import packages that are optional.
  return stdout.split('\n').filter(line => /^\S/.test(line) && !/^[^(]*node_modules\/\.pnpm\//.test(line))
}

test.each([
  ['vite', 'vite', 'UserConfig'],
  ['rollup', 'rollup', 'RollupOptions'],
  ['rolldown', 'rolldown', 'RolldownOptions'],
  ['esbuild', 'esbuild', 'BuildOptions'],
  ['webpack', 'webpack', 'Configuration'],
  ['rspack', '@rspack/core', 'Configuration'],
  ['rsbuild', '@rsbuild/core', 'RsbuildConfig'],
  ['bun', 'bun-types', 'BuildConfig'],
])('with no other bundler installed, the plugin for %s fits its config type', async (entry, installed, type) => {
  const use = `import type { ${type} } from '${installed.replace('-types', '')}'
    export const plugins: ${type}['plugins'] = [${entry}(), unplugin.${entry}({ stripBelow: 'warn' })]
    // @ts-expect-error
    ${entry}({ stripBelow: 'wran' })
    // @ts-expect-error
    unplugin.${entry}({ stripBelow: 'wran' })`
  expect(await typeErrors([entry, 'unplugin'], use, installed)).toEqual([])
})

test('the Nuxt module and withLogshake need neither Nuxt nor Metro for their types', async () => {
  const use = `import { withLogshake } from 'logshake/metro'
    export const used = [nuxt, withLogshake({ maxWorkers: 1 }, { strict: true }).maxWorkers]
    // @ts-expect-error
    withLogshake({}, { stripBelow: 'wran' })`
  expect(await typeErrors(['nuxt'], use)).toEqual([])
})

test('the config, the loader and the unplugin instance need no bundler for their types', async () => {
  const use = `import { defineConfig } from 'logshake/config'
    export const used = [loader.raw, unplugin.vite(defineConfig({ strict: true }))]
    unplugin.farm()`
  expect(await typeErrors(['loader', 'unplugin'], use)).toEqual(Array(2).fill(expect.stringContaining("'farm'")))
})
