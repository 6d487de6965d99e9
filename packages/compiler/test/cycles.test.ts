import fc from 'fast-check'
import { expect, test } from 'vitest'
import { importLog, openFiles } from './project.js'

const settings = { adopt: ['console'], findEscapes: true }
const failuresOf = ({ diagnostics }) => diagnostics.filter(({ code }) => code === 'compiler-failed')
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

// X and Y stand for modules, and K and J for names.
const moduleLines = [
  `export * from X`,
  `export * as K from X`,
  `export { K as J } from X`,
  `export { default as K } from X`,
  `export { K as default } from X`,
  `import * as K from X; export { K }`,
  `import K from X; export default K`,
  `import K from X; export default { ...K, ...K.J }`,
  `import { K as base } from X; export class J extends base { static K = base.J }`,
  `import { K as make } from X; export const J = () => make().K`,
  `import { K as list } from X; export const J = [...list, ...list]`,
  `export const K = console`,
]
const commonJsLines = [
  `module.exports = require(X)`,
  `module.exports = require(X).K`,
  `module.exports = require(X).K.J`,
  `module.exports = require(X)()`,
  `module.exports = test ? require(X) : require(Y)`,
  `module.exports = module.exports.K`,
  `module.exports = exports`,
  `module.exports = { ...require(X), ...require(Y).K }`,
  `module.exports = { K: require(X), J: require(Y).J }`,
  `module.exports = () => require(X)`,
  `module.exports = class extends require(X) {}`,
  `module.exports = __importStar(require(X))`,
  `module.exports.K = require(X)`,
  `exports.K = require(X).J`,
  `exports.__esModule = true`,
  `__exportStar(require(X), exports)`,
  `__exportStar(require(X).K, exports)`,
  `exports.K = console`,
]

const size = 4
const target = fc.nat(size - 1).map(index => `'./m${index}.js'`)
const name = fc.constantFrom('a', 'b')
const lineOf = lines =>
  fc
    .record({ line: fc.constantFrom(...lines), X: target, Y: target, K: name, J: name })
    .map(parts => parts.line.replace(/\b[XYKJ]\b/g, key => parts[key]))
const module = fc.oneof(
  ...[moduleLines, commonJsLines].map(lines => fc.array(lineOf(lines), { minLength: 1, maxLength: 3 })),
)
const uses = ['m', 'm.a', 'm.b', 'm.a.b', 'm.b.a.a', 'm.default', 'm.default.a', 'm.a()', 'new m.b()', 'm.a[0]']

test('modules that hand each other on in any way are compiled', async () => {
  const property = fc.asyncProperty(fc.array(module, { minLength: size, maxLength: size }), async modules => {
    const main = `import * as m from './m0.js'\n${uses.map(use => `${use}.debug(1); keep(${use})\n`).join('')}console.debug(1)`
    const files = Object.fromEntries(modules.map((lines, index) => [`m${index}.js`, lines.join('\n')]))
    const { compile } = openFiles({ ...files, 'main.js': main }, settings)
    const results = await Promise.all(['main.js', ...Object.keys(files)].map(path => compile(path)))
    expect(results.flatMap(failuresOf)).toEqual([])
    expect(results[0].verdicts.at(-1)).toBe('removed')
  })
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.GRAPHS ?? 300) })
}, 300_000)

test('a logger is found among barrels that all hand each other on', async () => {
  const all = times(30, index => `export * from './m${index}.js'`).join('\n')
  const files = Object.fromEntries(times(30, index => [`m${index}.js`, all]))
  files['m29.js'] += `\nexport * from './log.js'`
  const main = `import { log, missing } from './m0.js'; missing.debug(1); log.debug(1)`
  expect((await openFiles(files).compile('main.js', main)).verdicts).toEqual(['removed'])
})

test.each([
  ['barrels', next => `export * from ${next}`],
  ['CommonJS modules', next => `module.exports = require(${next})`],
])('a ring of 600 %s ends', async (_name, handOn) => {
  const files = Object.fromEntries(times(600, index => [`m${index}.js`, handOn(`'./m${(index + 1) % 600}.js'`)]))
  const main = `${importLog}import { a } from './m0.js'; a.debug(1); log.debug(1)`
  expect((await openFiles(files).compile('main.js', main)).verdicts).toEqual(['removed'])
})

const steps = (count, first, next) =>
  `const a0 = ${first};${times(count, n => `const a${n + 1} = ${next(`a${n}`)};`).join('')}`

test.each([
  ['sorts', `log.debug([]${'.sort()'.repeat(3000)}.pop())`],
  ['alternatives to a logger', `const a = log${' || b'.repeat(9000)}`],
  ['spreads', steps(2500, '{ log }', a => `{ ...${a} }`) + times(2500, n => `a${2499 - n}.log.f();`).join('')],
  ['arrays that spread the last one often', `${steps(19, '[]', a => `[${`...${a},`.repeat(9)}]`)} a19[0].f()`],
  [
    'functions that do so',
    `${steps(19, '() => ({})', a => `() => ({${`...${a}(),`.repeat(9)}})`)} keep(Object.freeze(a19())); a19().a.f()`,
  ],
  ['doubled texts', `const o = { a: '' }; keep(o); ${steps(60, 'o.a', a => `${a} + ${a}`)} log.child(a60).f()`],
  ['subclasses', `${steps(3000, 'class { static log = log }', a => `class extends ${a} {}`)} a3000.log.f()`],
  ['patterns', `const ${'{ a: '.repeat(600)}b${' }'.repeat(600)} = log; b.f()`],
  ['children', `log${'.child("a")'.repeat(3000)}.f()`],
  ['calls of what a logger gives', `const a = log.child()${'.debug()'.repeat(3000)}`],
  ['tests', `if (log.enabled('debug')${' && a'.repeat(9000)}) f()`],
])('a long chain of %s is compiled', async (_name, source) => {
  const result = await openFiles({}, settings).compile('main.js', `${importLog}${source}\n;log.debug(1)`)
  expect(failuresOf(result)).toEqual([])
  expect(result.verdicts.at(-1)).toBe('removed')
})
