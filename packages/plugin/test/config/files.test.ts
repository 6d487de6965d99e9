import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { loadConfig } from '../../src/config/load.js'
import { folderWith, write } from '../folder.js'
import { load, refusal } from './load.js'

const keys = `{\n  "stripBelow": "warn",\n  "labels": { "café": false }\n}`
const computed = `Object.assign({}, ${keys})`
const imports = `import { defineConfig } from 'logshake/config'\n`
const expected = { stripBelow: 'warn', labels: { café: false } }

const forms: [string, string, string][] = [
  ['ts', 'a literal', `${imports}export default defineConfig(${keys})`],
  [
    'ts',
    'code',
    `${imports}enum Unused { A }\nconst config: object = ${computed}\nexport default defineConfig(config)`,
  ],
  ['mts', 'satisfies', `import type { Config } from 'logshake/config'\nexport default ${keys} satisfies Config`],
  ['js', 'an ES module', `${imports}export default defineConfig(${computed})`],
  ['js', 'CommonJS', `module.exports = ${keys}`],
  ['mjs', 'top-level await', `export default await Promise.resolve(${keys})`],
  ['mjs', 'a promise', `export default Promise.resolve(${keys})`],
  ['cjs', 'require', `const { defineConfig } = require('logshake/config')\nmodule.exports = defineConfig(${keys})`],
  ['json', 'plain JSON', keys],
  ['json', 'comments and trailing commas', `// ours\n${keys.replace('false }', 'false, }, /* é */ "$schema": "x",')}`],
]

const encodings: Record<string, (text: string) => Uint8Array> = {
  'UTF-8': text => Buffer.from(text),
  'a byte-order mark and CRLF': text => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16LE': text => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': text => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': text => Buffer.from(text, 'utf16le'),
}

describe.each(forms)('a .%s config with %s', (ending, _, text) => {
  test.each(Object.keys(encodings))('loads from %s', async encoding => {
    const { settings } = await load({ [`logshake.config.${ending}`]: encodings[encoding]!(text) })
    expect(settings).toMatchObject(expected)
  })
})

describe('finding the config', () => {
  const files = { 'logshake.config.json': keys, 'app/other.json': '{ "stripBelow": "error" }' }

  test('the nearest one from the root upward is taken', async () => {
    const top = folderWith({ ...files, 'near/logshake.config.json': '{}' })
    expect((await loadConfig({}, { root: join(top, 'app') })).files).toEqual([join(top, 'logshake.config.json')])
    expect((await loadConfig({}, { root: join(top, 'near') })).files).toEqual([join(top, 'near/logshake.config.json')])
  })

  test('the option names another file, or none', async () => {
    expect((await load(files, { config: 'app/other.json' })).settings.stripBelow).toBe('error')
    expect(await load(files, { config: false })).toMatchObject({ files: [], settings: { stripBelow: 'info' } })
  })

  test('two in one folder, a missing one and another format are errors', async () => {
    expect(await refusal({ ...files, 'logshake.config.ts': '' })).toContain(
      '2 config files: logshake.config.ts, logshake.config.json [config-ambiguous]',
    )
    expect(await refusal({}, { config: 'nope.ts' })).toMatch(/^nope\.ts: .*\[config-not-found]/)
    expect(await refusal({ 'a.yaml': 'a: 1' }, { config: 'a.yaml' })).toMatch(/^a\.yaml: .*\[config-unreadable]/)
  })
})

describe('a config that imports', () => {
  test.each([
    ['level.ts', './level.js', (level: string) => `export default '${level}' as string`],
    ['level.mjs', './level.mjs', (level: string) => `export default await '${level}'`],
    ['level.cjs', './level.cjs', (level: string) => `module.exports = '${level}'`],
    ['level.json', './level.json', (level: string) => `\ufeff"${level}"`],
  ])('%s watches it and sees it change', async (name, specifier, text) => {
    const root = folderWith({
      'package.json': '{ "type": "module" }',
      'logshake.config.ts': `import { level } from './shared'\nexport default { stripBelow: level }`,
      'shared/index.ts': `import level from '.${specifier}'\nexport { level }`,
      [name]: text('warn'),
    })
    const first = await loadConfig({}, { root })
    write(root, { [name]: text('error') })
    const second = await loadConfig({}, { root })
    expect(first.files).toEqual(['logshake.config.ts', 'shared/index.ts', name].map(file => join(root, file)))
    expect([first.settings.stripBelow, second.settings.stripBelow]).toEqual(['warn', 'error'])
    expect(second.fingerprint).not.toBe(first.fingerprint)
  })

  test('has packages, built-ins, its own address and a require of its own', async () => {
    const { settings, files } = await load({
      'node_modules/preset/package.json': '{ "type": "module", "exports": { "import": "./index.js" } }',
      'node_modules/preset/index.js': 'export default { strict: true }',
      'level.txt': 'error',
      'logshake.config.mjs': `import preset from 'preset'
        import fs from 'node:fs'
        import { createRequire } from 'module'
        const require = createRequire(import.meta.url), __dirname = require('node:url').fileURLToPath(new URL('.', import.meta.url))
        export default { ...preset, stripBelow: fs.readFileSync(__dirname + 'level.txt', 'utf8') }`,
    })
    expect(settings).toMatchObject({ strict: true, stripBelow: 'error' })
    expect(files).toHaveLength(1)
  })

  test('ends in a cycle', async () => {
    const { settings } = await load({
      'logshake.config.cjs': `module.exports = require('./a.cjs')`,
      'a.cjs': `require('./logshake.config.cjs'); exports.stripBelow = 'fatal'`,
    })
    expect(settings.stripBelow).toBe('fatal')
  })
})
