import { levels } from '../levels.js'
import type { Fields } from '../record.js'
import { readRedactOption, type Redactor } from './redact-option.js'
import type { Serializers } from './serializers.js'

/** What a logger passes on to its children. */
export interface Inherited {
  serializers?: Serializers | undefined
  redact?: Redactor | undefined
  needsPinoSymbols?: boolean | undefined
}

interface ReadOptions {
  filter: string | undefined
  fields: Fields | undefined
  passedOn: Inherited
}

/** The filter that sets a level, if this is the name of one. pino says `silent` for `none`. */
export function filterForLevel(level: unknown): string | undefined {
  const name = typeof level === 'string' ? level.toLowerCase() : ''
  return name === 'silent' ? 'none' : Object.keys(levels).includes(name) ? name : undefined
}

/** The given serializers over the inherited ones, unless this is no table of functions. */
function mergeSerializers(given: unknown, inherited: Serializers | undefined): Serializers | undefined {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) return undefined
  const merged = new Map(inherited)
  // Inherited keys too: Fastify chains a route's serializers to its plugin's by their prototype.
  for (const key in given) {
    const serializer = (given as Fields)[key]
    if (typeof serializer === 'function') merged.set(key, serializer as (value: unknown) => unknown)
    else if (serializer !== undefined) return undefined
  }
  return merged
}

/**
 * Reads the second argument of `child(fields, …)`. `{ level: 'warn' }`, `{ serializers }` and `{ redact }` are
 * options, but `{ level: 3 }` and `{ user }` are more fields, for which it gives nothing.
 */
export function readChildOptions(second: Fields, inherited: Inherited): ReadOptions | undefined {
  const filter = filterForLevel(second.level)
  const serializers = mergeSerializers(second.serializers, inherited.serializers)
  const redact = readRedactOption(second.redact)
  if (serializers || redact) {
    // The other keys are then a framework's own settings.
    const needsPinoSymbols = inherited.needsPinoSymbols || Boolean(second.customProps)
    const passedOn = {
      serializers: serializers ?? inherited.serializers,
      redact: redact ?? inherited.redact,
      needsPinoSymbols,
    }
    return { filter, fields: undefined, passedOn }
  }
  // Fastify passes an empty level for "as the parent".
  if (!filter && second.level !== '') return undefined
  const { level: _level, ...fields } = second
  return { filter, fields, passedOn: inherited }
}
