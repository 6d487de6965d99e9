import { expect, test } from 'vitest'
import { openFiles } from './project.js'

const files = {
  'renamed.js': `import { log } from './log.js'; export const { debug: say } = log; export const size = 1`,
  'barrel.js': `export * from './renamed.js'; export * from './maths.js'; export * as all from './renamed.js'`,
  'maths.js': `export const twice = n => n * 2; export const same = value => value
    export function keep(value) { if (!value) return 0; return all.push(value) }`,
  'logs.js': `import { log } from './log.js'; export function save() { log.debug('saved') }`,
  'a.js': `export * from './b.js'; export { say as fromA } from './renamed.js'`,
  'b.js': `import { fromA } from './a.js'; export const fromB = () => fromA`,
  'common.js': `exports.say = require('./log.js').log.debug`,
  'base.js': `import { log } from './log.js'; export class Base { out = log }`,
  'declared.js': `/** @logshake debug */ export function note(text) { send(text) }`,
  'printer.js': `export const say = console.debug; export const show = text => console.log(text)`,
  'wrapper.js': `export function logStep(text) { console.debug(text) }; export { logStep as step }`,
  'kinds.js': `import { createLogger } from 'logshake'; export const kinds = { debug: () => createLogger('k').debug }`,
  'made.js': `import { kinds } from './kinds.js'\nexport default // the one\n  kinds.debug()`,
  'child.js': `import { log } from './log.js'\nconst db = log.child('db')\ndb.debug(1)\nconst out = db.child('x')\nexport { out }`,
  'handed.js': `import { say } from './renamed.js'; import { same, keep } from './maths.js'
    export const back = same(say); export const id = keep(say)`,
  'output.js': `export const print = text => console.log(text)`,
  'dump.js': `import { print } from './output.js'; export const dump = text => { print(text) }`,
  'typed.ts': `import { print } from './output.js'
    export const dump: (text: string) => void = text => { print(text) }`,
  'by-level.js': `import { print } from './output.js'; export function logAt(level, text) { print(text) }`,
  'by-key.js': `import { logAt } from './by-level.js'; export function step(text) { logAt('debug', text) }`,
  'node_modules/levels/print.js': `export const print = text => console.error(text)`,
  'node_modules/levels/index.js': `import { print } from './print.js'; export const emit = (level, text) => { print(text) }`,
  'node_modules/dep/index.js': `import { createLogger } from 'logshake'; export default createLogger('dep').debug`,
}

async function outcomeOf(code, adopt = [], path = 'main.js') {
  const open = () => openFiles({ ...files, [path]: code }, { adopt })
  const fast = open()
  const isQuiet = await fast.isQuiet(path)
  const full = await open().compile(path)
  const { code: output, sites } = isQuiet
    ? { code: undefined, sites: [] }
    : await fast.compile(path, code, { isOneOff: true })
  expect({ output, sites }).toEqual({ output: full.code, sites: full.sites })

  const ahead = open()
  expect((await ahead.quietFrom(path)).includes(path) || (await ahead.isQuiet(path))).toBe(isQuiet)
  if (!isQuiet) expect((await ahead.compile(path, code, { isOneOff: true })).code).toBe(full.code)
  return isQuiet ? 'skipped' : full.verdicts.join()
}

