import fc from 'fast-check'
import { expect, test } from 'vitest'
import { loadConfig } from '../../src/config/load.js'
import { LogshakeError } from '../../src/diagnostics.js'
import { load, refusal } from './load.js'

test.each<[object, string, string]>([
  [{ stripBellow: 'warn' }, 'There is no key stripBellow', 'Did you mean stripBelow?'],
  [{ stripbelow: 'warn' }, 'There is no key stripbelow', 'Did you mean stripBelow?'],
  [{ debug: false }, 'There is no key debug', 'levels: { debug: ... }'],
  [{ zzz: 1 }, 'There is no key zzz', 'The keys are stripBelow, levels,'],
  [{ constructor: 1 }, 'There is no key constructor', 'The keys are'],
  [{ mode: 'test' }, 'There is no key mode', 'only an option'],
  [{ stripBelow: 'wran' }, "stripBelow is 'wran', which is not a level", "Did you mean 'warn'?"],
  [{ stripBelow: 'warning' }, "stripBelow is 'warning'", "Did you mean 'warn'?"],
  [{ stripBelow: false }, 'stripBelow is false', "Did you mean 'silly'?"],
  [{ levels: { debgu: false } }, "The key 'debgu' in levels is not a level", "Did you mean 'debug'?"],
  [{ levels: ['debug'] }, "levels is [ 'debug' ], which is not an object", '{ debug: false }'],
  [{ labels: { net: 'runtme' } }, "labels.net is 'runtme', which is not a toggle", "Did you mean 'runtime'?"],
  [{ labels: { net: 'off' } }, "labels.net is 'off'", 'Did you mean false?'],
  [{ labels: { '*': 'false' } }, `labels["*"] is 'false'`, 'Did you mean false?'],
  [{ maxVerbosity: 9 }, 'maxVerbosity is 9, which is not a verbosity', '4 or 5'],
  [{ adopt: ['pinno'] }, "adopt[0] is 'pinno'", "Did you mean 'pino'?"],
  [{ calls: { 'a.b': true } }, 'calls["a.b"] is true', 'set that level to true'],
  [{ calls: { 'a.b': 'debgu' } }, `calls["a.b"] is 'debgu', which is not a level`, "Did you mean 'debug'?"],
  [{ report: 'out.txt' }, "report is 'out.txt'", 'logshake-report.html'],
  [{ strict: 'yes' }, "strict is 'yes'", 'Did you mean true?'],
  [{ exclude: [''] }, "exclude[0] is ''", 'src/**'],
  [{ overrides: [{ logger: 'a' }] }, 'There is no key overrides[0].logger', 'Did you mean loggers?'],
  [{ modes: { staging: { stirct: true } } }, 'There is no key modes.staging.stirct', 'Did you mean strict?'],
  [{ modes: { prodution: {} } }, "The mode 'prodution'", 'Did you mean production?'],
  [['warn'], "The config is [ 'warn' ], which is not an object", 'Write it as in'],
])('%j is refused with its place, cause and fix', async (config, cause, fix) => {
  const [first, second] = (await refusal({ 'logshake.config.json': JSON.stringify(config) })).split('\n')
  expect(first).toMatch(/^logshake\.config\.json:1:\d+: /)
  expect(first).toContain(cause)
  expect(second).toContain(fix)
})

const body = `{\n  "strict": 1,\n  "overrides": [{}, { "levels": { "info": "of" } }]\n}`
test.each([
  ['json', body],
  ['ts', `export default defineConfig(${body} as const)\nimport { defineConfig } from 'logshake/config'`],
  ['mjs', `const config = ${body}\nexport default config`],
  ['cjs', `module.exports = ${body}`],
])('every mistake in a .%s file is listed, each at its key', async (ending, text) => {
  const message = await refusal({ [`logshake.config.${ending}`]: text })
  expect(message.match(/^logshake\.config\.\w+:\d+:\d+/gm)).toEqual(
    ['2:3', '3:35'].map(place => `logshake.config.${ending}:${place}`),
  )
})

test.each<[string, Record<string, string | Uint8Array>, RegExp]>([
  ['bad JSON', { '.json': '{\n  "strict": true\n  "sites": true }' }, /json:3:3: .*comma expected.*\[config-syntax]/],
  ['empty JSON', { '.json': '' }, /json:1:1: .*the end of the file \[config-syntax]/],
  ['a syntax error', { '.ts': 'export default {\n  a: 1\n  b: 2 }' }, /ts:3:3: .*expected ",".*\[config-syntax]/],
  ['a throw', { '.ts': 'type A = 1\n\nthrow new Error("no token")' }, /ts:3:1: .*Error: no token \[config-threw]/],
  ['a thrown value', { '.mjs': 'throw null' }, /mjs:1:1: .*null \[config-threw]/],
  ['a missing import', { '.ts': 'import "./gone"\nexport default {}' }, /ts:1:1: .*'\.\/gone'.*\[config-threw]/],
  ['a forgotten import', { '.js': 'export default defineConfig({})' }, /js:1:1: .*defineConfig is not defined/],
  ['a named export', { '.ts': 'export const config = {}' }, /ts:1:1: .*\[config-no-export]/],
  ['an empty script', { '.cjs': '' }, /cjs:1:1: .*\[config-no-export]/],
  ['a function', { '.js': 'export default () => ({})' }, /js:1:16: The config is \[Function.*\n.*modes/],
  ['a legacy code page', { '.json': Buffer.from('{"labels":{"café":false}}', 'latin1') }, /json:1:12.*\n.*UTF-8/],
])('%s stops the build', async (_, endings, message) => {
  const files = Object.entries(endings).map(([ending, text]) => [`logshake.config${ending}`, text])
  expect(await refusal(Object.fromEntries(files))).toMatch(message)
})

test('an error in an imported file is placed there', async () => {
  const config = { 'logshake.config.ts': 'export { default } from "./base"' }
  expect(await refusal({ ...config, 'base.ts': '\nexport default {,}' })).toMatch(/^base\.ts:2:17: .*\[config-syntax]/)
  expect(await refusal({ ...config, 'base.ts': '\n\nexport default null.a' })).toMatch(/^base\.ts:3:1: .*TypeError/)
})

test('a mistake in the options says so', async () => {
  expect(await refusal({}, { stripBelow: 'wran' })).toMatch(/^logshake options: stripBelow is 'wran'/)
})

test('names that only look like mistakes pass', async () => {
  const options = { calls: { a: 'race' }, labels: { race: true }, modes: { preproduction: {}, production2: {} } }
  expect((await load({}, options)).settings.calls).toEqual({ a: 'race' })
})

test("a config's text cannot drive the terminal", async () => {
  const message = await refusal({ 'logshake.config.js': 'throw new Error("a\\x07b\\x9b2J\\u202e")' })
  expect(message).toContain('a\\u0007b')
  expect(message.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u)
})

test('any value under any key either loads or is refused with a diagnostic', async () => {
  const keys = 'stripBelow levels labels maxVerbosity overrides modes adopt calls report include exclude mode'
  const anything = fc.anything({ withBigInt: true, withMap: true, withNullPrototype: true, withSparseArray: true })
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...keys.split(' ')), anything, (key, value) =>
      loadConfig({ config: false, [key]: value }, { root: '.' }).then(
        config => typeof config.includes('src/a.js') === 'boolean',
        error => error instanceof LogshakeError,
      ),
    ),
    { seed: 1, numRuns: 1000 },
  )
})
