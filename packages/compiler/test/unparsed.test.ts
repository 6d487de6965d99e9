// A file that only logs is compiled from its text. Whenever that happens, the result has to be the parser's.
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { Files } from '../src/2-analyze/modules/files.js'
import { logModule, openFiles } from './project.js'

const parsing = vi.spyOn(Files.prototype, 'withoutExports')
const head = `import { log } from './log.js'\n`
const modes = [{}, { hasLaterTools: true }, { hasLaterTools: true, mayMeetEsbuild: true }, { mayLeaveBlanks: true }]

const outcomeOf = ({ code, output, sites, labels, diagnostics, dependencies }) => ({
  code,
  map: output?.map('main'),
  sites,
  labels,
  diagnostics,
  dependencies,
})

/** Compares the two ways to compile, and tells which the file took. */
async function wayOf(code, { path = 'main.js', mode = {}, settings = {}, files = {} } = {}) {
  const open = () => openFiles({ ...files, [path]: code }, settings)
  const parsed = await open().compile(path, code, mode)
  const fast = open()
  await fast.isQuiet(path)
  parsing.mockClear()
  const result = await fast.compile(path, code, { ...mode, isOneOff: true })
  const isParsed =
    parsing.mock.calls.length > 0 || !fast.compiler.skipping.lookAhead!.plainCandidatesIn(fast.moduleAt(path), code)
  if (!isParsed) expect(outcomeOf(result), code).toEqual(outcomeOf(parsed))
  return isParsed ? 'parsed' : 'unparsed'
}

const inFunction = (body, top = '') => `${head}${top}\nexport function run(a, b) {\n${body}\n}\n`

describe.each(['main.js', 'main.ts'])('%s', path => {
  test.each([
    `log.debug('žluť 🐎'); log.trace("b", 1, null)\nreturn a`,
    'const n = a.length;\nlog.debug(() => `size ${n} ${JSON.stringify([...a])}`, "first");\nreturn n + a.x',
    `if (a) {\n  log.debug('in', { a, size: b.length })\n  send(a, b)\n}`,
    `for (const item of a) { use(item) }\nlog.debug(\n  'done',\n);\n[a, b] = [b, a]`,
    `b = a\nlog.debug('open');\n(b)()`,
    "send('; log.debug(1);', `; log.debug(2); ${a}`, /; log.debug(3);/); /* ; log.debug(4); */ log.debug('real')",
    `const seen = new Map(); log.debug('half'); return Math.log2(a) / 2`,
  ])('needs no parser: %s', async body => {
    for (const mode of modes) expect(await wayOf(inFunction(body), { path, mode })).toBe('unparsed')
  })
})

test.each([
  ['a log that stays', `log.debug('a'); log.info('b')`],
  ['a variable that only the log uses', `const n = 1; log.debug('a', n)`],
  ['a variable whose other use is shadowed', `const n = 1; log.debug('a', n); return a.map(n => n.x)`],
  ['a variable that a loop shadows', `const n = 1; log.debug('a', n); for (const n of a)\nsend(n.x)`],
  ['an effect', `log.debug('a', a++)`],
  ['a call', `log.debug(a.pop()); return a.length`],
  ['a branch without braces', `if (a)\nlog.debug('a')\nsend(b)`],
  ['a chain on the next line', `log.debug('a')\n(a)()`],
  ['a string that would become a directive', `log.debug('a'); 'use strict'`],
  ['a slash that may start a pattern', `if (a) /'/.test(b); log.debug('a'); send(/'/)`],
  ['markup', `log.debug('a'); return <p>; log.debug('text');</p>`],
  ['a comment that keeps it', `// logshake-keep\nlog.debug('a')`],
  ['a read in an effect', `watchEffect(() => { log.debug(a.value); send(a.id) })`],
  ['a look-alike', `log.debug('a'); b.debug('b')`],
  ['an annotation', `/* @__PURE__ */ log.debug('a'); send()`],
  ['a table behind a quoted name', `log.debug('a') }\nconst table = Object['freeze']({}); {`],
  ['bad syntax in the log', `log.debug('a' 'b')`],
])('%s is left to the parser', async (_, body) => {
  expect(await wayOf(inFunction(body))).toBe('parsed')
})

test('a table at the top is left to the parser, which marks it as pure', async () => {
  expect(await wayOf(inFunction(`log.debug('a')`, 'const names = Object.freeze({})'))).toBe('parsed')
})

test('a method that is named like a keyword keeps its own use of the logger', async () => {
  const code = `${head}export class A extends mix(B) { catch(e) { log.debug('a') } switch(e) { log.debug('b') } }`
  expect(await wayOf(code, { mode: { hasLaterTools: true } })).toBe('parsed')
})

