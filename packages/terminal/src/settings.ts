import { BadValue, QUIET, readFilter, readLanguage, readSwitch, readVerbosity } from './values.js'

export interface Values {
  /** `say` writes at this verbosity and below: 0 to 5, or -1 for nothing. */
  verbosity: number
  /** The filter from `--log` or an assignment. While it is `undefined`, `configure` or `LOGSHAKE` decides. */
  filter: string | undefined
  /** The language in which numbers are written. With `undefined` they are left as they are. */
  language: string | undefined
  /** `ERROR:` in place of `E:`. */
  longLabels: boolean
}

/** Can be read and assigned. A bad value throws and changes nothing. */
export interface TerminalSettings extends Values {
  /** Whether the verbosity is -1. */
  quiet: boolean
}

export type Environment = Readonly<Record<string, string | undefined>>

/** A bad variable is reported and ignored: it may have been set for another program. */
export function valuesFromEnvironment(env: Environment, warn: (message: string) => void): Values {
  const read = <Value>(variable: string, reader: (text: string) => Value): Value | undefined => {
    const text = env[variable]
    try {
      return text ? reader(text) : undefined
    } catch (error) {
      warn(`logshake: ${variable} is ignored: ${(error as BadValue).message}`)
    }
  }
  return {
    verbosity: read('LOGSHAKE_VERBOSE', readVerbosity) ?? 0,
    filter: undefined,
    language: read('LOGSHAKE_LANGUAGE', readLanguage),
    longLabels: read('LOGSHAKE_LONG_LABELS', readSwitch) ?? false,
  }
}

export function createSettings(current: () => Values, change: (values: Partial<Values>) => void): TerminalSettings {
  const setting = (
    name: keyof TerminalSettings,
    toValues: (value: unknown) => Partial<Values>,
  ): [string, PropertyDescriptor] => [
    name,
    {
      enumerable: true,
      get: () => (name === 'quiet' ? current().verbosity === QUIET : current()[name]),
      set(value: unknown): void {
        try {
          change(toValues(value))
        } catch (error) {
          throw error instanceof BadValue ? new TypeError(`logshake: settings.${name}: ${error.message}`) : error
        }
      },
    },
  ]
  const properties = Object.fromEntries([
    setting('verbosity', value => ({ verbosity: readVerbosity(value) })),
    setting('quiet', value => ({ verbosity: readSwitch(value) ? QUIET : Math.max(current().verbosity, 0) })),
    setting('filter', value => ({ filter: value === undefined ? value : readFilter(value) })),
    setting('language', value => ({ language: value === undefined ? value : readLanguage(value) })),
    setting('longLabels', value => ({ longLabels: readSwitch(value) })),
  ])
  // Sealed, so that a misspelt setting throws.
  return Object.seal(Object.defineProperties({} as TerminalSettings, properties))
}