test.each([
  [`import { say as s } from './barrel.js'; s(1)`],
  [`import { all } from './barrel.js'; all.say(1)`],
  [`import * as ns from './barrel.js'; ns.say(1)`],
  [`import * as ns from './barrel.js'; const { say } = ns; say(1)`],
  [`import { /* } */ say } from './barrel.js'; say(1)`],
  [`import { say, same } from './barrel.js'; same(say)(1)`],
  [`const { say } = await import('./barrel.js'); say(1)`],
  [`import { fromB } from './a.js'; fromB()(1)`],
  [`import common from './common.js'; common.say(1)`],
  [`require('./common.js').say(1)`],
  ['const open = `\n/*\n`\nimport\n  * as all from "./barrel.js"\nall.say(1) /* */'],
  ['const open = `\n/**\n * Made from "a"\n`\nimport { say } from "./barrel.js"\nsay(1) /* */'],
  ['const open = `\n/**\n * It will require("a")\n`\nrequire("./common.js").say(1) /* */'],
  ['const open = `\n/*\n`\nconst area = 2\n  * require("./common.js").say(1) /* */'],
  [`require('./\\u{0000063}om\\\r\nmon.js').say(1)`],
  [`import { say } from './bar\\\nrel.js'; say(<p></p>)`],
  [String.raw`require('.\/\x63\u006f\u{6d}mon\.js').say(1)`],
  [String.raw`import { say } from '.\/\x62arrel.js'; say(<p></p>)`],
  [`require(/* ${'long '.repeat(400)}*/ './common.js').say(1)`],
  ...['require(\n  // why\n', 'require /* a */ (/* b */ ', 'require?.(', '(require)(', '(0, require)('].map(call => [
    `${call}'./common.js').say(1)`,
  ]),
  ...[
    'require!(',
    'require<any>(',
    'require?.<Record<string, () => void>>(',
    'require(<string>',
    '(<any>require)(',
    '(require as any)(',
    '(require as unknown as (id: string) => any)(',
    '(require satisfies NodeRequire)!(',
  ].map(call => [`${call}'./common.js').say(1)`, [], 'main.ts']),
  [`import { Base } from './base.js'; class A extends Base { f() { this.out.debug(1) } }`],
  [`import { note } from './declared.js'; note(1)`],
  [`import d from 'dep'; d(1)`],
  [`const p = <p>src/*</p>\nimport { say } from './barrel.js'; say(1) /* */`],
  [`import say from './made.js'; say(1)`],
  [`import { out } from './child.js'; out.trace(1)`],
  [`import { log as l } from './log.js'\nconst a = l.child('a')\nif (a) a.warn(1)\nconst b = a.warn\nb(1)`],
  [`import { back } from './handed.js'; back(1)`],
  [`import\n* as ns from './barrel.js'; ns.say(1)`],
  [`'use client'\nexport const a = 1\nimport { say } from './barrel.js'\nsay(1)`],
  [`work()\nimport {\n  // twice,\n  say, /* } */\n} from './barrel.js'\nsay(1)`],
  [`work()\nimport d from 'dep'\nd(1)`],
  ['work(`a`)\nimport d from "dep"\nd(1)'],
  [`work()\nimport { twice } from './maths.js'; import { say } from './barrel.js'\nsay(twice)`],
  [`import { log } from './log.js'\nlog.debug(1)\nimport { say } from './barrel.js'\nsay(1)`],
  [`const { say } = await import('./barrel.js')\nexport * from './maths.js'\nsay(1)`],
  [`// a\rimport { say } from './barrel.js'\rsay(1)`],
  [`import type from './common.js'; type.say(1)`],
  [`const glob = 'src/**'\nconst n = 2\n  * console.debug(1) /* */`, ['console']],
  ['const text = `\n// `; console.debug(1)', ['console']],
  [`const { console: out } = globalThis; out.debug(1)`, ['console']],
  [`import { emit } from 'levels'; emit('debug', 'text')`, ['auto', 'console']],
  ...[`'DEBUG: '`, `'[debug] '`, `'log-debug'`, `'debug' /* level */`, 'Level\n  .Debug // why\n'].map(level => [
    `import { emit } from 'levels'; emit(${level}, 'text')`,
    ['auto', 'console'],
    'node_modules/user/index.js',
  ]),
  [
    `import { print } from './output.js'; const dump =\r\n  // why\r\n  text => print(text)\nconst d = dump; d('a')`,
    ['auto'],
  ],
  [`export const f = that => { that.logger.debug<\n  A\n>(that) }`, ['auto'], 'main.ts'],
  [`export const f = that => { (0, that.logDebug)?.('text') }`, ['auto']],
  [`import { say } from './printer.js'; say(1)`, ['console']],
  [`window['console'].debug(1)`, ['console']],
  ['const text = `\n/**\n * ${console.debug(1)}\n */`', ['console']],
  [`import { step } from './wrapper.js'; step('one')`, ['auto']],
  [`import { dump as d } from './dump.js'; d('one')`, ['auto']],
  [`import { dump as d } from './typed.ts'; d('one')`, ['auto']],
  [`import { print as dbg } from './output.js'; dbg('one')`, ['auto']],
  [`import { logAt } from './by-level.js'; logAt(Level.Debug, 'one')`, ['auto']],
  [`import { step } from './by-key.js'; step('one')`, ['auto']],
  [`import 'a'; logger.debug /* ${'long '.repeat(80)}*/ (value)`, ['auto']],
  [`import 'a'; debug.log('one')`, ['auto']],
  [`export const f = that => { that.dbLogger.debug(that) }`, ['auto']],
])('a site is found in %s', async (code, adopt = [], path = 'main.js') => {
  expect(await outcomeOf(code, adopt, path)).not.toMatch(/^(?:skipped)?$/)
})

