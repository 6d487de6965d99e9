import { inspect, types } from 'node:util'
import { fold, formatKeyPath, type KeyPath } from './keys.js'
import { closest } from './suggest.js'

export interface Problem {
  code: 'unknown-key' | 'bad-value'
  path: KeyPath
  message: string
  fix: string
}

/** Gives the value in its clean form, or adds to `problems`. */
export type Check = (value: unknown, path: KeyPath, problems: Problem[]) => unknown

export function show(value: unknown): string {
  return inspect(value, { depth: 1, breakLength: Infinity, maxArrayLength: 5, maxStringLength: 80 })
}

/** A check that accepts nothing. `fix` is given the refused value. */
export function refuse(expected: string, fix: (value: unknown) => string): Check {
  return (value, path, problems) => {
    const message = `${formatKeyPath(path) || 'The config'} is ${show(value)}, which is not ${expected}`
    problems.push({ code: 'bad-value', path, message, fix: fix(value) })
  }
}

function choices(allowed: readonly unknown[], guess: unknown): string {
  const list = `${allowed.slice(0, -1).map(show).join(', ')} or ${show(allowed.at(-1))}`
  return guess === undefined ? `Use ${list}.` : `Did you mean ${show(guess)}? Use ${list}.`
}

/** `meanings` leads from words that people try to the value they mean. */
export function oneOf(noun: string, allowed: readonly unknown[], meanings: Record<string, unknown> = {}): Check {
  const known = new Map([...allowed.map(one => [String(one), one] as const), ...Object.entries(meanings)])
  const otherwise = refuse(noun, value => {
    const word = fold(typeof value === 'string' ? value : show(value))
    return choices(allowed, known.get(word) ?? known.get(closest(word, allowed.map(String)) ?? ''))
  })
  return (value, path, problems) => {
    const clean = typeof value === 'string' ? fold(value) : value
    return allowed.includes(clean) ? clean : otherwise(value, path, problems)
  }
}

/** Text without the spaces around it. */
export function text(noun: string, fix: string): Check {
  return (value, path, problems) => {
    if (typeof value !== 'string' || !value.trim()) return refuse(noun, () => fix)(value, path, problems)
    // What the decoder puts for the accented letters of a legacy code page.
    if (value.includes('\ufffd')) return refuse('readable', () => 'Save the file as UTF-8.')(value, path, problems)
    return value.trim()
  }
}

/** A list, or one item that stands for a list of itself. */
export function listOf(item: Check): Check {
  return (value, path, problems) =>
    Array.isArray(value)
      ? Array.from(value, (one, index) => item(one, [...path, index], problems))
      : [item(value, path, problems)]
}

function isTable(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]' || types.isModuleNamespaceObject(value)
}

/** An object whose keys pass `key` and whose values pass `item`. An entry that is `undefined` is not there. */
export function tableOf(example: string, key: Check, item: Check): Check {
  return (value, path, problems) => {
    if (!isTable(value)) return refuse('an object', () => `Write it as in ${example}.`)(value, path, problems)
    const entries = Object.entries(value).flatMap(([name, entry]) => {
      const clean = key(name, [...path, name], problems)
      return clean === undefined || entry === undefined ? [] : [[clean, item(entry, [...path, name], problems)]]
    })
    return Object.fromEntries(entries)
  }
}

/** An object with known keys. `misplaced` may know a better fix for an unknown key than the nearest known one. */
export function shape(
  example: string,
  fields: Record<string, Check>,
  misplaced: (key: string) => string | undefined,
): Check {
  const names = Object.keys(fields)
  const key: Check = (name, path, problems) => {
    if (names.includes(name as string)) return name
    const guess = closest(name as string, names)
    const fix = misplaced(name as string) ?? (guess ? `Did you mean ${guess}?` : `The keys are ${names.join(', ')}.`)
    return void problems.push({ code: 'unknown-key', path, message: `There is no key ${formatKeyPath(path)}`, fix })
  }
  return tableOf(example, key, (value, path, problems) => fields[path.at(-1)!]!(value, path, problems))
}

/** Turns a check of values into one of keys. */
export function asKey(noun: string, check: Check): Check {
  return (name, path, problems) => {
    const found: Problem[] = []
    const clean = check(name, path, found)
    const message = `The key ${show(name)} in ${formatKeyPath(path.slice(0, -1))} is not ${noun}`
    problems.push(...found.map(({ fix }): Problem => ({ code: 'unknown-key', path, message, fix })))
    return clean
  }
}
