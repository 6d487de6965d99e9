import type { LabelTable } from './labels.js'
import type { LevelName, LevelSetting } from './levels.js'
import type { Fields, Sink } from './record.js'

/** Writes its arguments. One that is a function is called once, and only if the call writes. */
export type LogMethod = (...args: unknown[]) => void

/** The second argument of `child(fields, …)`, as in pino. Not in bundles for browsers. */
export interface ChildOptions {
  /** The child's level, or `'silent'`. */
  level?: string | undefined
  /** For a field of that name, in the child's fields or a call's first argument: gives what is written for it. */
  // oxlint-disable-next-line typescript/no-explicit-any -- a serializer declares the type that it expects
  serializers?: Record<string, (value: any) => unknown> | undefined
  /** Paths to hide in the child's fields and in arguments, such as `req.headers.cookie` or `*.token`. */
  redact?: string[] | { paths: string[]; censor?: unknown; remove?: boolean | undefined } | undefined
}

/** The level methods, `log`, `at` and `raw` also work detached, as in `.catch(log.error)`. */
export interface Logger extends Readonly<Record<LevelName, LogMethod>> {
  /** Writes at a level that is chosen at run time. */
  readonly log: (level: LevelName, ...args: unknown[]) => void
  /** Writes, at level `debug`, if any label in the mask is on. */
  readonly at: (mask: number, ...args: unknown[]) => void
  /** Always writes, at level `info`. The plugin never removes it. */
  readonly raw: LogMethod
  /** Whether a call at this level, or with these labels, would write. */
  enabled(levelOrMask: LevelName | number): boolean
  /** A logger named `parent:name`, with the fields of both. */
  child(name?: string, fields?: Fields): Logger
  child(fields: Fields, options?: ChildOptions): Logger
  /** Applies a filter, such as `'debug,+net'`, to this logger and its children. A bad filter throws. */
  toggle(filter: string): void
  /** The least severe level that is on, or `'silent'`; setting it toggles. In browsers, use `levelOf` and `toggle`. */
  level: string
  /** pino's number for each level. Not in bundles for browsers. */
  readonly levels: { readonly values: Readonly<Record<string, number>> }
  /** Writes nothing, as in pino. Not in bundles for browsers. */
  readonly silent: LogMethod
}

export interface LoggerOptions {
  /** The logger's labels, from `defineLabels` or as a plain table of bits. */
  labels?: LabelTable | undefined
  /** The level until a filter sets another. Default `'info'`; a library passes `'none'`. */
  level?: LevelSetting | undefined
  fields?: Fields | undefined
  /** Takes the records of this logger and its children, in place of the sink from `configure`. */
  sink?: Sink | undefined
}

export interface Settings {
  /** Replaces the filter for every logger, also one from the environment. */
  filter?: string | undefined
  /** Replaces the sink of every logger that has none of its own. */
  sink?: Sink | undefined
}