test.each([
  [`import { twice, size } from './barrel.js'; twice(size)`],
  [`import * as ns from './barrel.js'; ns.twice(1)\n// ns`],
  [`import { save } from './logs.js'; save()`],
  [`import './log.js'`],
  [`work()\nimport { twice } from './barrel.js'\nimport './log.js'\ntwice(1)`],
  [`import { id } from './handed.js'; id.toFixed()`],
  [`import 'a'; captureStackTrace(Math.log(2), logLevel)`, ['auto']],
  [`import { show } from './printer.js'; show(1)`, ['console']],
  [`import './log.js'\n/** console.debug(1) */ export const text = 'see the console for more'`, ['console']],
  [`import { print } from './output.js'; print('one')`, ['auto']],
  [`import 'a'; pipe(effect.logWarning('one'), retry)`, ['auto']],
  [`import 'a'; if (gl.getInfoLog(a) !== '') fiber.log(a, b)`, ['auto']],
  [`import { twice } from './barrel.js'; twice('dialog')`, ['auto']],
])('%s is not parsed', async (code, adopt = []) => {
  expect(await outcomeOf(code, adopt)).toBe('skipped')
})

test('a file is parsed for its look-alikes: for the common kind, and for all under strict', async () => {
  expect(await openFiles({ 'main.js': `import 'a'; logger.debug('x')` }).isQuiet('main.js')).toBe(false)
  expect(await openFiles({ 'main.js': `import 'a'; logger.debug(x)` }, { strict: true }).isQuiet('main.js')).toBe(false)
})

test('the common look-alikes of a long file are found without parsing the rest of it', async () => {
  const rest = `import 'a'\n${'work(1)\n'.repeat(4000)}`
  const project = openFiles({
    'main.js': `${rest}if (a) this.logger.debug('x')\nconsole.log('y', z); dialog('z')\n} broken`,
  })
  expect(await project.isQuiet('main.js')).toBe(false)
  const { lookAlikes, diagnostics, code } = await project.compile('main.js', undefined, { isOneOff: true })
  expect(lookAlikes.map(({ line, config }) => [line, config.adopt[0]]).sort()).toEqual([
    [4002, 'auto'],
    [4003, 'console'],
  ])
  expect([diagnostics, code]).toEqual([[], undefined])
})

test('a file over 40 kB is searched for look-alikes only under strict or for a report', async () => {
  const code = `import 'a'\n${'work(1)\n'.repeat(5000)}logger.debug('x')`
  const isQuiet = settings => openFiles({ 'main.js': code }, settings).isQuiet('main.js')
  expect(await Promise.all([{}, { strict: true }, { findEscapes: true }].map(isQuiet))).toEqual([true, false, false])
})

