import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, e2eRoot } from '../support/index.js'

const checkout = join(e2eRoot, '../..')
const read = (path: string) => readFileSync(join(checkout, path), 'utf8')
const manifestOf = (folder: string) => JSON.parse(read(join(folder, 'package.json')))

test('the linter refuses each import that the table of packages does not allow, and no other', () => {
  const refused = {
    runtime: ['node:fs', '@logshake/sinks', 'picocolors'],
    compiler: ['node:fs', 'vite', '@logshake/plugin/internal/core/ids', '../../runtime/src/levels.js'],
    plugin: ['@logshake/runtime', '@logshake/sinks', '../../compiler/src/index.js'],
    sinks: ['@logshake/compiler', '@logshake/terminal', 'node:fs'],
    compat: ['@logshake/sinks'],
    terminal: ['@logshake/testing'],
    testing: ['@logshake/terminal', '@logshake/compiler'],
  }
  const allowed = {
    runtime: ['./levels.js'],
    plugin: ['@logshake/compiler'],
    terminal: ['@logshake/sinks/internal/format'],
  }
  const filesFor = (imports: object, kind: string) =>
    Object.entries(imports).flatMap(([name, specifiers]) =>
      specifiers.map((specifier, index) => [`packages/${name}/src/${kind}${index}.ts`, `import '${specifier}'`]),
    )
  const [bad, good] = [filesFor(refused, 'bad'), filesFor(allowed, 'good')]
  const cwd = createProject({ '.oxlintrc.json': read('.oxlintrc.json'), ...Object.fromEntries([...bad, ...good]) })
  const oxlint = join(checkout, 'node_modules/oxlint/bin/oxlint')
  const { stdout } = spawnSync(process.execPath, [oxlint, '--format', 'json'], { cwd, encoding: 'utf8' })
  const named = new Set(JSON.parse(stdout).diagnostics.map(({ filename }) => filename))
  expect([...named].sort()).toEqual(bad.map(([file]) => file).sort())
})

test('both published packages and the command have one version', () => {
  const versions = ['.', 'packages/runtime', 'packages/plugin'].map(folder => manifestOf(folder).version)
  expect(versions).toEqual(Array(3).fill(expect.stringMatching(versions[0])))
})

test('the root depends on what the plugin and the compiler do, since it ships their code', () => {
  const needed = { ...manifestOf('packages/plugin').dependencies, ...manifestOf('packages/compiler').dependencies }
  const installed = Object.entries(needed).filter(([name]) => !name.startsWith('@logshake/'))
  expect(manifestOf('.').dependencies).toEqual(Object.fromEntries(installed))
})

test('each package has a manifest in its own name', () => {
  const names = readdirSync(join(checkout, 'packages'))
  expect(names.map(name => manifestOf(`packages/${name}`).name)).toEqual(names.map(name => `@logshake/${name}`))
})
