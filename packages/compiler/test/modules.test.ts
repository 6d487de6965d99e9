import { expect, onTestFinished, test, vi } from 'vitest'
import { Graph } from '../src/2-analyze/modules/graph.js'
import { importLog, logModule, openFiles } from './project.js'

test('a verdict rests on the modules that lead to the logger, not on the rest of a barrel', async () => {
  const { compile } = openFiles({
    'index.js': `export * from './a.js'; export * from './log.js'; export * from './b.js'`,
    'a.js': 'export const a = 1',
    'b.js': 'export const b = 1',
  })
  const { dependencies } = await compile('main.js', `import { log } from './index.js'; log.debug(1)`)
  expect(dependencies.toSorted()).toEqual(['index.js', 'log.js'])
})

test('the work on a barrel grows with its names and its importers, not with their product', async () => {
  const lookUps = vi.spyOn(Graph.prototype, 'resolve')
  onTestFinished(() => lookUps.mockRestore())
  const names = Array.from({ length: 100 }, (_, index) => `log${index}`)
  const { compile } = openFiles({
    ...Object.fromEntries(names.map(name => [`${name}.js`, `${importLog}export const ${name} = log.child('a')`])),
    'index.js': names.map(name => `export * from './${name}.js'`).join('\n'),
  })
  const use = name => `import { ${name} } from './index.js'; ${name}.debug(1)\n`
  const compiled = await Promise.all([
    compile('all.js', names.map(use).join('')),
    ...names.map(name => compile(`uses-${name}.js`, use(name))),
  ])
  expect(compiled.flatMap(({ verdicts }) => verdicts)).toEqual(Array(200).fill('removed'))
  expect(lookUps.mock.calls.length).toBeLessThan(names.length ** 2 / 2)
})

test('a name that a barrel lacks rests on every module that could get it', async () => {
  const { compile } = openFiles({
    'index.js': `export * from './a.js'; export * from './inner.js'`,
    'inner.js': `export * from './b.js'`,
    'a.js': 'export const a = 1',
    'b.js': 'export const b = other',
  })
  const restsOn = async name =>
    (await compile('main.js', `import { ${name} } from './index.js'; ${name}.debug(1)`)).dependencies
  expect((await restsOn('log')).toSorted()).toEqual(['a.js', 'b.js', 'index.js', 'inner.js'])
  expect(await restsOn('b')).not.toContain('a.js')
})

test.each([
  ['does not parse', './broken.js'],
  ['is external', 'node:path'],
  ['is installed and has no logger', 'quiet'],
  ['is CommonJS', './whole.cjs'],
  ['is a library', 'logshake'],
])('a name rests on the whole barrel if it may come from a module that %s', async (_, specifier) => {
  const { compile } = openFiles({
    'index.js': `export * from './a.js'; export * from '${specifier}'`,
    'a.js': 'export const a = 1',
    'broken.js': 'export const log = (((',
    'whole.cjs': 'module.exports = other',
    'node_modules/quiet/index.js': 'export const quiet = 1',
  })
  const { dependencies } = await compile('main.js', `import { log } from './index.js'; log.debug(1)`)
  expect(dependencies).toEqual(expect.arrayContaining(specifier[0] === '.' ? ['a.js', specifier.slice(2)] : ['a.js']))
})

test('a call into a package without a logger rests on it, since a cache can outlive an upgrade', async () => {
  const { compile } = openFiles({ 'node_modules/dep/index.js': 'export const log = other' })
  const { dependencies } = await compile('main.js', `import { log } from 'dep'; log.debug(1)`)
  expect(dependencies).toEqual(['node_modules/dep/index.js'])
})

test('installed code that imports a file of the project rests on that file', async () => {
  const { compile } = openFiles({
    'own.js': 'export const log = other',
    'node_modules/dep/index.js': `import { log } from './inner.js'; log.debug(1)`,
    'node_modules/dep/inner.js': `export { log } from '../../own.js'`,
  })
  expect((await compile('node_modules/dep/index.js')).dependencies).toContain('own.js')
})

