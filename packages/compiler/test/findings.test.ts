import { describe, expect, test } from 'vitest'
import { compileOne, importLog, openFiles } from './project.js'

test('a site is reported with its place, key, size and dropped calls', async () => {
  const { sites, labels } = await compileOne(
    `${importLog}  log.child('db').debug('é', dump(a.b()), () => late())\nlog.at(L.net | L.db, 1)`,
  )
  expect(sites).toEqual([
    {
      line: 2,
      column: 3,
      by: 'binding',
      library: 'logshake',
      logger: 'app:db',
      level: 'debug',
      verdict: 'removed',
      key: 'stripBelow',
      text: `log.child('db').debug('é', dump(a.b()), () => late())`,
      bytes: 54,
      droppedCalls: ['dump', 'a.b'],
      message: { method: 'debug', texts: ['é'] },
    },
    expect.objectContaining({ labels: ['net', 'db'], verdict: 'guarded', key: 'labels.db' }),
  ])
  expect(labels).toEqual(['net', 'db', 'audit'])
})

test.each([
  [{ levels: { debug: 'runtime' } }, 'guarded', 'levels.debug'],
  [{ stripBelow: undefined }, 'guarded', 'default'],
  [{ overrides: [{ stripBelow: 'debug' }] }, 'guarded', 'overrides[0].stripBelow'],
  [{ levels: { debug: true }, overrides: [{ stripBelow: 'trace' }] }, 'inlined', 'levels.debug'],
  [
    { overrides: [{ levels: { debug: true } }, { loggers: ['A*'], stripBelow: 'warn' }] },
    'removed',
    'overrides[1].stripBelow',
  ],
  [{ overrides: [{ loggers: ['ap', 'app:x'], levels: { debug: true } }] }, 'removed', 'stripBelow'],
  [{ overrides: [{ loggers: ['app'], files: () => false, levels: { debug: true } }] }, 'removed', 'stripBelow'],
])('with %j a debug call is %s by %s', async (settings, verdict, key) => {
  expect((await compileOne(`${importLog}log.debug(1)`, settings)).sites).toMatchObject([{ verdict, key }])
})

test('a name that is partly known decides what it can', async () => {
  const overrides = [{ loggers: ['app:db'], levels: { debug: true } }]
  const source = `${importLog}log.child(\`web:\${id}\`).debug(1); log.child('db:' + id).debug(2); log.child(id).debug(3); log.child(id).trace(4)`
  expect((await compileOne(source, { overrides })).verdicts).toEqual(['removed', 'inlined', 'unknown-name', 'removed'])
})

describe('strict', () => {
  const errorsIn = async (source, files = {}) => {
    const { diagnostics } = await openFiles(files, { strict: true }).compile('main.js', importLog + source)
    return diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code)
  }

  test.each([
    `run(log)`,
    `new Service({ log })`,
    `export const all = [log]`,
    `promise.catch(log.debug)`,
    `promise.then(log.at)`,
    `globalThis.log = log.child('x')`,
    `other.log = cond ? log : null`,
    `const { ...rest } = log`,
    `const copy = { ...log }`,
    `const get = () => log; run(get)`,
    `export function pick(x) { if (x) return log; return null }`,
    `class A { log = log; f() { run(this.log) } }`,
    `class A { get log() { return log } }`,
    `run(Object.freeze({ log }))`,
    `const view = <A log={log} />`,
    'log.debug`text`',
    `import * as all from './log.js'; run(all)`,
    `import('./log.js').then(run)`,
    `import { createLogger } from 'logshake'; names.map(createLogger)`,
    `run(require('./log.js'))`,
    `run((await import('./log.js')).log)`,
    `tools.run.call(log)`,
  ])('a logger escapes in %s', async source => {
    expect(await errorsIn(source)).toEqual(['logger-escapes'])
  })

  test.each([
    `log[level](1)`,
    `log.at(mask, 1)`,
    `let l = log; l = other; l.debug(1)`,
    `function f(l = log) { l.trace(1) }`,
  ])('a call survives in %s', async source => {
    expect(await errorsIn(source)).toEqual(['call-survives'])
  })

  test.each([
    `promise.catch(log.error); run(log.raw, L, L.net, log.enabled)`,
    `export const child = log.child('x'); export default log; export { log }`,
    `if (log && typeof log.debug === 'function' && log !== other) log.toggle('warn')`,
    `class A { #l = log; constructor() { this.l = log } } run(new A())`,
    `export const get = name => log.child(name); export function get2() { return log }`,
    `const own = { log }; own.log.debug(1); const { debug } = log`,
    `let l = log; l = other; l.warn(1)`,
    `log.debug.call(log, 1)`,
    `log.debug('the logger goes with the call', log)`,
    `// logshake-keep\nrun(log)\n// logshake-keep\nlog[level](1)`,
  ])('nothing is wrong with %s', async source => {
    expect(await errorsIn(source)).toEqual([])
  })

  test('an error names the place, the reason and the fix', async () => {
    const { diagnostics } = await compileOne(`${importLog}\n  log.at(mask, 1)`, { strict: true })
    expect(diagnostics).toMatchObject([
      {
        file: 'main.js',
        line: 3,
        column: 3,
        message: expect.stringContaining('labels.net'),
        fix: expect.stringContaining('constants'),
      },
    ])
  })

  test('an escape is reported, but is no error, when the config removes nothing', async () => {
    const { escapes, diagnostics } = await compileOne(`${importLog}run(log)`, {
      strict: true,
      stripBelow: undefined,
      labels: {},
    })
    expect(escapes).toMatchObject([{ line: 2, column: 5, logger: 'app', removable: false }])
    expect(diagnostics).toEqual([])
  })
})

test.each(['\n', '\r\n', '\r', '\u2028', '\u2029'])('%j ends a line', async lineEnd => {
  const rows = [importLog.trim(), '// logshake-keep', 'log.debug(1)', 'log.debug(2)', 'log.debug(3) // logshake-keep']
  const { sites } = await compileOne([...rows, '  log.debug(4)'].join(lineEnd))
  expect(sites.map(({ line, column, verdict }) => `${line}:${column} ${verdict}`)).toEqual([
    '3:1 inlined',
    '4:1 removed',
    '5:1 inlined',
    '6:3 removed',
  ])
})

test('a file with CR line ends gets the source map that it would get with LF', async () => {
  const code = `${importLog}log.debug(\n1)\nrun()\nlog.warn(2)\n`
  const [lf, cr] = await Promise.all([code, code.replaceAll('\n', '\r')].map(text => compileOne(text)))
  expect(cr.output!.map('a').mappings).toBe(lf.output!.map('a').mappings)
})

test.each(['\r', '\u2028'])('statements that only %j ends do not count as nested', async lineEnd => {
  const code = `${importLog}${`if (a) b = c${lineEnd}`.repeat(3000)}log.debug(1)`
  expect(await compileOne(code, {}, 'main.ts')).toMatchObject({ verdicts: ['removed'], diagnostics: [] })
})

test('strict does not advise a comment in an installed file', async () => {
  const code = `import { createLogger } from 'logshake'\nrun(createLogger('kit'))`
  const { diagnostics } = await compileOne(code, { strict: true }, 'node_modules/kit/index.js')
  expect(diagnostics).toMatchObject([{ code: 'logger-escapes', fix: expect.stringContaining('under exclude') }])
})
