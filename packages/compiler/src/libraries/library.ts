// The interfaces between the compiler and the tables, of which each describes one logging library.
// Whatever a table leaves out makes the compiler do less: it keeps the call, the import or the value.
import type { LabelTable } from '@logshake/runtime/internal/labels'
import type { LevelName } from '@logshake/runtime/internal/levels'
import type { Reason } from '../reasons.js'
import type { Arguments, WrittenArgument } from './arguments.js'
import type { LoggerName } from './logger-name.js'

export interface Library<Name extends string = string> {
  /** The value of `adopt`, and the name in reports. */
  name: Name
  /** What each import specifier gives. Its `default` is the same, unless it has a member of that name. */
  modules?: Record<string, ApiSpec>
  /** For imports through an alias: the files in the package that each specifier can resolve to. */
  files?: Record<string, RegExp>
  globals?: Record<string, ApiSpec>
  /** The packages or scopes that print for it, as `pino-pretty` does. Like its own, their code is never changed. */
  companions?: string[]
  /** For a module that is mostly not about logs: code that lacks this word gets no logger from it. */
  loggingWord?: string
  /** Importing it has no effect, so an import that nothing uses can go. Default: the import stays. */
  isPure?: boolean
  /** If the table does not hold for every version: those for which it does, and the table for any other or an unknown one. */
  only?: { versions: RegExp; otherwise: Library }
}

/** A number for each of a logger's level methods. The greater it is, the less severe the method. */
export type LevelOrder = Readonly<Record<string, number>>

/** What is known about the logger that a value belongs to. */
export interface LoggerFacts {
  name: LoggerName
  /** Absent if the table cannot be read. */
  labels: LabelTable | undefined
  /** Its options are known to add nothing that runs while a level is off, as pino's `transmit` does. */
  hasNoHooks?: boolean | undefined
  /** The order of its levels, if its options give one. */
  order?: LevelOrder | undefined
}

/** Describes a module, a factory, a logger or a method. Its functions may run many times, and must have no effect. */
export interface ApiSpec {
  /** A member that is not listed is unknown, so its calls are no sites. */
  members?: Record<string, ApiSpec>
  /** For a module that is a logger itself: its name. */
  name?: string
  /** Any other member is the label of that name, in whatever table the logger has when it is read. */
  isLabelView?: boolean
  /** For a member that is a frozen table of numbers: that table. Asked when the member is read. */
  table?(logger: LoggerFacts): LabelTable | undefined
  /** What a call gives, with or without `new`. Default: an unknown value, and the call stays. */
  call?(args: Arguments, logger: LoggerFacts): CallResult | undefined
  /** A call is a site. This is the promise that it does nothing but log, unless `doesMore` says otherwise. */
  site?: SiteRule
  /** Reading this member is a site, as `debug.enabled` is. */
  readSite?: SiteRule
  /** `logger[method]()` may be a log, and is reported as left. */
  isLogger?: boolean
  /** A call changes a setting, so it is kept even as the argument of a removed call. */
  hasEffect?: boolean
  /** For logshake's own factories: the index of the argument that takes the build's fixed toggles. */
  togglesArgument?: number
}

/** A part of the library, or a frozen table of numbers. */
export type CallResult = (ApiResult | { table: LabelTable }) & {
  /** The call has no effect and cannot throw, so it can go when nothing uses its result. Default: it stays. */
  isPure?: boolean
}

/** The facts that it leaves out are those of the logger that the call was made on, but for the name. */
interface ApiResult extends Partial<Omit<LoggerFacts, 'name'>> {
  spec: ApiSpec
  /** Default: any name, so a call only goes if no override by `loggers` could keep it. */
  name?: LoggerName | 'inherited'
}

/** What decides a site's toggle. */
export type Topic =
  /** `below` names the more severe levels, where the library has an order of its own. */
  | { level: LevelName; below?: LevelName[] }
  | { labels: string[]; mask?: number }
  | { verbosity: number }
  /** No toggle applies: it always stays, or always goes. `key` is what the report names as the cause. */
  | { fixed: boolean; key: string }
  /** `among` names the topics that it can turn out to be; `any` includes calls that are no logs at all. */
  | { unknown: Reason; among: 'levels' | 'labels' | 'verbosities' | 'any' | Topic[] }

export interface SiteRule {
  /** Asked for each site, and with unknown arguments for a logger that escapes. */
  topic(args: Arguments, logger: LoggerFacts): Topic
  /** The site asks whether something is on, and gives a boolean. */
  isTest?: boolean
  /** It can also be the tag of a template, and then returns nothing. */
  isTag?: boolean
  /** It is also how a command-line program prints its results. */
  isOutput?: boolean
  /** What a call returns. Default: `unknown`, so a call whose value is used is neither removed nor guarded. */
  returns?: 'nothing' | 'receiver' | 'unknown'
  /** For logshake's own loggers: how many arguments come before those that are written. */
  writesFrom?: number
  /**
   * Code for the library's own cheap test; a call that fails it must do nothing. For `log.debug(…)`, `callee` is
   * `log.debug` and `receiver` is `log`, both safe to repeat. Default: a kept call stays as it is.
   */
  guard?(callee: string, receiver: string | undefined, logger: LoggerFacts): string | undefined
  /** Used in place of `guard` where other code can replace the logger: a test that any other object passes. */
  guardForAnyObject?: SiteRule['guard']
  /** Other loggers print through it, and then it has their level. */
  mayBeTransport?: boolean
  /** The program can store it under a level's name, as in `const error = createDebug('app:error')`, and then it has that level. */
  takesLevelOfName?: boolean
  /** It only works together with other calls of this kind, so they all go or all stay. */
  pair?: { kind: 'group' | 'timer' | 'counter'; opens: boolean } | undefined
  /** Whether this call does more than log, as one with a callback does. It is then left as it is. */
  doesMore?(args: Arguments, written: readonly WrittenArgument[]): boolean
  /** Asked first, for a method whose meaning depends on its arguments: what differs for this call, and the logger it is about. */
  refine?(args: Arguments, written: readonly WrittenArgument[]): (Partial<SiteRule> & { name?: LoggerName }) | undefined
}
