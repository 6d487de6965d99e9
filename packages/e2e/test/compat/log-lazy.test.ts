import fc from 'fast-check'
import * as theirs from 'log-lazy'
import * as ours from 'logshake/log-lazy'
import { expect, test, vi } from 'vitest'
import { outcome } from './outcome.js'

const methods = ['fatal', 'error', 'warn', 'info', 'debug', 'verbose', 'trace', 'silly']
const presetNames = ['production', 'development', 'quiet', 'all', 'none']

const level = fc.oneof(
  fc.constantFrom(...methods, ...presetNames),
  fc.integer({ min: -2, max: 300 }),
  fc.constantFrom('12', ' 24px', '0x11', '', 'DEBUG', 'loud', 1.5, NaN, undefined, null, true, {}),
)
// A preset of a single bit is one of log-lazy's faults.
const presetMask = fc.integer({ min: 0, max: 255 }).filter(mask => mask === 0 || (mask & (mask - 1)) !== 0)
const argument = fc.record({
  kind: fc.constantFrom('value', 'thunk', 'error', 'thrown', 'nested'),
  value: fc.oneof(fc.string(), fc.integer(), fc.array(fc.nat(), { maxLength: 2 }), fc.constant({ message: 'm' })),
})
const step = fc.oneof(
  fc.record({ call: fc.constantFrom('', ...methods), args: fc.array(argument, { maxLength: 3 }) }),
  fc.record({ call: fc.constantFrom('shouldLog', 'enableLevel', 'disableLevel', 'level'), level }),
)
const program = fc.record(
  {
    level,
    presets: fc.dictionary(fc.constantFrom(...presetNames), presetMask),
    outputs: fc.subarray(methods),
    steps: fc.array(step, { maxLength: 20, size: 'max' }),
  },
  { requiredKeys: ['outputs', 'steps'] },
)

function toArgument({ kind, value }: any, events: unknown[]) {
  if (kind === 'value') return value
  return (...args: unknown[]) => {
    events.push(['thunk', value, args])
    if (kind === 'error') throw new Error(String(value))
    if (kind === 'thrown') throw value
    return kind === 'nested' ? Math.abs : value
  }
}

function trace(library: any, { outputs, steps, ...options }: any) {
  const events: unknown[] = []
  const output = (name: string) =>
    function (this: unknown, ...args: unknown[]) {
      events.push([name, args, this])
    }
  vi.stubGlobal('console', { error: output('console.error'), warn: output('console.warn'), log: output('console.log') })
  const log = library.makeLog({ ...options, log: Object.fromEntries(outputs.map((name: any) => [name, output(name)])) })
  vi.unstubAllGlobals()

  for (const { call, args, level } of steps) {
    const method = call ? log[call] : log
    const given = args?.map((arg: any) => toArgument(arg, events)) ?? [level]
    const result = outcome(() => (call === 'level' ? (log.level = level) : method(...given)))
    events.push([result, log.level, log.getEnabledLevels()])
  }
  return [events, Object.keys(log), Object.entries(log.levels), log.levelNames]
}

test('generated programs do the same with log-lazy and with the drop-in', () => {
  const property = fc.property(program, given => void expect(trace(ours, given)).toStrictEqual(trace(theirs, given)))
  fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 400) })
})

test('getLevelOrDefault reads a level as log-lazy does', () => {
  const property = fc.property(level, fc.option(fc.nat(), { nil: undefined }), (given, fallback) => {
    const read = (library: any) => library.getLevelOrDefault(given, { ...library.levels, quiet: 3 }, fallback)
    expect(read(ours)).toBe(read(theirs))
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})

test("the exports are log-lazy's, and the processors", () => {
  expect(Object.keys(ours).sort()).toEqual([...Object.keys(theirs), 'preprocessors', 'postprocessors'].sort())
  expect([Object.entries(ours.levels), ours.levelNames]).toEqual([Object.entries(theirs.levels), theirs.levelNames])
  expect([ours.default, ours.log, ours.log.level]).toEqual([ours.makeLog, ours.defaultLog, theirs.log.level])
})
