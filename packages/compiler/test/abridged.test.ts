// Of a long module, a build parses only the declarations that have to do with loggers.
import { expect, test } from 'vitest'
import { openFiles } from './project.js'

const filler = (from: number): string =>
  Array.from(
    { length: 60 },
    (_, n) => `export const f${from + n} = (a, b = 1) => {\n  return a * b + ${n} // ${'.'.repeat(30)}\n}\n`,
  ).join('')
const long = (head: string, middle = '', end = ''): string => `${head}\n${filler(0)}${middle}\n${filler(100)}${end}\n`

/** Builds `main.js` and `long.js`, skipping what it can, and checks that against compiling both in full. */
async function build(files, settings = {}) {
  const open = () =>
    openFiles({ 'main.js': `import { f0 } from './long.js'`, ...files }, { adopt: ['console'], ...settings })
  const [fast, full] = [open(), open()]
  const outcomeOf = ({ code, sites = [], escapes = [], lookAlikes = [], diagnostics = [] }) =>
    settings.findEscapes ? { code, sites, escapes, lookAlikes, diagnostics } : { code, diagnostics }
  const results = []
  for (const path of ['main.js', 'long.js']) {
    const result = (await fast.isQuiet(path)) ? {} : await fast.compile(path, undefined, { isOneOff: true })
    expect(outcomeOf(result), path).toEqual(outcomeOf(await full.compile(path)))
    results.push(result)
  }
  const excerpt = fast.compiler.skipping.lookAhead.excerptOf(fast.moduleAt('long.js'), files['long.js'], 'js')
  return {
    excerpt: excerpt?.code,
    removed: results.flatMap(({ verdicts = [] }) => verdicts).filter(verdict => verdict === 'removed').length,
    lookAlikes: results.flatMap(({ lookAlikes = [] }) => lookAlikes),
  }
}

const importLog = `import { log } from './log.js'`
const callSay = `import { say } from './long.js'; say('text')`

test.each([
  ['an export', long(importLog, 'export const say = log.debug')],
  ['a list of exports', long(importLog, 'const say = log.debug', 'export { say }')],
  [
    'a chain of declarations',
    long(`${importLog}\nconst a = log`, 'const b = a.child("b")', 'export const say = b.debug'),
  ],
  [
    'a declaration above the one it needs',
    long(`${importLog}\nexport const say = make()`, '', 'function make() { return log.debug }'),
  ],
  [
    'a helper that hands it back',
    long(`${importLog}\nconst same = value => value`, '', 'export const say = same(log.debug)'),
  ],
  ['a second declarator', long(importLog, 'export const one = [1, 2],\n  say = log.debug')],
  ['a second declarator that brackets in a string hide', long(importLog, 'export const one = "(", say = log.debug')],
  ['a second statement on the line', long(importLog, 'export const one = 1; export const say = log.debug')],
  ['an indented export', long(importLog, '  export const say = log.debug')],
  [
    'a variable that is assigned elsewhere',
    long(`${importLog}\nlet out`, 'function start() {\n  out = log\n}', 'export const say = out.debug'),
  ],
  ['a namespace', long(`import * as logs from './log.js'`, 'export const say = logs.log.debug')],
  [
    'a copy of a namespace',
    long(`import * as logs from './log.js'`, 'const all = logs', 'export const say = all.log.debug'),
  ],
  ['a dynamic import', long('', `export const say = (await import('./log.js')).log.debug`)],
  [
    'a function that is not indented',
    long(
      importLog,
      'function make() {\nconst db = log.child("db")\nconst n = 1\nreturn db.debug\n}',
      'export const say = make()',
    ),
  ],
  [
    'code between templates of code',
    long(
      importLog,
      'const a = `\nexport const x = 1\n`\nexport const say = log.debug\nconst b = `\nexport const y = 2\n`',
    ),
  ],
  ['an export on a line of its own', long(importLog, 'export\nconst say = log.debug')],
  ['an indented helper', long(importLog, ' const same = v => v', 'export const say = same(log.debug)')],
  [
    'a helper behind a comment',
    long(importLog, '/** Same. */ function same(v) { return v }', 'export const say = same(log.debug)'),
  ],
  [
    'a helper that is a second declarator',
    long(importLog, 'const one = 1, // one\n  same = v => v', 'export const say = same(log.debug)'),
  ],
  ['a `var` in a block', long(importLog, 'if (on) {\n  var out = log\n}', 'export const say = out.debug')],
  [
    'one of several variables, assigned elsewhere',
    long(`${importLog}\nlet one, say`, 'function start() {\n  say = log.debug\n}', 'export { say }'),
  ],
  [
    'a hidden variable that is assigned elsewhere',
    long(importLog, ' let say', 'function start() {\n  say = log.debug\n}\nexport { say }'),
  ],
  [
    'a class that is not indented',
    long(
      importLog,
      'class Shop {\nopen() {\nconst a = 1\nthis.out = log\nconst b = 2\n}\n}',
      'export const say = new Shop().out.debug',
    ),
  ],
  [
    'code between backticks in strings',
    long(
      importLog,
      'const a = "`"\nconst b = `\nconst x = 1\n`\nexport const say = log.debug\nconst c = `\nconst y = 2\n`\nconst d = "`"',
    ),
  ],
  ['code after a comment with code', long(importLog, '/*\nexport const say = 1\n*/\nexport const say = log.debug')],
])('a logger gets out through %s', async (_, code) => {
  const { removed } = await build({ 'long.js': code, 'main.js': callSay })
  expect(removed).toBe(1)
})

