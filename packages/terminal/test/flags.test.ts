import fc from 'fast-check'
import { createTerminal, UsageError } from '../src/index.js'
import { describe, expect, test } from 'vitest'
import { levelsOn, openTerminal } from './open-terminal.js'

const defaults = { verbosity: 0, quiet: false, filter: undefined, language: undefined, longLabels: false }

describe('absorbArgs', () => {
  test.each([
    ['', {}, ''],
    ['-v a', { verbosity: 1 }, 'a'],
    ['a -vv b --verbose -v', { verbosity: 4 }, 'a b'],
    ['-vvvvvvv', { verbosity: 5 }, ''],
    ['--v a --vv', { verbosity: 3 }, 'a'],
    ['--vv=1 ---v --vx', {}, '--vv=1 ---v --vx'],
    ['--quiet', { verbosity: -1, quiet: true }, ''],
    ['--log debug a', { filter: 'debug' }, 'a'],
    ['--log=db=trace,+net', { filter: 'db=trace,+net' }, ''],
    ['--log -info', { filter: '-info' }, ''],
    ['--language de-ch --long-labels', { language: 'de-CH', longLabels: true }, ''],
    ['--language=fr', { language: 'fr' }, ''],
    ['-v -- -v --quiet --log', { verbosity: 1 }, '-- -v --quiet --log'],
    [
      '- -V -vf --version --logs --log-file=x ---log --constructor',
      {},
      '- -V -vf --version --logs --log-file=x ---log --constructor',
    ],
  ])('"%s" sets %o and leaves "%s"', (line, expected, rest) => {
    const { absorbArgs, settings } = openTerminal()
    expect(absorbArgs(Object.freeze(line.split(' '))).join(' ')).toBe(rest)
    expect({ ...settings }).toEqual({ ...defaults, ...expected })
  })

  test.each([
    ['WARN', 'few'],
    ['none', ''],
    ['warn,+trace', 'fewt'],
    ['(error|debug)', 'ed'],
    ['( Error | TRACE )', 'et'],
    ['(info)', 'i'],
    ['(all)', 'fewidvts'],
    ['(none|warn)', 'w'],
    ['all,app=(warn|silly),other=(info)', 'ws'],
  ])('--log "%s" turns on the levels "%s"', (filter, expected) => {
    const { absorbArgs, log } = openTerminal({ name: 'app' })
    absorbArgs(['--log', filter])
    expect(levelsOn(log)).toBe(expected)
  })

  test.each([
    ['-v --quiet', '--quiet conflicts with --verbose (-v). Keep one.'],
    ['--quiet --verbose', '--quiet conflicts with --verbose'],
    ['--quiet --quiet', '--quiet is given twice.'],
    ['--log all --log=warn', '--log is given twice. Join the filters with a comma.'],
    ['--language de --language de', '--language is given twice.'],
    ['--long-labels --long-labels', '--long-labels is given twice.'],
    ['-v --log', '--log needs a value, as in --log debug.'],
    ['--log=', '--log needs a value'],
    ['--log -- a', '--log needs a value'],
    ['--log --quiet', '--log needs a value'],
    ['--log -vv', '--log needs a value'],
    ['--log -o out', '--log needs a value'],
    ['--log all --language', '--language needs a value'],
    ['--verbose=2', '--verbose takes no value. Repeat it, as in -vvv.'],
    ['--quiet=no', '--quiet takes no value.'],
    ['-v --log warn,lod', '--log: "lod" is not a level or a filter. Use fatal, error,'],
    ['--log (error|nope)', '--log: "nope" is not a level.'],
    ['--log ()', '--log: "" is not a level.'],
    ['--log (error|debug', '--log: "(error|debug" is not a level or a filter.'],
    ['--log all --long-labels --language en_US', '--language: "en_US" is not a known language. Use a tag such as'],
    ['--language zz', '--language: "zz" is not a known language.'],
    ['--log \x1b[2J\x9b', '--log: "\\u001b[2J\\u009b" is not'],
  ])('%j throws and changes nothing', (line, message) => {
    const { absorbArgs, settings, log } = openTerminal()
    const absorb = () => absorbArgs(line.split(' '))
    expect(absorb).toThrow(UsageError)
    expect(absorb).toThrow(message)
    expect(absorb).toThrow(expect.objectContaining({ flag: /^--[\w-]+/.exec(message)![0] }))
    expect({ ...settings }).toEqual(defaults)
    expect(levelsOn(log)).toBe('fewi')
  })

  test('a second call keeps what the first has set', () => {
    const { absorbArgs, settings } = openTerminal()
    absorbArgs(['-vv', '--log', 'warn'])
    absorbArgs(['--long-labels'])
    expect(settings).toMatchObject({ verbosity: 2, filter: 'warn', longLabels: true })
  })

  test('flags outside the chosen subset are left, even bad ones', () => {
    const { absorbArgs, settings } = openTerminal({ flags: ['quiet'] })
    expect(absorbArgs(['-v', '--log', '--quiet'])).toEqual(['-v', '--log'])
    expect(settings.quiet).toBe(true)
    expect(absorbArgs(['-v', '--quiet'], ['verbose'])).toEqual(['--quiet'])
    expect(absorbArgs(['-v'], [])).toEqual(['-v'])
  })

  test('other arguments come back in order, wherever the flags stand', () => {
    const other = fc.string().filter(arg => !arg.startsWith('-'))
    const property = fc.property(fc.array(other), fc.nat(), fc.nat(), (args, first, second) => {
      const groups = args.map(arg => [arg])
      groups.splice(first % (groups.length + 1), 0, ['--log', 'warn'])
      groups.splice(second % (groups.length + 1), 0, ['-vv'])
      expect(openTerminal().absorbArgs(groups.flat())).toEqual(args)
    })
    fc.assert(property, { seed: 5, numRuns: 50 })
  })
})

test('usage describes the chosen flags', () => {
  expect(
    openTerminal()
      .usage()
      .match(/--[\w-]+/g),
  ).toEqual(['--verbose', '--quiet', '--log', '--language', '--long-labels'])
  expect(openTerminal({ flags: ['quiet', 'verbose'] }).usage()).toBe(
    '  -v, --verbose  Say more; repeat for more still, up to -vvvvv\n      --quiet    Say nothing; logs are still written',
  )
  expect(openTerminal().usage([])).toBe('')
})

test.each([
  [() => createTerminal('app' as any), "Write createTerminal({ name: 'app' })"],
  [() => createTerminal({ nmae: 'app' } as any), 'there is no option "nmae"'],
  [() => createTerminal({ stdout: 'out.txt' as any }), 'bad stdout. Pass something with write(text)'],
  [() => createTerminal({ flags: ['--log' as any] }), 'bad flags "--log". Pass an array with some of verbose, quiet'],
  [() => createTerminal().absorbArgs('-v' as any), 'absorbArgs takes an array of strings'],
])('a mistake in the program is named: %s', (call, message) => {
  expect(call).toThrow(message)
})
