// Scopes that not every bundler can build, so they are not among the bundled cases.
import { expect, test } from 'vitest'
import { compileOne, importLog, openFiles } from './project.js'

const requireLog = `const { log } = require('./log.js');\n`

test.each([
  ['with', `with (other) log.debug(1)`, ['reassigned']],
  ['the object of a with', `with (log.debug(1)) {}`, ['removed']],
  ['a function in a block', `function f() { { function log() {} } log.debug(1) }`, []],
  [
    'eval that can declare',
    `function f() { eval(code); log.debug(1) } function g() { log.debug(2) }`,
    ['reassigned', 'removed'],
  ],
  ['eval that can assign', `let l = log; function f() { 'x'; eval(code) } l.debug(1)`, ['reassigned']],
  ['a local require', `function f(require) { require('./log.js').log.debug(1) }`, []],
  ['a return at the top', `if (done) return; log.debug(1)`, ['removed']],
])('sloppy mode: %s', async (_name, source, verdicts) => {
  expect((await compileOne(requireLog + source)).verdicts).toEqual(verdicts)
})

test.each([
  ['merged namespaces', `namespace A { export const log = mine } namespace A { log.debug(1) }`, []],
  ['a dotted namespace', `namespace A.log { export const x = 1; log.debug(1) }`, []],
  ['a local enum', `function f() { enum log { debug } log.debug(1) }`, []],
  ['an enum member', `enum E { log = 1, b = log.debug(1) }`, []],
  ['import =', `import m = require('./log.js'); import l = m.log; l.debug(1)`, ['removed']],
  ['an ambient declaration', `declare const console: any; console.log(1)`, ['removed']],
  ['a type-only import', `import type { console } from './types'; console.log(1)`, ['removed']],
  ['a decorator', `class A { constructor(@use(log.debug(1)) log: Log) { log.debug(2) } }`, ['removed']],
  ['an injected field', `class A { @inject() log = log; f() { this.log.debug(1) } }`, ['reassigned']],
  [
    'a defaulted parameter property',
    `class A { constructor(private l = log) {} f() { this.l.debug(1) } }`,
    ['reassigned'],
  ],
  ['an accessor', `class A { accessor l = log; f() { this.l.debug(1) } }`, ['removed']],
])('TypeScript: %s', async (_name, source, verdicts) => {
  expect((await compileOne(importLog + source, { adopt: ['console'] }, 'main.ts')).verdicts).toEqual(verdicts)
})

test('require from createRequire is followed', async () => {
  const source = `import { createRequire } from 'node:module'\nconst require = createRequire(import.meta.url)\n${requireLog}log.debug(1)`
  expect((await compileOne(source)).verdicts).toEqual(['removed'])
})

test('an awaited import is followed', async () => {
  const { code } = await compileOne(
    `const { log } = await import('./log.js'); log.debug(1); (await import('./log.js')).log.debug(2)`,
  )
  expect(code).toBe(`const { log } = await import('./log.js');  void (await import('./log.js'));`)
})

test('acorn gives the same code as oxc', async () => {
  const source = `${importLog}const o = { log }; class A { #l = log; f() { this.#l?.warn(() => (a, b), c); return (log).debug(n++) } }`
  const [oxc, acorn] = await Promise.all(
    ['oxc', 'acorn'].map(parser => openFiles({}, {}, parser).compile('main.js', source)),
  )
  expect(acorn.verdicts).toEqual(['guarded', 'removed'])
  expect(acorn.code).toBe(oxc.code)
})

test('only the scripts of a component are read', async () => {
  const script = `<script lang="ts" generics="T extends A<B>">\n${importLog}let l: any = log\nlog.debug(1)\nl.debug(2)\n</script>\n`
  const rest = `<!-- <script>log.debug(3)</script> -->\n<div><script>log.debug(4)</script></div>\n<p>log.debug(5)</p>\n<style>a { b: c }</style>`
  const { code, verdicts } = await compileOne(script + rest, {}, 'App.svelte')
  expect(verdicts).toEqual(['removed', 'reassigned'])
  expect(code).toBe(script.replace('log.debug(1)', '') + rest)
})

test.each([
  ['a parameter', `log.debug(1); function f(log) { log.debug(2) } log.debug(3)`, ['removed', 'removed']],
  ['a key', `{ const m = 'debug'; log[m](1) } { const m = 'warn'; log[m](2) }`, ['removed', 'guarded']],
  ['this', `class A { #l = log; f() { this.#l.debug(1) } } class B { #l = x; f() { this.#l.debug(2) } }`, ['removed']],
])('calls that are spelt alike go to different functions through %s', async (_name, source, verdicts) => {
  expect((await compileOne(importLog + source)).verdicts).toEqual(verdicts)
})
