import { describe, expect, test } from 'vitest'
import { compileOne, importLog } from './project.js'

const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code)

test.each([
  ['binding', `log.debug('a')`],
  ['declared', `/** @logshake debug */ function note(text) { seen.push(text) }\nnote('a')`],
  ['calls', `audit.note('a')`],
  ['wrapper', `function note(text) { log.debug(text) }\nnote('a')`],
  ['spelling', `export const handle = request => { request.log.debug('a') }`],
])('a site says that it is one by %s', async (by, code) => {
  const { sites } = await compileOne(importLog + code, { adopt: ['auto'], calls: { 'audit.note': 'debug' } })
  expect(sites.at(-1)).toMatchObject({ by, level: 'debug', verdict: 'removed', text: expect.stringContaining(`('a')`) })
})

describe('look-alikes', () => {
  test.each([
    [`request.log.debug('a')`, { adopt: ['auto'] }],
    [`console.log('a')`, { adopt: ['console'] }],
    [`diagnostics.debug('a')`, { calls: { 'diagnostics.debug': 'debug' } }],
    [`player.log('a')`, { calls: { 'player.log': 'debug' } }],
    [`logger.log(Level.Trace, 'a')`, { calls: { 'logger.log(Level.Trace, *)': 'trace' } }],
    [`logger.log(Level.DATA, () => 'a')`, { calls: { 'logger.log(Level.DATA, *)': 'debug' } }],
  ])('%s stays, and the config that it names removes it', async (text, config) => {
    const code = importLog + text
    const { lookAlikes, output } = await compileOne(code, { findEscapes: true })
    expect(lookAlikes).toEqual([{ line: 2, column: 1, text, config }])
    expect(output?.code ?? code).toContain(text)
    expect(await compileOne(code, config)).toMatchObject({ verdicts: ['removed'], lookAlikes: [] })
  })

  test.each([
    `logger.warn('a')`,
    `logger.log('error', 'a')`,
    `logger.log(LogLevel.Information, 'a')`,
    `tracer.trace('pay', () => pay())`,
    `client.log(...args)`,
    `orm.debug(true)`,
    `total = Math.log(2) + matrix.trace()`,
  ])('%s is none', async code => {
    expect(await compileOne(importLog + code, { adopt: ['auto'] })).toMatchObject({ lookAlikes: [] })
  })
})

describe.each([[[]], [['auto']]])('under strict with adopt: %j, text goes or the build fails', adopt => {
  test.each([
    ['a wrapper', `const note = (...parts) => log.debug(...parts)\nnote('SECRET')`],
    [
      'a wrapper that others can reach',
      `const own = { debug: text => log.debug(text) }\nglobalThis.own = own\nown.debug('SECRET')`,
    ],
    [
      'a field that a subclass makes',
      `class Job { run() { this.log.debug('SECRET') } }\nexport class Mail extends Job { log = log.child('mail') }`,
    ],
    [
      'such a field by another name',
      `class Job { run() { this.out.debug('SECRET') } }\nexport class Mail extends Job { out = log.child('mail') }`,
    ],
    [
      'a prototype method',
      `export function Job() { this.log = log }\nJob.prototype.run = function () { this.log.debug('SECRET') }`,
    ],
    [
      'a wrapper on a prototype',
      `export function Job() {}\nJob.prototype.debug = function (text) { log.debug(text) }\nnew Job().debug('SECRET')`,
    ],
    [
      'a wrapper that does more',
      `let count = 0\nfunction debug(text) { count++; log.debug(text) }\ndebug('SECRET')\nexport { count }`,
    ],
  ])('through %s', async (_name, body) => {
    const code = importLog + body
    const result = await compileOne(code, { adopt, strict: true })
    const ships = (result.code ?? code).includes('SECRET')
    expect(codesOf(result).includes('look-alike-survives')).toBe(ships)
    if (!adopt.length) expect(ships).toBe(true)
  })
})

test('strict accepts a look-alike under logshake-keep', async () => {
  const result = await compileOne(`${importLog}// logshake-keep\nrequest.log.debug('a')`, { strict: true })
  expect(codesOf(result)).toEqual([])
})

test("a dependency's log in the console's manner is output, as its console.log is", async () => {
  const code = `export class Ui { log = out; debug = out; info = out; warn = out; end() { this.log('all done') } }`
  const settings = { adopt: ['auto', 'console'], platform: 'node' }
  expect((await compileOne(code, settings)).verdicts).toEqual(['removed'])
  expect((await compileOne(code, settings, 'node_modules/ui/index.js')).verdicts).toEqual(['program-output'])
})

test('strict accepts the calls of a wrapper whose log is under logshake-keep', async () => {
  const code = `${importLog}function debug(text) {\n// logshake-keep\nlog.debug(text)\n}\ndebug('a')`
  const result = await compileOne(code, { adopt: ['auto'], strict: true })
  expect(codesOf(result)).toEqual([])
  expect(result.code ?? code).toContain(`debug('a')`)
})