test('each module is read once and each import resolved once', async () => {
  const { compile, asked } = openFiles({
    'a.js': `${importLog}log.debug(1); log.trace(2)`,
    'b.js': `${importLog}log.debug(1)`,
  })
  await Promise.all(['a.js', 'b.js', 'log.js', 'a.js'].map(path => compile(path)))
  expect(asked.toSorted()).toEqual([
    'read log.js',
    'resolve ./log.js from a.js',
    'resolve ./log.js from b.js',
    'resolve logshake from log.js',
  ])
})

test('a changed module changes the verdict once it is invalidated', async () => {
  const { compile, compiler, files } = openFiles({ 'main.js': `${importLog}log.debug(1)` })
  expect((await compile('main.js')).verdicts).toEqual(['removed'])
  files['log.js'] = 'export const log = console'
  compiler.invalidate('log.js')
  expect((await compile('main.js')).verdicts).toEqual([])
})

test('a dependency that reaches no logger is not parsed, and one that does is', async () => {
  const { compile } = openFiles({
    'node_modules/quiet/index.js': `import './a.js'; this does not parse`,
    'node_modules/quiet/a.js': `import './index.js'`,
    'node_modules/loud/index.js': `import './b.js'; import { log } from './a.js'; log.debug(1)`,
    'node_modules/loud/b.js': `import { log } from './index.js'; this does not parse`,
    'node_modules/loud/a.js': logModule,
  })
  expect((await compile('node_modules/quiet/index.js')).diagnostics).toEqual([])
  expect((await compile('node_modules/loud/index.js')).verdicts).toEqual(['removed'])
  expect((await compile('node_modules/loud/b.js')).diagnostics).toMatchObject([{ code: 'parse-failed' }])
})

test('labels can come from a dependency that knows nothing of loggers', async () => {
  const { compile } = openFiles({ 'node_modules/bits/index.js': 'module.exports = { net: 1 << 3 }' })
  const source = `import bits from 'bits'; import { createLogger } from 'logshake'; createLogger('a', { labels: bits }).at(bits.net, 1)`
  expect((await compile('main.js', source)).verdicts).toEqual(['removed'])
})

test("a package of the project's own that is named like a library is not that library", async () => {
  const { compile } = openFiles({ 'debug.js': 'export default () => run' }, { adopt: ['debug'] })
  expect((await compile('main.js', `import debug from './debug.js'; debug('a')('b')`)).verdicts).toEqual([])
})

test('definitions that lead back to themselves end', async () => {
  const { compile } = openFiles({
    'a.js': `export { x } from './b.js'; export const f = () => f()(); export class A extends B {} class B extends A {}`,
    'b.js': `export { x } from './a.js'; export const o = { ...o }, twice = g => g(g)`,
  })
  const source = `import { x, f, A } from './a.js'; import { o, twice } from './b.js'
    x.debug(1); f().debug(2); new A().log.debug(3); o.log.debug(4); twice(twice).debug(5); const a = b, b = a; a.debug(6)`
  expect((await compile('main.js', source)).verdicts).toEqual([])
})

test.each([
  ['Files in src/* are watched', '/** The version. */'],
  ['Press ` to open', '// or `'],
  ['See https://example.com', ''],
  [`It's from "here`, `// isn't "it"`],
  [`from '`, ''],
])('the JSX text %s hides no export of a dependency', async (text, below) => {
  for (const space of ['\n', ';']) {
    const { compile } = openFiles({
      'main.js': `import { log } from 'ui'\nlog.debug(1)`,
      'node_modules/ui/index.js': `export const hint = <p>${text}</p>${space}export { log } from './log.js'\n${below}\n`,
      'node_modules/ui/log.js': `import { createLogger } from 'logshake'\nexport const log = createLogger('ui')`,
    })
    expect((await compile('main.js')).verdicts).toEqual(['removed'])
  }
})
