import { configure, createLogger } from '@logshake/runtime'
import * as standard from '../src/index.js'
import { afterEach, describe, expect, onTestFinished, test } from 'vitest'
import { levelsOn, openTerminal } from './open-terminal.js'

const env = { LOGSHAKE: 'trace', LOGSHAKE_VERBOSE: '3', LOGSHAKE_LANGUAGE: 'de', LOGSHAKE_LONG_LABELS: 'true' }
const fromEnv = { verbosity: 3, language: 'de', longLabels: true }

afterEach(standard.reset)

describe('the environment', () => {
  test('stays in force for flags that are absent', () => {
    const { absorbArgs, settings, log } = openTerminal({ env })
    expect(levelsOn(log)).toBe('fewidvt')
    absorbArgs(['file'])
    expect(settings).toMatchObject(fromEnv)
    expect(levelsOn(log)).toBe('fewidvt')
  })

  test('loses to flags, also to those that ask for less', () => {
    const { absorbArgs, settings, log } = openTerminal({ env })
    absorbArgs(['-v', '--log=+silly', '--language=fr'])
    expect(settings).toMatchObject({ verbosity: 1, language: 'fr' })
    expect(levelsOn(log)).toBe('fewis')
  })

  test('can ask for quiet without a conflict with -v', () => {
    const { absorbArgs, settings } = openTerminal({ env: { LOGSHAKE_VERBOSE: 'quiet' } })
    expect(settings.quiet).toBe(true)
    absorbArgs(['-v'])
    expect(settings.verbosity).toBe(1)
  })

  test('has each bad value reported once and ignored', () => {
    const { settings, log, logs, reset } = openTerminal({
      env: { LOGSHAKE: 'warn,lod', LOGSHAKE_VERBOSE: '9', LOGSHAKE_LANGUAGE: '?', LOGSHAKE_LONG_LABELS: 'maybe' },
    })
    expect(settings.verbosity).toBe(0)
    reset()
    expect(settings).toMatchObject({ language: undefined, longLabels: false })
    expect(levelsOn(log)).toBe('few')
    expect(logs()).toEqual([
      'logshake: "lod" in LOGSHAKE is ignored. Write a level, +name or -name.',
      'logshake: LOGSHAKE_VERBOSE is ignored: "9" is not a verbosity. Use 0 to 5, or -1 for quiet.',
      expect.stringContaining('LOGSHAKE_LANGUAGE is ignored: "?"'),
      expect.stringContaining('LOGSHAKE_LONG_LABELS is ignored: "maybe"'),
    ])
  })
})

describe('settings', () => {
  test('take effect when assigned', () => {
    const { settings, log, logs } = openTerminal()
    Object.assign(settings, { filter: '(debug)', language: 'de', longLabels: true })
    log.info('no')
    log.debug(1234.5)
    expect(logs()).toEqual(['DEBUG: 1.234,5'])
    settings.filter = undefined
    expect(levelsOn(log)).toBe('fewi')
  })

  test('keep quiet and verbosity in step', () => {
    const { settings } = openTerminal()
    settings.verbosity = 2
    settings.quiet = false
    expect(settings.verbosity).toBe(2)
    settings.quiet = true
    expect(settings.verbosity).toBe(-1)
    settings.quiet = false
    expect(settings.verbosity).toBe(0)
  })

  test.each([
    ['verbosity', 6],
    ['verbosity', 1.5],
    ['filter', 'lod'],
    ['language', ''],
    ['longLabels', null],
    ['verbose', 1],
  ])('refuse %s = %j and stay as they were', (name, value) => {
    const { settings } = openTerminal({ env })
    expect(() => (settings[name] = value)).toThrow(name)
    expect(settings).toMatchObject({ ...fromEnv, filter: undefined })
  })
})

describe('reset', () => {
  test('goes back to the environment, for the same logger and its children', () => {
    const changing = { ...env }
    const { absorbArgs, reset, settings, log } = openTerminal({ env: changing })
    const child = log.child('db')
    absorbArgs(['--quiet', '--log=error', '--language=fr'])
    log.toggle('+silly')
    expect(levelsOn(child)).toBe('fes')
    changing.LOGSHAKE_VERBOSE = '4'
    reset()
    expect(settings).toMatchObject({ ...fromEnv, verbosity: 4, filter: undefined })
    expect([levelsOn(log), levelsOn(child)]).toEqual(['fewidvt', 'fewidvt'])
  })

  test('lets configure reach the logger again', () => {
    const { absorbArgs, reset, log } = openTerminal({ env })
    absorbArgs(['--log=error'])
    onTestFinished(configure({ filter: 'all' }))
    expect(levelsOn(log)).toBe('fe')
    reset()
    expect(levelsOn(log)).toBe('fewidvts')
    const undo = configure({ filter: 'warn' })
    expect(levelsOn(log)).toBe('few')
    undo()
  })
})

test('a bad toggle throws and leaves the logger usable', () => {
  const { log, absorbArgs } = openTerminal()
  expect(() => log.toggle('lod')).toThrow('bad filter')
  absorbArgs(['--log=warn'])
  expect(levelsOn(log)).toBe('few')
})

describe('terminals', () => {
  test('keep their flags to themselves', () => {
    const [first, second, library] = [openTerminal(), openTerminal(), createLogger('library')]
    first.absorbArgs(['-vv', '--log=all'])
    expect([second.settings.verbosity, standard.settings.verbosity]).toEqual([0, 0])
    expect([second.log, standard.log, library].map(levelsOn)).toEqual(['fewi', 'fewi', 'fewi'])
  })

  test.each([
    ['the default one', () => standard],
    ['one with allLoggers', () => openTerminal({ allLoggers: true })],
  ])('%s reaches every logger but those of other terminals, until reset', (_, open) => {
    onTestFinished(configure({ filter: 'warn' }))
    const [terminal, other, library] = [open(), openTerminal(), createLogger('library', { level: 'none' })]
    terminal.absorbArgs(['--log=all'])
    terminal.absorbArgs(['--log=error,library=debug'])
    expect([terminal.log, library, other.log].map(levelsOn)).toEqual(['fe', 'fewid', 'few'])
    terminal.reset()
    expect([terminal.log, library, other.log].map(levelsOn)).toEqual(['few', 'few', 'few'])
  })
})

test('generated code finds a real logger that obeys the flags and the fixed toggles', () => {
  const withoutDebug = ([levels, labels]) => [levels & ~16, labels]
  const { log, absorbArgs } = (standard.createTerminal as any)({ env: {} }, undefined, withoutDebug)
  absorbArgs(['--log=trace'])
  expect(log.$on.levels).toBe(127)
  expect(levelsOn(log)).toBe('fewivt')
})

test('LOGSHAKE may hold an exact set', () => {
  const { log, logs } = openTerminal({ env: { LOGSHAKE: '(error|debug)' } })
  expect([log.enabled('error'), log.enabled('warn'), log.enabled('debug'), logs()]).toEqual([true, false, true, []])
})
