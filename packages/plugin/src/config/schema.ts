import { types } from 'node:util'
import { adoptable, adoptableByPackage, levelNames } from '@logshake/compiler'
import { asKey, type Check, listOf, oneOf, refuse, shape, tableOf, text } from './checks.js'
import { fold } from './keys.js'
import type { Config, ModeConfig, Options, Override, Toggles } from './options.js'

type Fields<Shape> = Record<keyof Shape, Check>

const meaning = (value: unknown, words: string): Record<string, unknown> =>
  Object.fromEntries(words.split(' ').map(word => [word, value]))

const yesAndNo = {
  ...meaning(true, '1 on yes always enabled inline inlined keep'),
  ...meaning(false, '0 off no never none disabled remove removed strip drop'),
}
const otherLevelNames = { warning: 'warn', err: 'error', critical: 'fatal', log: 'debug', notice: 'info' }

const flag = oneOf('true or false', [true, false], yesAndNo)
const toggle = oneOf('a toggle', [false, 'runtime', true], { ...yesAndNo, ...meaning('runtime', 'guard guarded auto') })
const level = oneOf('a level', levelNames, { ...otherLevelNames, ...meaning('silly', 'false null none all off') })
const label = text('a label', 'Use a name from defineLabels, or "*".')
const glob = text('a glob', 'Write it as in "src/**", or give a regular expression.')
const patterns = listOf((value, path, problems) => (types.isRegExp(value) ? value : glob(value, path, problems)))

const callTarget: Check = (value, path, problems) => {
  if (value === false) return value
  const name = text('a level, a label or false', 'Write it as in "debug". To keep the calls, set that level to true.')
  const clean = name(value, path, problems) as string | undefined
  if (clean && fold(clean) === 'false')
    return oneOf('a level, a label or false', [...levelNames, false])(value, path, problems)
  return levelNames.find(one => one === fold(clean ?? '')) ?? clean
}

const calls = tableOf(
  '{ "this.logger.debug": "debug" }',
  asKey('a callee', text('a callee', 'Write it as in "this.logger.debug".')),
  callTarget,
)

const report: Check = (value, path, problems) => {
  if (typeof value === 'boolean') return value
  const fix = 'Use true for one summary line, false for none, or a path such as "logshake-report.html".'
  const noun = 'true, false or the path of a .json or .html file'
  const isReport = typeof value === 'string' && /\.(json|html)\s*$/i.test(value)
  return (isReport ? text(noun, fix) : refuse(noun, () => fix))(value, path, problems)
}

const toggles: Fields<Toggles> = {
  stripBelow: level,
  levels: tableOf('{ debug: false }', asKey('a level', oneOf('a level', levelNames, otherLevelNames)), toggle),
  labels: tableOf('{ net: false }', asKey('a label', label), toggle),
  maxVerbosity: oneOf('a verbosity', [-1, 0, 1, 2, 3, 4, 5]),
}

function misplaced(key: string): string | undefined {
  if (levelNames.some(name => name === key)) return `Toggles for levels go in a table: levels: { ${key}: ... }.`
  if (key === 'production' || key === 'development') return `Modes go in a table: modes: { ${key}: { ... } }.`
  if (key === 'level') return 'Did you mean stripBelow, or the table levels?'
  if (key === 'mode' || key === 'config') return `${key} is only an option of the plugin. Did you mean modes?`
  if (key === 'modes') return 'modes stands only at the top of a config.'
  return undefined
}

const override: Fields<Override> = {
  loggers: listOf(text("a logger's name", 'Write it as in "shop:db" or "shop:*".')),
  files: patterns,
  environments: listOf(text("an environment's name", 'Write it as in "client" or "server".')),
  calls,
  ...toggles,
}

const modeConfig: Fields<ModeConfig> = {
  ...toggles,
  overrides: listOf(shape('{ loggers: "shop:db", stripBelow: "warn" }', override, misplaced)),
  adopt: listOf(oneOf('a logger that can be adopted', ['auto', ...adoptable], adoptableByPackage)),
  calls,
  keepCalls: flag,
  sites: flag,
  strict: flag,
  report,
  include: patterns,
  exclude: patterns,
}

const modeName = text("a mode's name", 'Write it as in "production".')

const config: Fields<Config> = {
  ...modeConfig,
  modes: tableOf(
    '{ production: { stripBelow: "warn" } }',
    asKey("a mode's name", modeName),
    shape('{ stripBelow: "warn" }', modeConfig, misplaced),
  ),
}

const configPath = text('a path or false', 'Give the path of a config file, or false for none.')

const options: Fields<Options> = {
  ...config,
  mode: modeName,
  config: (value, path, problems) => (value === false ? value : configPath(value, path, problems)),
}

const example = '{ stripBelow: "warn", modes: { development: { ... } } }'

// Editors read `$schema` from a JSON file.
export const checkConfig: Check = shape(example, { ...config, $schema: () => undefined }, misplaced)
export const checkOptions: Check = shape(example, options, misplaced)

export const optionKeys: string[] = Object.keys(options)
