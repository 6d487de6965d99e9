import { type FlagName, flags } from './flags.js'
import type { Values } from './settings.js'
import { UsageError } from './usage-error.js'
import { BadValue, MAX_VERBOSITY, QUIET, readFilter, readLanguage } from './values.js'

/** `-info` is a filter, but `--quiet`, `-vv` and `-o` show that the value was left out. */
const looksLikeFlag = (arg: string): boolean => /^(--|-v+$|-.?$)/.test(arg)

function fail(name: FlagName, problem: string): never {
  throw new UsageError('--' + name, `--${name}${problem}`)
}

function readValue(name: FlagName, value: string, read: (value: string) => string): string {
  try {
    return read(value)
  } catch (error) {
    if (error instanceof BadValue) fail(name, ': ' + error.message)
    throw error
  }
}

/** Splits arguments into the settings that the accepted flags ask for, and the rest. It changes nothing. */
export function parseFlags(
  args: readonly string[],
  accepted: readonly FlagName[],
): { values: Partial<Values>; rest: string[] } {
  if (!Array.isArray(args) || args.some(arg => typeof arg !== 'string')) {
    throw new TypeError('logshake: absorbArgs takes an array of strings, such as process.argv.slice(2).')
  }
  const given = new Map<FlagName, string>()
  const rest: string[] = []
  let verbosity = 0

  for (let index = 0; index < args.length; index++) {
    const arg = args[index]!
    if (arg === '--') return { values: toValues(given, verbosity), rest: rest.concat(args.slice(index)) }
    const [, word, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(arg) ?? []
    // `-vvv` and `--vvv` both count their letters.
    const [, letters] = /^--?(v+)$/.exec(arg) ?? []
    const name = accepted.find(candidate => candidate === (letters ? 'verbose' : word))
    if (!name) {
      rest.push(arg)
      continue
    }

    const { value: takesValue, example } = flags[name]
    const value = attached ?? (takesValue ? args[++index] : undefined) ?? ''
    if (!takesValue && attached !== undefined) {
      fail(
        name,
        ` takes no value. ${name === 'verbose' ? 'Repeat it, as in -vvv.' : 'Write it alone, or leave it out.'}`,
      )
    }
    if (takesValue && (!value.trim() || (attached === undefined && looksLikeFlag(value)))) {
      fail(name, ` needs a value, as in --${name} ${example}.`)
    }
    if (name === 'verbose') verbosity += letters?.length ?? 1
    else if (given.has(name))
      fail(name, ` is given twice. ${name === 'log' ? 'Join the filters with a comma.' : 'Keep one.'}`)
    else given.set(name, value)
  }
  return { values: toValues(given, verbosity), rest }
}

function toValues(given: ReadonlyMap<FlagName, string>, verbosity: number): Partial<Values> {
  const values: Partial<Values> = {}
  if (verbosity > 0) values.verbosity = Math.min(verbosity, MAX_VERBOSITY)
  for (const [name, value] of given) {
    if (name === 'quiet' && verbosity > 0) fail(name, ' conflicts with --verbose (-v). Keep one.')
    if (name === 'quiet') values.verbosity = QUIET
    if (name === 'log') values.filter = readValue(name, value, readFilter)
    if (name === 'language') values.language = readValue(name, value, readLanguage)
    if (name === 'long-labels') values.longLabels = true
  }
  return values
}
