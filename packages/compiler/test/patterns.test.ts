import { expect, test } from 'vitest'
import { compileOne } from './project.js'

test.each([
  ['say(FINE, *)', 'say(FINE, 1, 2)', true],
  ['say(FINE)', 'say(FINE, 1)', false],
  ['say(FINE, *)', "say('FINE', 1)", false],
  ['say(FINE, *)', 'say(ok ? FINE : BAD, 1)', false],
  ['say(FINE, *)', 'say`FINE`', false],
  ['say(*.FINE, *)', 'say(Level.FINE, 1)', true],
  ['say(4, *)', 'say(4, 1)', true],
  ['say(4, *)', 'say(40, 1)', false],
  ['say("a, b!", *)', "say('a, b!')", true],
  ["pick().say('a', *)", "pick(1).say('a')", true],
  ['pick()', 'pick(1)(2)', true],
  ['rpc.call', 'rpc.call(1)', true],
  ['say', 'say.bind(null)', false],
])('the pattern %s matches %s: %s', async (pattern, source, matches) => {
  const { verdicts } = await compileOne(source, { calls: { [pattern]: 'debug' } })
  expect(verdicts).toEqual(matches ? ['removed'] : [])
})

test('a pattern with a first argument wins over one without, and both count as matched', async () => {
  const { sites, matchedPatterns } = await compileOne('say(BAD, 1)', {
    calls: { 'say(BAD, *)': 'error', say: 'debug' },
  })
  expect(sites).toMatchObject([{ level: 'error', by: 'calls' }])
  expect(matchedPatterns).toEqual([{ pattern: 'say(BAD, *)' }, { pattern: 'say' }])
})

test("an override's loggers narrow its patterns by the receiver", async () => {
  const overrides = [{ loggers: ['db'], calls: { '*.say': false } }]
  const { sites } = await compileOne('db.say(1); net.say(2)', { overrides })
  expect(sites).toMatchObject([{ logger: 'db', key: 'overrides[0].calls.*.say' }])
})

test('a call is demoted only if its pattern makes less of it than its name', async () => {
  const calls = { 'a.*': 'debug', 'b.warn': 'warn' }
  const { sites } = await compileOne('a.debug(1); a.error.call(a, 2); b.warn(3); a.log(Level.ERROR, 4)', {
    calls,
    stripBelow: 'error',
  })
  expect(sites.map(site => site.demotedFrom)).toEqual([
    undefined,
    { level: 'error', pattern: 'a.error' },
    undefined,
    { level: 'error', pattern: 'a.log(Level.ERROR, *)' },
  ])
})