test.each([
  ...['dep', './passes.js'].flatMap(specifier => [
    `const text = \`\nimport d from '${specifier}'\n\``,
    `const text = \`\\\`\nimport d from '${specifier}'\n\``,
    `work()\n/*\nimport d from '${specifier}'\n*/`,
    `/**\n * Call \`setup\`:\n * \`\`\`js\n   setup()\n * require('${specifier}')\n * \`\`\`\n */`,
    `const text = "\\\nimport d from '${specifier}'\\\n"`,
  ]),
  'const text = `${a && `\nimport d from "dep"\n`}`',
])('the text in %j is not followed as an import', async code => {
  const project = openFiles({ ...files, 'passes.js': `export { default } from 'dep'`, 'main.js': code })
  expect([await project.isQuiet('main.js'), project.asked]).toEqual([true, []])
})

test('a module that only logs is not parsed for its importers', async () => {
  const project = openFiles({ ...files, 'main.js': `import { save } from './logs.js'; save()` })
  expect(await project.isQuiet('main.js')).toBe(true)
  expect(project.asked).toContain('read log.js')
  expect(project.asked).not.toContain('read logs.js')
})

test('strict skips a file that has neither a logger nor a look-alike', async () => {
  const isQuiet = code => openFiles({ ...files, 'main.js': code }, { strict: true }).isQuiet('main.js')
  expect(await isQuiet(`import { twice } from './barrel.js'; stream.write(twice(2))`)).toBe(true)
  expect(await isQuiet(`import { twice } from './barrel.js'; stream.write(Level.DEBUG, twice(2))`)).toBe(false)
  expect(await isQuiet(`import { say } from './barrel.js'; register(say)`)).toBe(false)
})

test.each([
  [`import { say } from './barrel.js'; register(say)`],
  [`import { fromB } from './a.js'; register(fromB())`],
  [`import { note } from './declared.js'; register(note)`],
  [`/** @logshake debug */ function note(text) { send(text) }; register(note)`],
  [`import d from 'dep'; register(d)`],
  [`import { say } from './printer.js'; register(say)`, ['console']],
])('an escape is found in %s', async (code, adopt = []) => {
  const open = () => openFiles({ ...files, 'main.js': code }, { adopt, findEscapes: true })
  const { escapes } = await open().compile('main.js')
  expect(escapes).toHaveLength(1)
  // Read ahead of the build, first seen when it is handed over, and changed by another plugin.
  for (const way of ['ahead', 'handed over', 'changed']) {
    const project = open()
    if (way === 'changed') project.files['main.js'] = `import './maths.js'`
    if (way !== 'handed over') await project.quietFrom('main.js')
    project.files['main.js'] = code
    expect(await project.isQuiet('main.js'), way).toBe(false)
    expect((await project.compile('main.js', code, { isOneOff: true })).escapes, way).toEqual(escapes)
  }
})

test("a file that meets only people's own loggers is not searched for escapes", async () => {
  const code = `import { step } from './wrapper.js'; register(step)`
  const project = openFiles({ ...files, 'main.js': code }, { findEscapes: true })
  expect(await project.isQuiet('main.js')).toBe(false)
  expect(project.compiler.skipping.lookAhead.mayHoldEscape(project.moduleAt('main.js'), code)).toBe(false)
  expect((await project.compile('main.js')).escapes).toEqual([])
})

test("a package's console calls need a parse only if the config may remove them, or a report lists them", async () => {
  const path = 'node_modules/levels/print.js'
  const isQuiet = settings => openFiles(files, { adopt: ['console'], ...settings }).isQuiet(path)
  expect(await isQuiet({})).toBe(true)
  expect(await isQuiet({ overrides: [{ levels: { error: false } }] })).toBe(false)
  expect(await isQuiet({ findEscapes: true })).toBe(false)
})

