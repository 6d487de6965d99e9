// What `strict` says about the code that apps really have, and what an edit must leave behind in TypeScript.
import { expect, test } from 'vitest'
import { compileOne, importLog } from './project.js'

const importReact = `import React, { useEffect, useMemo } from 'react';\n`

async function checked(source) {
  const { diagnostics, code = source } = await compileOne(
    importLog + importReact + source,
    { strict: true },
    'main.tsx',
  )
  return { errors: diagnostics.map(diagnostic => diagnostic.code), code }
}

test.each([
  `const all = { log } as const; all[name].debug(1)`,
  `import * as all from './log.js'; all[name].debug(1)`,
  `import * as all from './log.js'; const { log: { warn, ...rest } } = all`,
  `const make = log.child.bind(null)`,
  `const make = name => log.child(name); make.call(null, 'a').debug(1)`,
  `function Make() { return log } new Make().debug(1)`,
  `class A { [key] = log }`,
  `([log] as const).forEach(each => each.debug(1))`,
  `useOwnHook(() => {}, [log])`,
  `import('./log.js').then(all => all).then(run)`,
  `import('./log.js').then((...all) => run(all))`,
  `class Logs { static get() { return log } } run(Logs.get)`,
])('a logger escapes in %s', async source => {
  expect((await checked(source)).errors).toEqual(['logger-escapes'])
})

test.each([
  `Object.freeze({ log, run() { this.log.debug(1) } })`,
  `Object.assign(log.child('a'), { success() { this.debug(1) } })`,
  `log.success = function () { this.debug(1) }`,
  `Object.freeze({ log, ...others }).log.debug(1)`,
  `class A { static log = log; run() { this.constructor.log.debug(1) } }`,
  `class A { log = log } class B extends mixin(A) { run() { this.log.debug(1) } }`,
  `log[failed ? 'warn' : 'debug'](1)`,
  `log.at(failed ? L.net : L.db, 1)`,
])('a call survives in %s', async source => {
  expect((await checked(source)).errors).toEqual(['call-survives'])
})

test.each([
  `function Cart({ id }) {
    const own = useMemo(() => log.child({ id }), [id])
    React.useEffect(() => own.debug('GONE'), [own])
    return <b onClick={() => own.warn('w')} />
  }`,
  `const useLog = name => React.useMemo(() => log.child(name), [name]); export const Cart = () => useLog('a').debug('GONE')`,
  `const [db, net] = [log.child('db'), log.child('net')]; db.debug('GONE')`,
  `React.lazy(() => import('./log.js').then(all => ({ default: all.Page })))`,
  `class A { accessor log = log; run() { this.log.debug('GONE') } }`,
  `log[failed ? 'error' : 'warn'](1); log.at(failed ? L.audit : L.db, 1)`,
  'for (const key in log) run(`${log}`)',
])('nothing is wrong with %s', async source => {
  const { errors, code } = await checked(source)
  expect(errors).toEqual([])
  expect(code).not.toContain('GONE')
})

test('a memoized logger goes with its last call', async () => {
  const { code } = await checked(`function Cart() { const own = useMemo(() => log.child('a'), []); own.debug(1) }`)
  expect(code).not.toContain('child')
})

test('an overloaded helper keeps its body', async () => {
  const helper = 'function text(a: string): string; function text(a) { return a }'
  const { code } = await compileOne(`${importLog}function run() { ${helper} log.debug(text('a')) }`, {}, 'main.ts')
  expect(code).toContain(helper)
})

test('an import by require stays in use, for its effects', async () => {
  const { code } = await compileOne(`import logs = require('./log.js'); logs.log.debug(1)`, {}, 'main.ts')
  expect(code).toContain('false && [logs]')
})

test('CommonJS that loses its only import does not become a module', async () => {
  const source = `import { createLogger } from 'logshake'; createLogger().debug(1); module.exports = 1`
  expect((await compileOne(source)).code!.trim()).toBe('module.exports = 1')
})

test('spreads of spreads do not multiply the work', async () => {
  const spreads = Array.from({ length: 19 }, (_, n) => `const o${n + 1} = { ...o${n}, ...o${n}, ...o${n}, ...o${n} };`)
  const { verdicts } = await compileOne(`${importLog}const o0 = { log }; ${spreads.join('')} o19.log.debug(1)`)
  expect(verdicts).toEqual(['removed'])
})

test.each([
  `export const own = createLogger(process.env.APP, { labels: L, ...rest, level: await level(), sink })`,
  `export const { debug } = createLogger(name()).child(other())`,
  `const all = { db: createLogger(process.env.APP) }; all.db.warn(1)`,
  `export default createLogger(...names)`,
  `const{debug}=log,own=createLogger(name()),unused=own.child('a');own.warn(1)`,
  `const unused = log, { warn } = createLogger(name()); warn(1)`,
])('a second pass leaves %s as the first made it', async source => {
  const { code } = await compileOne(`${importLog}import { createLogger } from 'logshake'; ${source}`)
  expect(code).toContain('@__PURE__')
  expect(await compileOne(code, { strict: true })).toMatchObject({ code: undefined, diagnostics: [] })
})
