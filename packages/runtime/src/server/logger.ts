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
import { readable } from './readable.js'
import { redactArguments } from './redact-option.js'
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

function prepareFields(fields: Fields | undefined, { serializers, redact }: Inherited): Fields | undefined {
  const serialized = serializeFields(fields, serializers)
  return redact ? redact(serialized) : serialized
}

function prepareArguments(args: unknown[], { serializers, redact }: Inherited): unknown[] {
  const serialized = serializers ? serializeArguments(args, serializers) : args
  return redact ? redactArguments(serialized, redact) : serialized
}

type MakeChild = (nameOrFields?: string | Fields, more?: Fields) => WritableLogger

/** A getter or a proxy among the fields may throw. */
function makeChildSafely(makeChild: MakeChild, nameOrFields?: string | Fields, more?: Fields): WritableLogger {
  try {
    return makeChild(nameOrFields, more)
  } catch {
    return makeChild(typeof nameOrFields === 'string' ? nameOrFields : readable(nameOrFields), readable(more))
  }
}

/** Makes `child` take options, and applies those that this logger was given or inherits. */
function withChildOptions(log: WritableLogger, inherited: Inherited): WritableLogger {
  const { child, $write } = log
  const makeChild = child as MakeChild

  log.child = (nameOrFields?: string | Fields, second?: object): Logger => {
    const isNamed = typeof nameOrFields === 'string'
    const options = isNamed || !second ? undefined : readChildOptions(second as Fields, inherited)
    const passedOn = options?.passedOn ?? inherited
    const made = makeChildSafely(
      makeChild,
      isNamed ? nameOrFields : prepareFields(nameOrFields, passedOn),
      prepareFields(options ? options.fields : (second as Fields | undefined), passedOn),
    )
    if (options?.filter) made.toggle(options.filter)
    return withChildOptions(made, passedOn)
  }
  if (inherited.serializers || inherited.redact) {
    log.$write = (level, args, labels, isResolved, origin, relay) =>
      $write(level, prepareArguments(isResolved ? args : args.map(resolveThunk), inherited), labels, 1, origin, relay)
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
