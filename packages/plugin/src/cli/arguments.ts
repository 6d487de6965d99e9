import { parseArgs } from 'node:util'
import { closest } from '../config/suggest.js'

export const help = `Shows, applies and verifies what the config does to each log call, without a bundler.

Usage
  logshake init [paths]    Writes a config for the logs that a project has, and prints the lines for its bundler
  logshake check [paths]   Lists the verdict of every site in these files, folders or globs (default: .)
  logshake explain FILE    Prints what one file becomes
  logshake strip FOLDER    Applies the config to JavaScript that no bundler sees, such as tsc's output
  logshake verify FOLDER   Lists the logs that the config removes and that a build's output still holds

Flags
  --mode NAME              The mode. Default: NODE_ENV, else production
  --config PATH            The config file. Default: the nearest logshake.config.*
  --no-config              Reads no config file
  --root FOLDER            The project root. Default: the working folder, or the paths' own if it has a config
  --alias FROM=TO          An alias that only the bundler knows, such as @=src. May be repeated
  --platform NAME          node or browser. Default: node, where a dependency's console.log stays
  --environment NAME       client, server or another name in overrides. Default: by the platform
  --strict                 Fails if a call that the config removes could survive
  --json                   check: prints the JSON report instead of the list
  --report PATH            check: also writes a .json or .html report
  -q, --quiet              check: prints only the diagnostics and the summary
  --diff                   explain: prints only what changes
  --out-dir DIR            strip: writes a copy of the folder there, instead of changing it
  -h, --help               Prints this text
  -v, --version            Prints the version

Exit codes
  0  No errors, though there may be warnings
  1  Errors in the files
  2  Bad arguments or a bad config
`

const options = {
  mode: { type: 'string' },
  config: { type: 'string' },
  'no-config': { type: 'boolean' },
  root: { type: 'string' },
  alias: { type: 'string', multiple: true },
  platform: { type: 'string' },
  environment: { type: 'string' },
  strict: { type: 'boolean' },
  json: { type: 'boolean', only: 'check' },
  report: { type: 'string', only: 'check' },
  quiet: { type: 'boolean', short: 'q', only: 'check' },
  diff: { type: 'boolean', only: 'explain' },
  'out-dir': { type: 'string', only: 'strip' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

export type Flags = ReturnType<typeof parseArgs<{ options: typeof options }>>['values']

const commands = ['init', 'check', 'explain', 'strip', 'verify'] as const

export interface Command {
  name: (typeof commands)[number] | 'help' | 'version'
  paths: string[]
  flags: Flags
}

/** The command line is wrong. The message says how to put it right. */
export class UsageError extends Error {}

function unknown(noun: string, word: string, guess: string | undefined): UsageError {
  return new UsageError(`There is no ${noun} ${word}. ${guess ? `Did you mean ${guess}?` : 'See logshake --help.'}`)
}

function checkFlag(token: { name: string; rawName: string; value?: string | undefined }, command: string): void {
  const { name, rawName, value } = token
  const guess = closest(name, Object.keys(options))
  if (!Object.hasOwn(options, name)) throw unknown('flag', rawName, guess && name.length > 1 ? `--${guess}` : undefined)
  const option = options[name as keyof typeof options]
  if (option.type === 'boolean' && value !== undefined) throw new UsageError(`${rawName} takes no value.`)
  if (option.type === 'string' && (!value?.trim() || value.startsWith('-'))) {
    throw new UsageError(`${rawName} needs a value. See logshake --help.`)
  }
  if ('only' in option && option.only !== command) throw new UsageError(`${rawName} is for logshake ${option.only}.`)
}

export function parseCommand(args: string[]): Command {
  // Not strict, because Node's own messages neither suggest a flag nor fit on a line.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true })
  const [name, ...paths] = positionals
  const flags = values as Flags
  if (flags.help || name === 'help') return { name: 'help', paths, flags }
  if (flags.version) return { name: 'version', paths, flags }
  if (name === undefined)
    throw new UsageError('Name a command: init, check, explain, strip or verify. See logshake --help.')
  const command = commands.find(one => one === name)
  if (!command) throw unknown('command', name, closest(name, [...commands]))
  for (const token of tokens) if (token.kind === 'option') checkFlag(token, name)
  if ((name === 'strip' || name === 'verify') && paths.length !== 1) {
    throw new UsageError(`${name} takes one folder: logshake ${name} FOLDER.`)
  }
  if (name === 'explain' && paths.length !== 1) throw new UsageError('explain takes one file: logshake explain FILE.')
  if (name === 'init' && (flags['no-config'] || flags.strict)) {
    throw new UsageError(`${flags.strict ? '--strict' : '--no-config'} is not for logshake init. Leave it out.`)
  }
  if (flags.config && flags['no-config']) throw new UsageError('Give --config or --no-config, not both.')
  if (flags.platform && flags.platform !== 'node' && flags.platform !== 'browser') {
    throw new UsageError(`--platform takes node or browser, not ${flags.platform}.`)
  }
  if (flags.report && !/\.(json|html)$/i.test(flags.report)) {
    throw new UsageError(`--report needs a path that ends in .json or .html, not ${flags.report}.`)
  }
  return { name: command, paths, flags }
}
