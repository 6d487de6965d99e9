// Makes settings, and says what the documented rules make of them. It shares no code with the compiler.
import type { Choices } from './choices.js'

export const levelNames = ['fatal', 'error', 'warn', 'info', 'debug', 'verbose', 'trace', 'silly']
export const labelNames = ['net', 'db', 'audit']
export const commonLevels = ['debug', 'info', 'warn', 'debug', 'trace', 'debug', 'info', ...levelNames]

/** Parents come first. `side` is made and used in the side file alone, so a filter can stand for that file's toggles. */
export const loggerNames = ['app', 'side'].flatMap(root => [root, `${root}:db`, `${root}:db:pool`])
export const loggerPatterns = ['app:db', 'app', 'side', 'app:*', '*:db', '*:pool', 'other']

type Toggle = boolean | 'runtime'

interface Layer {
  stripBelow?: string
  levels?: Record<string, Toggle>
  labels?: Record<string, Toggle>
  loggers?: string[]
  /** The start of a file's name. */
  files?: string
}

export interface Config extends Layer {
  overrides: Layer[]
  adopt: string[]
  keepCalls: boolean
  sites: boolean
  strict: boolean
  /** No setting: the bundler says this of each file. */
  hasLaterTools: boolean
}

export function generateConfig(choices: Choices): Config {
  const layers: Layer[] = []
  const table = (most: number, keys: string[]) =>
    Object.fromEntries(choices.upTo(most, () => [choices.pick(keys), choices.pick([false, true, 'runtime'] as const)]))

  for (let count = choices.pick([1, 1, 2, 3]); count > 0; count--) {
    // Which wins, a later catch-all or an earlier name, is not laid down: so the two never meet.
    const names = (key: 'levels' | 'labels') => layers.some(layer => Object.keys(layer[key] ?? {}).length)
    const stripBelow = names('levels') ? undefined : choices.pick(['info', undefined, 'warn', 'info', 'error', 'silly'])
    const layer: Layer = {
      ...(stripBelow && { stripBelow }),
      levels: table(2, commonLevels),
      labels: table(3, names('labels') ? labelNames : [...labelNames, '*']),
    }
    if (layers.length && choices.oneIn(3)) layer.files = 'side'
    if (layers.length && (!layer.files || choices.oneIn(3))) layer.loggers = [choices.pick(loggerPatterns)]
    layers.push(layer)
  }
  const [base, ...overrides] = layers
  return {
    ...base,
    overrides,
    adopt: choices.oneIn(3) ? ['console'] : [],
    keepCalls: choices.oneIn(4),
    sites: choices.oneIn(3),
    strict: choices.oneIn(2),
    hasLaterTools: choices.oneIn(2),
  }
}

export const matches = (pattern: string, logger: string): boolean =>
  new RegExp(`^${pattern.replaceAll('*', '.*')}(:|$)`).test(logger)

/** `topic` is the name of a level or of a label. */
export function toggleOf(config: Config, logger: string, topic: string): Toggle {
  let toggle: Toggle = 'runtime'
  for (const { loggers, files, stripBelow, levels, labels } of [config, ...config.overrides]) {
    if (files && !logger.startsWith(files)) continue
    if (loggers && !loggers.some(pattern => matches(pattern, logger))) continue
    if (labelNames.includes(topic)) toggle = labels?.[topic] ?? labels?.['*'] ?? toggle
    else {
      if (stripBelow) toggle = levelNames.indexOf(topic) > levelNames.indexOf(stripBelow) ? false : 'runtime'
      toggle = levels?.[topic] ?? toggle
    }
  }
  return toggle
}