test('a local name has the verdict of the export that it stands for', async () => {
  const logs = clause => `import { ${clause} } from './both.js'\nlog.debug('a')`
  const both = `import { log } from './log.js'; export const ui = log.child('ui'), db = log.child('db')`
  const files = { 'both.js': both, 'a.js': logs('ui as log, db'), 'b.js': logs('ui, db as log') }
  const project = openFiles(files)
  const loggers: string[] = []
  for (const path of ['a.js', 'b.js']) {
    await project.isQuiet(path)
    loggers.push((await project.compile(path, undefined, { isOneOff: true })).sites[0].logger)
  }
  expect(loggers).toEqual(['app:ui', 'app:db'])
})

test('each logger has its own verdict, and an edit to its module renews that', async () => {
  const logs = from => `import { log } from '${from}'\nlog.debug('a')`
  const files = { 'db.js': logModule.replace(`'app'`, `'db'`), 'a.js': logs('./log.js'), 'b.js': logs('./db.js') }
  const project = openFiles(files, { overrides: [{ loggers: ['db'], stripBelow: 'trace' }] })
  const verdictOf = async path => {
    await project.isQuiet(path)
    return (await project.compile(path, undefined, { hasOutlook: true })).verdicts.join()
  }
  expect([await verdictOf('a.js'), await verdictOf('b.js')]).toEqual(['removed', 'guarded'])
  project.files['log.js'] = files['db.js']
  project.compiler.invalidate('log.js')
  expect(await verdictOf('a.js')).toBe('guarded')
})

const logs = [
  `log.debug('text')`,
  `log.trace("a", n)`,
  'log.debug(() => `n ${n} ${f(m.x)}`, `b`)',
  `log.debug(\n{ n, key: m.y },\n)`,
  `log.debug(() => JSON.stringify(a))`,
]
const others = [
  'const n = 1', 'let n = [], m = {}', 'const m = { n }', 'var f = x => x', 'function f(x) { return x }', 'class m {}',
  'n = a', 'n.x++', 'send(n)', 'send(f(m.x), n + 1)', 'return n', 'return a.map(n => n.x)', 'send(async (n) => n)',
  'const { n } = m.x', 'a = function n() {}', 'b = {}', '(a)()', '[a] = b', '`t`.length', `'use strict'`, '-a', '++a',
  'a++', '/n.x/.test(a)', 'a / n.x / 2', 'a.if(b)', 'do send(n.x)\nwhile (a)', 'for (const n of a)', 'if (a)', 'else',
  'if (n.x) send(m.x)', 'case 1:', 'here:', 'throw n.x', 'a = b ? n.x :', 'void', `send('n.x', \`\${m.x}\`)`, 'a in',
  '// n.x', '/* \n */', 'const JSON = {}', 'yield',
] // oxfmt-ignore
const typed = ['let t: n.T', 'type T = typeof n.x', 'interface n {}', 'enum m {}', 'send(a as m.T, n!.x)', 'a!']
const blocks = [
  'if (a) {#}', 'if (a) {} else {#}', 'for (const n of a) {#}', 'try {#} catch (m) {}', 'try {} finally {#}', '{#}',
  'switch (a) { case 0: send(); # }', 'do {#} while (a)', 'send(n => {#})', 'b = { run() {#} }', 'b = { if(n) {#} }',
  'const inner = function () {#}; send(inner)', 'class C { static {#} }', 'send(`${() => {#}}`)', 'here: for (;;) {#}',
] // oxfmt-ignore

function bodies(statements) {
  const gap = fc.constantFrom(';\n', '; ', '\n', '\n', ' ', '\r\n', ' // c\n')
  return fc.letrec<{ body: string }>(tie => ({
    body: fc
      .array(
        fc.tuple(
          fc.oneof(
            { maxDepth: 3 },
            { weight: 4, arbitrary: fc.constantFrom(...statements) },
            { weight: 2, arbitrary: fc.constantFrom(...logs) },
            { weight: 2, arbitrary: fc.constantFrom('send(n.x, m.x, f(a));') },
            fc.tuple(fc.constantFrom(...blocks), tie('body')).map(([block, body]) => block.replace('#', () => body)),
          ),
          gap,
        ),
        { minLength: 1, maxLength: 5 },
      )
      .map(parts => parts.flat().join('')),
  })).body
}

test.each([
  ['main.js', others],
  ['main.ts', [...others, ...typed]],
])('generated programs in %s', { timeout: 600_000 }, async (path, statements) => {
  const numRuns = Number(process.env.DIFFERENTIAL_RUNS ?? 800)
  let unparsed = 0
  const agrees = async (body, isAtTop, mode) => {
    const code = isAtTop ? head + body : inFunction(body)
    // The bundler reports a file that is no program.
    const { diagnostics, sites } = await openFiles({ [path]: code }).compile(path)
    if (!sites.length || diagnostics.some(({ code }) => code === 'parse-failed')) return
    if ((await wayOf(code, { path, mode })) === 'unparsed') unparsed++
  }
  const property = fc.asyncProperty(bodies(statements), fc.boolean(), fc.constantFrom(...modes), agrees)
  await fc.assert(property, { numRuns, seed: Number(process.env.DIFFERENTIAL_SEED ?? 1) })
  expect(unparsed).toBeGreaterThan(numRuns / 50)
})
