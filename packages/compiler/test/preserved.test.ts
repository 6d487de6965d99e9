import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { parse } from 'acorn'
import { describe, expect, test } from 'vitest'
import { compileOne, importLog, logModule, openFiles } from './project.js'

const directivesIn = (body: any[]) => body.flatMap(statement => statement.directive ?? [])

describe('the head of a file', () => {
  test('a hashbang, licence comments and directives stay where they are', async () => {
    const head = `#!/usr/bin/env node\n/*! Licence */\n'use client'\n'use strict'\n`
    const { code } = await compileOne(
      `${head}${importLog}// @license two\nlog.debug('x')\nlog.child('c').warn('w') ?? 1\n`,
    )
    expect(code!.startsWith(`${head}${importLog}// @license two\n`)).toBe(true)
  })

  test('a directive stays when the import after it goes', async () => {
    const { code } = await compileOne(`'use strict'\nconst debug = require('debug')('x');\ndebug('x');\n(run)()`, {
      adopt: ['debug'],
    })
    const { body } = parse(code!, { ecmaVersion: 'latest' })
    expect(directivesIn(body)).toEqual(['use strict'])
    expect(code).not.toContain('debug')
  })

  test.each([
    `console.log(1); 'use strict'; run()`,
    `console.log(1)\nconsole.log(2)\n'use client'`,
    `const debug = require('debug')('x'); debug(1); 'use strict'`,
    `function f() { console.log(1); 'use strict' }`,
  ])('nothing becomes a directive in %j', async source => {
    const { code } = await compileOne(source, { adopt: ['console', 'debug'] })
    const { body } = parse(code!, { ecmaVersion: 'latest' }) as any
    const statements = body[0].type === 'FunctionDeclaration' ? body[0].body.body : body
    const first = statements.find(statement => statement.type !== 'EmptyStatement')
    expect(first.expression.type).toBe('UnaryExpression')
  })
})

test.each([
  ['no import', `export const log = { debug() {} }; log.debug(1)`],
  ['an unused logger', `${importLog}export const other = 1`],
  ['a call in a string or comment', `${importLog}"log.debug(1)" // log.debug(2)`],
  ['a library that is not adopted', `import debug from 'debug'; debug('x')('y'); console.log(1)`],
  ['only a site that is left', `${importLog}export const at = mask => log.at(mask, 1)`],
])('a file with %s is not touched', async (_name, source) => {
  expect((await compileOne(source)).output).toBeUndefined()
})

describe('compiling the output again changes nothing', () => {
  const source = `${importLog}import { createLogger } from 'logshake'
    export const { warn } = log, IO = L.net | L.db
    export const { error } = createLogger(...args)
    export const own = createLogger('own'), trace = log.trace
    log.warn(() => a, b, n++); warn(() => a); log.at(L.db, f(), n++); x = log.child(y).info(1); log.enabled('warn')`

  test.each([false, true])('with sites %s', async sites => {
    const { compile } = openFiles({}, { sites })
    const { code } = await compile('main.js', source)
    expect(code).toContain('$write')
    expect((await compile('main.js', code)).output).toBeUndefined()
  })
})

test("an app's toggles apply to a package that was built with the plugin", async () => {
  const source = `${logModule}export function run() { log.debug(() => \`GONE \${1}\`); log.at(L.net, 'GONE'); log.warn('w') }`
  const { code: published } = await compileOne(source, { stripBelow: 'debug', labels: {} })
  expect(published).toContain('GONE')
  const { code } = await compileOne(published)
  expect(code).not.toContain('GONE')
  expect(code).toContain(`['w']`)
  expect(code).toContain('"labels.net"')
})

test('names in generated code stay text', async () => {
  const label = `"</script>\u2028\${x}`
  const source = `import { createLogger } from 'logshake'\nexport const log = createLogger(name, options)\nlog.raw(1)`
  const overrides = [{ loggers: ['a/(</script>'], levels: { warn: true } }]
  const { code } = await compileOne(
    source,
    { sites: true, labels: { [label]: false }, overrides },
    `it's "</script>.js`,
  )
  expect(() => parse(code!, { ecmaVersion: 'latest', sourceType: 'module' })).not.toThrow()
  expect(code).not.toContain('</script')
})

test('the map leads to the original line and column after removals and moves', async () => {
  const source = `${importLog}log.debug(\n'日本',\n'🙂'); const é = '🙂'; first(é)\nlog.warn(() => second(),\n third()); fourth()`
  const { code, output } = await compileOne(source, { sites: true })
  const map = new TraceMap(output!.map('main.js'))
  const positionIn = (text, word) => {
    const before = text.slice(0, text.indexOf(word)).split('\n')
    return { line: before.length, column: before.at(-1).length }
  }
  for (const word of ['first', 'second', 'third', 'fourth']) {
    expect(originalPositionFor(map, positionIn(code, word))).toMatchObject(positionIn(source, word))
  }
  expect(originalPositionFor(map, positionIn(code, 'print(...'))).toMatchObject(positionIn(source, 'log.warn'))
})
