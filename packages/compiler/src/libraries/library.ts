// What the compiler needs to know about a logging library. Each library is one table of these shapes.
import type { LevelName } from '@logshake/runtime/internal/levels'
import type { LabelTable } from '@logshake/runtime/internal/labels'
import type { Node } from '../2-analyze/syntax/nodes.js'
import type { Primitive } from '../2-analyze/terms/term.js'
import type { Arguments } from '../2-analyze/values/operand.js'
import type { Reason } from '../reasons.js'
import { type LevelOrder, orderedTopic } from './level-order.js'
import type { LoggerName } from './logger-name.js'

export interface Library {
  name: string
  /** What each import specifier gives. `default` leads back to the same shape, unless the shape has its own. */
  modules?: Record<string, ApiSpec>
  /** For imports through an alias: the files in the package that each specifier can resolve to. */
  files?: Record<string, RegExp>
  globals?: Record<string, ApiSpec>
  /** Importing it has no effect, so an import that nothing uses can go. */
  isPure?: boolean
  /** If the table does not hold for every version: those for which it does, and the table for any other or an unknown one. */
  only?: { versions: RegExp; otherwise: Library }
}

/** What is known about the logger that a value belongs to. */
export interface LoggerFacts {
  name: LoggerName
  /** Absent if the table cannot be read. */
  labels: LabelTable | undefined
  /** Its options are known to add no hook or outlet that works while a level is off. */
  hasNoHooks?: boolean | undefined
  /** The order of its levels, if its options give one. */
  order?: LevelOrder | undefined
}

/** A module, a factory, a logger or a method. */
export interface ApiSpec {
  members?: Record<string, ApiSpec>
  /** For a module that is a logger itself: its name. */
  name?: string
  /** Any other member is the label of that name, in whatever table the logger has when it is read. */
  isLabelView?: boolean
  /** A member that is a frozen table of numbers. */
  table?(logger: LoggerFacts): LabelTable | undefined
  /** What a call gives, with or without `new`. */
  call?(args: Arguments, logger: LoggerFacts): CallResult | undefined
  /** A call is a site. */
  site?: SiteRule
  /** Reading this member is a site. */
  readSite?: SiteRule
  /** A computed member may be a level method. */
  isLogger?: boolean
  /** A call changes something, so it is kept when it is the argument of a removed call. */
  hasEffect?: boolean
  /** The argument that takes the build's fixed toggles. */
  togglesArgument?: number
}

/** A shape and what has changed about the logger, or a frozen table of numbers. */
export type CallResult = ({ spec: ApiSpec } & Partial<LoggerFacts> & Purity) | ({ table: LabelTable } & Purity)

interface Purity {
  /** The call has no effect and cannot throw, so it can go when nothing uses its result. */
  isPure?: boolean
}

/** What decides a site's toggle. */
export type Topic =
  /** `below` names the more severe levels, where the library has an order of its own. */
  | { level: LevelName; below?: LevelName[] }
  | { labels: string[]; mask?: number }
  | { verbosity: number }
  | { fixed: boolean; key: string }
  /** `among` names the topics that it can turn out to be; `any` includes calls that are no logs at all. */
  | { unknown: Reason; among: 'levels' | 'labels' | 'verbosities' | 'any' | Topic[] }

export interface SiteRule {
  topic(args: Arguments, logger: LoggerFacts): Topic
  /** The site asks whether something is on, and gives a boolean. */
  isTest?: boolean
  /** It is also how a command-line program prints its results. */
  isOutput?: boolean
  /** What a call returns. Default: `undefined`. A site whose `unknown` value is used is left. */
  returns?: 'receiver' | 'unknown'
  /** For logshake's own loggers: how many arguments come before those that are written. */
  writesFrom?: number
  /** The library's own cheap test, where a call that fails it does nothing. Both are code that is safe to repeat. */
  guard?(callee: string, receiver: string | undefined, logger: LoggerFacts): string | undefined
  /** The same where other code can replace the logger: a test that any other object passes. */
  guardForAnyObject?: SiteRule['guard']
  /** Other loggers print through it, and then it has their level. */
  mayBeTransport?: boolean
  /** It only works together with other calls of this kind, so they all go or all stay. */
  pair?: { kind: 'group' | 'timer' | 'counter'; opens: boolean } | undefined
  /** Whether this call does more than log, as one with a callback does. */
  doesMore?(args: Arguments, nodes: readonly Node[]): boolean
  /** For a method whose meaning depends on its arguments: what differs for this call, and the logger it is about. */
  refine?(args: Arguments, nodes: readonly Node[]): (Partial<SiteRule> & { name?: LoggerName }) | undefined
}

/** A method that writes at one level. */
export const levelMethod = (level: LevelName, rule: Partial<SiteRule> = {}): ApiSpec => ({
  site: { topic: () => ({ level }), ...rule },
})

/** The members of a logger, from its method names and the level of each. */
export const levelMethods = (
  levels: Record<string, LevelName>,
  make: (level: LevelName, method: string) => ApiSpec,
): Record<string, ApiSpec> =>
  Object.fromEntries(Object.entries(levels).map(([method, level]) => [method, make(level, method)]))

/** For a method that takes the name of a level. A name that `levels` lacks is the program's own, and stays. */
export function topicOfName(name: Primitive, levels: Record<string, LevelName>, order?: LevelOrder): Topic {
  if (typeof name !== 'string') return { unknown: 'computed-method', among: 'any' }
  return Object.hasOwn(levels, name) ? orderedTopic(name, levels, order) : { fixed: true, key: 'default' }
}

/** For a method whose place in the order of levels is the logger's own, or else the library's `order`. */
export const topicOfMethod =
  (method: string, levels: Record<string, LevelName>, order?: LevelOrder): SiteRule['topic'] =>
  (_, logger) =>
    orderedTopic(method, levels, logger.order ?? order)

/** `isDebugEnabled` and its kin, from a logger's method names and the level of each. */
export const levelTests = (levels: Record<string, LevelName>, order?: LevelOrder): Record<string, ApiSpec> =>
  Object.fromEntries(
    Object.keys(levels).map(method => [
      testOf(method),
      { site: { topic: topicOfMethod(method, levels, order), isTest: true } },
    ]),
  )

export const testOf = (method: string): string => `is${method[0]!.toUpperCase()}${method.slice(1)}Enabled`

/** Methods that are named after their levels. */
export const sameNames = (...levels: LevelName[]): Record<string, LevelName> =>
  Object.fromEntries(levels.map(level => [level, level]))

/** Methods that change a logger's settings. */
export const effects = (...methods: string[]): Record<string, ApiSpec> =>
  Object.fromEntries(methods.map(method => [method, { hasEffect: true }]))

/** The labels of a table that a mask has a bit of. */
export function topicOfMask(mask: number | undefined, table: LabelTable | undefined): Topic {
  if (!table) return { unknown: 'unknown-labels', among: 'labels' }
  if (mask === undefined) return { unknown: 'computed-mask', among: 'labels' }
  const labels = Object.keys(table).filter(label => table[label]! & mask)
  return labels.length ? { labels, mask } : { unknown: 'unknown-labels', among: 'labels' }
}
