// Adds what Fastify, pino-http and other code written for pino expect of a logger. Bundles for browsers go without.
import { levelOf } from '../level-of.js'
import { type CreateLogger, loggerFactory, type WritableLogger } from '../logger.js'
import type { Fields } from '../record.js'
import { cutSinkLoops } from '../sink-loops.js'
import { resolveThunk } from '../thunk.js'
import type { Logger } from '../types.js'
import { filterForLevel, type Inherited, readChildOptions } from './child-options.js'
import { filterFromServerEnvironment } from './environment.js'
import { addLevelMethods } from './level-methods.js'
import { answerPinoSymbols } from './pino-symbols.js'
import { serializeArguments, serializeFields } from './serializers.js'

/** pino's numbers. Fastify and pino-http look a level's name up here before they use it. */
const pinoLevels: Logger['levels'] = {
  values: { fatal: 60, error: 50, warn: 40, info: 30, debug: 20, verbose: 15, trace: 10, silly: 5, silent: Infinity },
}

/** These members are on a prototype, so that they add nothing to the cost of a child. */
class PinoMembers {
  declare enabled: Logger['enabled']
  declare toggle: Logger['toggle']

  get level(): string {
    const level = levelOf(this)
    return level === 'none' ? 'silent' : level
  }

  set level(level: string) {
    const filter = filterForLevel(level)
    if (!filter) throw new Error(`logshake: bad level ${level}. Use ${Object.keys(pinoLevels.values).join(', ')}.`)
    this.toggle(filter)
  }

  get levels(): Logger['levels'] {
    return pinoLevels
  }

  silent(): void {}
}

/** Makes `child` take options, and applies those that this logger was given or inherits. */
function withChildOptions(log: WritableLogger, inherited: Inherited): WritableLogger {
  const { child, $write } = log
  const { serializers } = inherited
  const makeChild = child as (nameOrFields?: string | Fields, more?: Fields) => WritableLogger

  log.child = (nameOrFields?: string | Fields, second?: object): Logger => {
    const isNamed = typeof nameOrFields === 'string'
    const options = isNamed || !second ? undefined : readChildOptions(second as Fields, inherited)
    const passedOn = options?.passedOn ?? inherited
    const made = makeChild(
      isNamed ? nameOrFields : serializeFields(nameOrFields, passedOn.serializers),
      serializeFields(options ? options.fields : (second as Fields | undefined), passedOn.serializers),
    )
    if (options?.filter) made.toggle(options.filter)
    return withChildOptions(made, passedOn)
  }
  if (serializers) {
    log.$write = (level, args, labels, isResolved, origin, relay) =>
      $write(
        level,
        serializeArguments(isResolved ? args : args.map(resolveThunk), serializers),
        labels,
        1,
        origin,
        relay,
      )
  }
  if (inherited.needsPinoSymbols) answerPinoSymbols(log)
  return log
}

const createBareLogger = /* @__PURE__ */ loggerFactory(
  () => addLevelMethods(new PinoMembers() as WritableLogger),
  filterFromServerEnvironment,
)

/** Makes a logger. Its level is `'info'` and its labels are off until a filter says otherwise. */
export const createLogger: CreateLogger = (...args) => {
  if (args[1]?.sink) cutSinkLoops()
  return withChildOptions(createBareLogger(...args) as WritableLogger, {})
}
