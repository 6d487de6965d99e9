import { levels as bits, type LevelName, levelNames as eightLevels } from '@logshake/runtime/internal/levels'
import { getLevelOrDefault, levelNames, levels } from './levels.js'
import { evaluate, joinArguments } from './message.js'
import type { LogFunction, LogOptions } from './types.js'

declare const console: Record<'error' | 'warn' | 'log', (...args: unknown[]) => void>

const isLevel = (name: unknown): name is LevelName => eightLevels.includes(name as LevelName)

function withPresets(presets: LogOptions['presets']): Pick<LogFunction, 'levels' | 'levelNames'> {
  const { production, development, ...custom } = (presets ?? {}) as Record<string, number>
  const named = { production: production || bits.production, development: development || bits.development, ...custom }
  const names: Record<number, string> = { ...levelNames }
  for (const [name, mask] of Object.entries(named)) if (!isLevel(names[mask])) names[mask] = name
  return { levels: { ...levels, ...named } as LogFunction['levels'], levelNames: names }
}

/** Makes the function that writes one level, whether or not that is on. */
function createWriter(levelName: LevelName, options: LogOptions): (args: unknown[]) => void {
  const level = bits[levelName]
  const print = options.log?.[levelName] || console[level < bits.warn ? 'error' : level > bits.warn ? 'log' : 'warn']
  const { preprocessors, postprocessors } = options
  return given => {
    const processed = preprocessors?.reduce((args, next) => next({ args, level, levelName }), given) ?? given
    const values = processed.map(evaluate)
    if (!postprocessors?.length) print(...values)
    else print(postprocessors.reduce((message, next) => next({ message, level, levelName }), joinArguments(values)))
  }
}

/** Makes a logger with log-lazy's API. */
/* @__NO_SIDE_EFFECTS__ */
export function makeLog(options: LogOptions = {}): LogFunction {
  const tables = withPresets(options.presets)
  const maskOf = (level: unknown, fallback?: number): number => getLevelOrDefault(level, tables.levels, fallback)
  let mask = maskOf(options.level, bits.info)

  // A method goes by its level's own bit, so that no preset can silence or redefine it.
  const createMethod = (levelName: LevelName): ((...args: unknown[]) => void) => {
    const bit = bits[levelName]
    const write = createWriter(levelName, options)
    return (...args) => {
      if (mask & bit) write(args)
    }
  }

  const log = createMethod('info') as LogFunction
  for (const levelName of eightLevels) log[levelName] = createMethod(levelName)
  log.shouldLog = level => (mask & (isLevel(level) ? bits[level] : maskOf(level))) !== 0
  log.enableLevel = level => void (mask |= maskOf(level))
  log.disableLevel = level => void (mask &= ~maskOf(level))
  log.getEnabledLevels = () => eightLevels.filter(levelName => mask & bits[levelName])
  Object.defineProperty(log, 'level', {
    get: () => mask,
    set(level) {
      mask = maskOf(level, bits.info)
    },
  })
  return Object.assign(log, tables)
}
