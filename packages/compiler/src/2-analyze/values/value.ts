import type { LabelTable } from '@logshake/runtime/internal/labels'
import type { Primitive } from '../../libraries/arguments.js'
import type { Library, LoggerFacts, ApiSpec } from '../../libraries/library.js'
import type { Reason } from '../../reasons.js'
import type { ClassTerm, Exports, FunctionTerm, ObjectTerm, Slot, Term } from '../terms/term.js'

/** What a term is known to be, once imports are followed. `undefined` stands for a value that is not known. */
export type Value = Marks &
  (
    | Constant
    /** One of a few constants, as `failed ? 'warn' : 'info'` is. */
    | { kind: 'choice'; options: Constant[] }
    /** A mask whose labels are known, though not their bits. */
    | { kind: 'mask'; labels: string[] }
    | { kind: 'text'; start: string }
    | { kind: 'table'; table: LabelTable }
    | { kind: 'object'; term: ObjectTerm; frame: Frame }
    /** With `isBind` it is the function's `bind`, whose call gives the function. */
    | { kind: 'function'; term: FunctionTerm; frame: Frame; isBind?: boolean }
    | { kind: 'class' | 'instance'; term: ClassTerm; frame: Frame }
    | { kind: 'module'; exports: Exports; asNamespace: boolean }
    | { kind: 'global-object' }
    | Api
  )

export interface Constant {
  kind: 'constant'
  value: Primitive
  assumes?: Assumption[]
  isFromTable?: boolean
  labels?: string[] | undefined
}

/** Something of a logging library. */
export interface Api extends Marks {
  kind: 'api'
  library: Library
  spec: ApiSpec
  logger: LoggerFacts
  /** What an import of the library gives. */
  isModule?: boolean
}

export interface Marks {
  /** Why the value may be something else. */
  uncertainty?: Reason | undefined
  /** It may be unset when it is read, as `let log` is before `log = createLogger()`. */
  mayBeUnset?: boolean | undefined
  /** The members that the program assigns to: `log.debug = noop` gives `['debug']`, and `log[key] = noop` `['*']`. */
  overwritten?: string[] | undefined
  /** The members that it was read from, where other files can put something else. */
  slots?: Slot[] | undefined
  /** The call that returned it has no effect. Says nothing once the value has been stored. */
  isPure?: boolean | undefined
  /** Reached through `call`, `apply` or `bind`, so its arguments and its receiver are not where they seem. */
  isIndirect?: boolean
  /** It is `module.exports`, and these were set on it. */
  exportedWith?: Exports | undefined
}

/** With `const L = { net: 1 }`, `L.net` is 1 only on the assumption `['net', 1]`, since other code could change `L`. */
export type Assumption = readonly [key: string, value: Primitive]

/** One call of a function, or the top level. */
export interface Frame {
  args: Map<Term, () => Value | undefined>
  outer: Frame | undefined
  /** The terms that have been evaluated so far. */
  known: CachePerGoal<Term, Value>
}

/**
 * What an evaluation is after. For `loggers`, a dependency that imports no logging library is not parsed. For
 * `constants` it is, since the `name` in `createLogger(name)` can come from any package.
 */
export type Goal = 'loggers' | 'constants'

export type CachePerGoal<Key, Result> = Record<Goal, Map<Key, Result | undefined>>

export const newCachePerGoal = <Key, Result>(): CachePerGoal<Key, Result> => ({
  loggers: new Map(),
  constants: new Map(),
})

export const newFrame = (args: Frame['args'], outer: Frame | undefined): Frame => ({
  args,
  outer,
  known: newCachePerGoal(),
})

/** The labels that a mask was spelt with. */
export const labelsOf = (value: Value | undefined): string[] | undefined =>
  value?.kind === 'constant' || value?.kind === 'mask' ? value.labels : undefined

/** A single bit that is read from a table is the label of that key. */
export function labelled(value: Value | undefined, key: string): Value | undefined {
  if (value?.kind !== 'constant' || typeof value.value !== 'number' || value.labels) return value
  return Number.isInteger(Math.log2(value.value)) ? { ...value, labels: [key] } : value
}

/** Adds marks to a value; they end up in a verdict's reason. A constant that may be something else becomes unknown. */
export function marked(
  value: Value | undefined,
  { uncertainty, mayBeUnset, overwritten, slots }: Marks,
): Value | undefined {
  if (!value || !(uncertainty || mayBeUnset || overwritten?.length || slots)) return value
  if (value.kind === 'constant' || value.kind === 'choice' || value.kind === 'text')
    return uncertainty || mayBeUnset ? undefined : value
  return {
    ...value,
    uncertainty: value.uncertainty ?? uncertainty,
    mayBeUnset: value.mayBeUnset || mayBeUnset,
    slots: slots && value.slots ? [...new Set([...value.slots, ...slots])] : (slots ?? value.slots),
    overwritten: overwritten?.length ? [...(value.overwritten ?? []), ...overwritten] : value.overwritten,
  }
}

/** The marks that a member gets from its object: with `overwritten: ['log.debug']`, the member `log` has `['debug']`. */
export function marksOfMember({ uncertainty, mayBeUnset, overwritten, slots }: Marks, key: string | undefined): Marks {
  if (!overwritten?.length) return { uncertainty, mayBeUnset, slots }
  const paths = overwritten.map(path => path.split('.')).filter(([first]) => first === '*' || first === key)
  const inner = paths.filter(path => path.length > 1).map(path => path.slice(1).join('.'))
  return {
    uncertainty: uncertainty ?? (inner.length < paths.length ? 'overwritten' : undefined),
    mayBeUnset,
    slots,
    overwritten: inner,
  }
}
