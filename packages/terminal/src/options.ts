import type { TerminalOptions } from './types.js'
import { quote } from './values.js'

const isStream = (value: unknown): boolean => typeof (value as { write?: unknown } | null)?.write === 'function'

const rules: Record<keyof TerminalOptions, [accepts: (value: unknown) => boolean, wanted: string]> = {
  name: [value => typeof value === 'string', 'a string'],
  flags: [value => Array.isArray(value), 'an array of names'],
  stdout: [isStream, 'something with write(text)'],
  stderr: [isStream, 'something with write(text)'],
  env: [value => typeof value === 'object' && value !== null, 'an object such as process.env'],
  allLoggers: [value => typeof value === 'boolean', 'true or false'],
}

function refuse(problem: string): never {
  throw new TypeError('logshake: createTerminal: ' + problem)
}

export function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null) {
    refuse(`${quote(options)} is no object of options. Write createTerminal({ name: 'app' }).`)
  }
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, key)) refuse(`there is no option ${quote(key)}. Use ${Object.keys(rules).join(', ')}.`)
    const [accepts, wanted] = rules[key as keyof TerminalOptions]
    if (value !== undefined && !accepts(value)) refuse(`bad ${key}. Pass ${wanted}.`)
  }
}
