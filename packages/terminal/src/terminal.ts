import type { FixedToggles } from '@logshake/runtime/internal/generated'
import { createLogger, type Logger, type LoggerOptions, type LogRecord, type Sink } from '@logshake/runtime'
import { safeWriter, type Stream, wantsColors } from '@logshake/sinks/internal/format'
import { textSink } from '@logshake/sinks/internal/text-sink'
import { closeAndWarn } from './close.js'
import { chooseFlags, describeFlags } from './flags.js'
import { controlFilter } from './log-filter.js'
import { levelLabel, localTime } from './log-line.js'
import { numberFormatter } from './numbers.js'
import { checkOptions } from './options.js'
import { parseFlags } from './parse-flags.js'
import { createSay } from './say.js'
import { createSettings, type Environment, type Values, valuesFromEnvironment } from './settings.js'
import type { Terminal, TerminalOptions } from './types.js'

type CreateFixedLogger = (name: string, options: LoggerOptions, unused: undefined, fixed?: FixedToggles) => Logger

/** Makes a terminal with settings of its own. It touches no stream until it has something to write. */
export const createTerminal: (options?: TerminalOptions) => Terminal = (
  options: TerminalOptions = {},
  // Unused, because `list.map(createTerminal)` fills it.
  _?: unknown,
  // The plugin passes the build's toggles here.
  fixed?: unknown,
): Terminal => {
  checkOptions(options)
  const { name = '', allLoggers = false } = options
  const ownFlags = chooseFlags(options.flags)
  const stdout = (): Stream => options.stdout ?? process.stdout
  const stderr = (): Stream => options.stderr ?? process.stderr
  const env = (): Environment => options.env ?? process.env

  const warned = new Set<string>()
  const warn = (message: string): void => {
    if (warned.has(message)) return
    warned.add(message)
    safeWriter(stderr()).write(message + '\n')
  }

  let values: Values | undefined
  const current = (): Values => (values ??= valuesFromEnvironment(env(), warn))
  const formatNumber = numberFormatter(() => current().language)

  let openedSink: Sink | undefined
  const openSink = (): Sink =>
    textSink({
      stream: stderr(),
      colors: wantsColors(stderr(), env()),
      time: localTime,
      level: level => levelLabel(level, current().longLabels),
      site: false,
      formatNumber,
    })
  const sink = Object.assign((record: LogRecord) => (openedSink ??= openSink())(record), {
    flush: () => openedSink?.flush?.(),
  })

  const toggles = typeof fixed === 'function' ? (fixed as FixedToggles) : undefined
  const log = (createLogger as CreateFixedLogger)(name, { sink }, undefined, toggles)
  const filter = controlFilter(log, { env: options.env, allLoggers, warn })
  const change = (changed: Partial<Values>): void => {
    if ('filter' in changed) filter.choose(changed.filter)
    values = { ...current(), ...changed }
  }

  // Sealed, so that `terminal.quiet = true` throws where `terminal.settings.quiet` was meant.
  return Object.seal<Terminal>({
    log,
    sink,
    settings: createSettings(current, change),
    say: createSay({
      verbosity: () => current().verbosity,
      stream: stdout,
      colors: () => wantsColors(stdout(), env()),
      formatNumber,
      warn,
    }),
    absorbArgs(args = process.argv.slice(2), flags = ownFlags): string[] {
      const parsed = parseFlags(args, chooseFlags(flags))
      change(parsed.values)
      return parsed.rest
    },
    usage: (flags = ownFlags) => describeFlags(chooseFlags(flags)),
    closeQuietly: (resource, description = 'a resource') => closeAndWarn(log, resource, description),
    reset(): void {
      values = openedSink = undefined
      filter.reset()
    },
  })
}
