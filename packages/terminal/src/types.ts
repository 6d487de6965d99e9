import type { Logger, Sink } from '@logshake/runtime'
import type { Stream } from '@logshake/sinks/internal/format'
import type { Closable } from './close.js'
import type { FlagName } from './flags.js'
import type { Say } from './say.js'
import type { Environment, TerminalSettings } from './settings.js'

export interface TerminalOptions {
  /** The name of its logger. */
  name?: string | undefined
  /** The flags that `absorbArgs` takes and `usage` describes. Default: all. */
  flags?: readonly FlagName[] | undefined
  /** Where `say` writes. Default: `process.stdout`. */
  stdout?: Stream | undefined
  /** Where `log` writes. Default: `process.stderr`. */
  stderr?: Stream | undefined
  /** Read in place of `process.env`. */
  env?: Environment | undefined
  /** Make `--log` the filter of every logger in the program, as the default terminal does. */
  allLoggers?: boolean | undefined
}

/** Every member also works destructured. */
export interface Terminal {
  /** A logger that writes to stderr. Quiet does not silence it. */
  readonly log: Logger
  /** Writes a line to stdout if the verbosity is at least the first argument. A function is called only then. */
  readonly say: Say
  /**
   * Applies the terminal's flags and returns the other arguments, with `--` and all that follows it.
   * A bad or conflicting flag throws a `UsageError` and changes nothing.
   *
   * @param args default: `process.argv.slice(2)`
   * @param flags the flags to take, in place of the terminal's own choice
   */
  readonly absorbArgs: (args?: readonly string[], flags?: readonly FlagName[]) => string[]
  /** Describes the flags for a help text, one a line. */
  readonly usage: (flags?: readonly FlagName[]) => string
  /** Closes something and logs a failure as a warning. It never throws and never rejects. */
  readonly closeQuietly: (resource: Closable, description?: string) => Promise<void>
  /** Forgets flags, assigned settings and the toggles of `log`, and reads the environment again. */
  readonly reset: () => void
  readonly settings: TerminalSettings
  /** The sink of `log`. With `configure({ sink })`, other loggers write to stderr in the same form. */
  readonly sink: Sink
}