test('a parameter with a default hides no export of the same name behind a barrel', async () => {
  const { removed } = await build({
    'long.js': long('', 'export const work = (job, log = undefined) => job'),
    'barrel.js': `export * from './log.js'; export * from './long.js'`,
    'main.js': `import { log } from './barrel.js'; log.debug('text')`,
  })
  expect(removed).toBe(1)
})

test('an export in a comment hides none of the same name behind a star', async () => {
  const { removed } = await build({
    'long.js': long(`export * from './say.js'`, '/*\nexport const say = 1\nexport const other = 2\n*/'),
    'say.js': `${importLog}\nexport const say = log.debug`,
    'main.js': callSay,
  })
  expect(removed).toBe(1)
})

test('a helper that is exported behind a comment hands a logger back', async () => {
  const { removed } = await build({
    'long.js': long('', '/** Same. */ export const same = value => value'),
    'main.js': `${importLog}; import { same } from './long.js'; same(log).debug('text')`,
  })
  expect(removed).toBe(1)
})

test('what another declaration does to a logger is seen before a call is removed', async () => {
  const code = long(`${importLog}\nexport const holder = { log }`, 'export function mute() {\n  holder.log = other\n}')
  const main = `import { holder } from './long.js'; holder.log.debug('text')`
  expect((await build({ 'long.js': code, 'main.js': main })).removed).toBe(0)
})

test('a wrapper is proved with helpers from anywhere in the module', async () => {
  const code = long(
    'const prefix = text => `[app] ${text}`',
    'function send(text) {\n  console.debug(prefix(text))\n}',
    'export function say(text) {\n  send(text)\n}',
  )
  const main = `import { say } from './long.js'; say('text')`
  expect((await build({ 'long.js': code, 'main.js': main }, { adopt: ['auto', 'console'] })).removed).toBeGreaterThan(0)
})

test('a function that is replaced elsewhere proves nothing against its spelling', async () => {
  const code = long('export function debug(text) {\n  all.push(text)\n}', 'export function use(to) {\n  debug = to\n}')
  const main = `import { debug } from './long.js'; debug('text')`
  expect((await build({ 'long.js': code, 'main.js': main }, { adopt: ['auto'] })).removed).toBe(1)
})

test('a look-alike is listed at its place, and the rest of the module is not parsed', async () => {
  const code = long('', 'export const drain = queue => {\n  return queue.map(job => job.log(job))\n}')
  const { excerpt, lookAlikes } = await build({ 'long.js': code }, { adopt: [], findEscapes: true })
  expect(lookAlikes).toMatchObject([{ line: 183, column: 27 }])
  expect(excerpt.replaceAll('\n', '').length).toBeLessThan(100)
})

const methods = (from: number): string =>
  Array.from({ length: 50 }, (_, n) => `  m${from + n}(a) {\n    this.total += a // ${'.'.repeat(50)}\n  }\n`).join('')
const longClass = (first: string, middle: string): string =>
  `export class Shop {\n${first}\n${methods(0)}${middle}\n${methods(100)}}\nexport const f0 = 0\n`

test('of a long class, only the methods with a look-alike are parsed', async () => {
  const code = longClass('', '  close(job) {\n    this.open = false\n    job.log(job)\n  }')
  const { excerpt, lookAlikes } = await build({ 'long.js': code }, { adopt: [], findEscapes: true })
  expect(lookAlikes).toMatchObject([{ line: 155, column: 5 }])
  expect(excerpt).not.toContain('total')
})

test.each([
  ['a method', '  note(text) {\n    this.logger.debug(text)\n  }', `  buy() {\n    this.note('buying')\n  }`, 2],
  [
    'a function inside the constructor',
    `  constructor() {\n    const noteLog = text => {\n      console.debug(text)\n    }\n    this.buy = () => {\n      noteLog('buying')\n    }\n    // ${'.'.repeat(3000)}\n  }`,
    '',
    1,
  ],
  [
    'a field that is named for a level',
    '  constructor() {\n    this.dump = print\n  }',
    `  buy() {\n    this.sold++\n    this.dump('buying')\n  }`,
    1,
  ],
  [
    'a method below a template with a brace',
    '  css() {\n    return `\n  }\n`\n  }',
    '  buy() {\n    this.logger.debug(this.id)\n  }',
    1,
  ],
])('a log in a long class is removed: %s', async (_, first, middle, removed) => {
  const code = `${longClass(first, middle)}const print = text => console.log(text)\n`
  expect((await build({ 'long.js': code }, { adopt: ['auto'] })).removed).toBe(removed)
})