test('with auto-imports only installed files are skipped, and none that imports a file of the project', async () => {
  const installed = { 'node_modules/glue/index.js': `import { twice } from '../../maths.js'; twice(1)` }
  const { isQuiet } = openFiles({ ...files, ...installed }, { followsAutoImports: true })
  const paths = ['node_modules/levels/index.js', 'node_modules/glue/index.js', 'maths.js']
  expect(await Promise.all(paths.map(isQuiet))).toEqual([true, false, false])
})

test('before a build, only the files whose imports are all known can be called quiet', async () => {
  const project = openFiles({
    ...files,
    'main.js': `import { a } from './long.js'; import { b } from './open.js'; import { c } from './calls.js'
      import { d } from './beside.js'; import { e } from './hint.js'`,
    'long.js': `import { twice } from './maths.js'; export const a = twice(${'1 + '.repeat(40)} 1)`,
    'open.js': `import { b } from './bare.js'; b(1)`,
    'bare.js': `export { default as b } from 'dep'`,
    'calls.js': `import { note } from './declared.js'; note(1)`,
    'beside.js': `import { other } from './declared.js'; other(1)`,
    'hint.js': `import { twice } from './maths.js'; logger.debug('text')`,
  })
  expect(await project.quietFrom('main.js')).toEqual(['long.js', 'beside.js'])
  expect(project.asked.filter(question => question.startsWith('resolve'))).toEqual([])
  expect(await project.isQuiet('open.js')).toBe(false)
})

test('an edit that makes a module give a logger is noticed', async () => {
  const project = openFiles({ ...files, 'main.js': `import { twice } from './barrel.js'; twice(1)` })
  expect(await project.isQuiet('main.js')).toBe(true)
  project.files['maths.js'] = `export { say as twice } from './renamed.js'`
  project.compiler.invalidate('maths.js')
  expect(await project.isQuiet('main.js')).toBe(false)
})

test('a constant is found in a module that only logs, and was compiled before its importer', async () => {
  const project = openFiles({
    'log.js': `import { createLogger } from 'logshake'; export const log = createLogger('app')`,
    'level.js': `import { log } from './log.js'\nlog.debug('loaded')\nexport const level = 'debug'`,
    'main.js': `import { log } from './log.js'\nimport { level } from './level.js'\nlog.log(level, 'started')`,
  })
  for (const path of ['level.js', 'main.js']) {
    expect(await project.isQuiet(path)).toBe(false)
    expect((await project.compile(path, undefined, { isOneOff: true })).verdicts).toEqual(['removed'])
  }
})

test.each([
  ['a logger in both', 'say.js', 'say.js', 'removed'],
  ['a logger in the one for production', 'say.js', 'other.js', 'reassigned'],
  ['a logger in the one for development', 'other.js', 'say.js', 'skipped'],
])(
  'of two builds with %s, that for development is read only if needed',
  async (_, production, development, outcome) => {
    const builds = {
      'say.js': `module.exports = require('./log.js').log.debug`,
      'other.js': `module.exports = other`,
      'dev.js': `module.exports = require('./${development}')`,
      'entry.js': `if (process.env.NODE_ENV !== 'production') {
      module.exports = require('./dev.js')
    } else {
      module.exports = require('./${production}')
    }`,
      'main.js': `const say = require('./entry.js'); say(1)`,
    }
    const project = openFiles(builds)
    const result = (await project.isQuiet('main.js'))
      ? undefined
      : await project.compile('main.js', undefined, { isOneOff: true })
    expect(result?.verdicts.join() ?? 'skipped').toBe(outcome)
    expect(result?.code).toBe((await openFiles(builds).compile('main.js')).code)
    expect(await openFiles(builds, { strict: true }).isQuiet('main.js')).toBe(false)
  },
)
