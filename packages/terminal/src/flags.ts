import { quote } from './values.js'

export type FlagName = 'verbose' | 'quiet' | 'log' | 'language' | 'long-labels'

interface Flag {
  /** What stands for its value in the help text, if it takes one. */
  value?: string
  example?: string
  short?: string
  help: string
}

export const flags: Readonly<Record<FlagName, Flag>> = {
  verbose: { short: '-v', help: 'Say more; repeat for more still, up to -vvvvv' },
  quiet: { help: 'Say nothing; logs are still written' },
  log: { value: 'FILTER', example: 'debug', help: "Choose the logs: warn, debug, +trace, '(error|debug)'" },
  language: { value: 'TAG', example: 'de-CH', help: 'Write numbers as in this language: en, de-CH' },
  'long-labels': { help: 'Start logs with ERROR: in place of E:' },
}

/** The chosen flags, all by default, in the order of the table. */
export function chooseFlags(chosen: readonly FlagName[] | undefined): FlagName[] {
  const all = Object.keys(flags) as FlagName[]
  if (chosen === undefined) return all
  const unknown = Array.isArray(chosen) ? chosen.filter(name => !all.includes(name)) : [chosen]
  if (unknown.length > 0) {
    throw new TypeError(`logshake: bad flags ${quote(unknown)}. Pass an array with some of ${all.join(', ')}.`)
  }
  return all.filter(name => chosen.includes(name))
}

/** One line a flag, in two columns, with no line break at the end. */
export function describeFlags(names: readonly FlagName[]): string {
  const rows = names.map(name => {
    const { short, value, help } = flags[name]
    return { form: `${short ? short + ',' : '   '} --${name}${value ? ' ' + value : ''}`, help }
  })
  const width = Math.max(...rows.map(row => row.form.length))
  return rows.map(row => `  ${row.form.padEnd(width)}  ${row.help}`).join('\n')
}
