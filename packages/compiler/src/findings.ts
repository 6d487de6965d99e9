import type { LevelName } from '@logshake/runtime/internal/levels'
import type { Diagnostic } from './diagnostics.js'
import type { Position } from './host.js'
import type { Message } from './output/message.js'
import type { Reason } from './reasons.js'

export type Verdict = 'removed' | 'guarded' | 'inlined' | 'left'

/** Why a call is a site. */
export type Evidence = 'binding' | 'declared' | 'calls' | 'wrapper' | 'spelling'

/** Names one pattern in the config's `calls`. */
export interface PatternKey {
  pattern: string
  /** The index of the override that holds it. */
  override?: number
}

/** The level that a call's name or first argument says. */
export interface SpeltLevel {
  level: LevelName
  /** A pattern for just the calls that are spelt so, if there is one. */
  pattern?: string
}

export interface SiteFinding extends Position {
  by: Evidence
  /** `logshake`, an adopted library's name, or `calls`. */
  library: string
  /** The logger's name. A `*` stands for a part that is only known at run time. */
  logger: string
  level?: LevelName
  labels?: string[]
  verbosity?: number
  verdict: Verdict
  /** The config key that decided, such as `labels.net`; or `default`, or `logshake-keep`. */
  key: string
  /** Why the site is left. */
  reason?: Reason
  /** It is left although the config removes it, or may. */
  survives?: true
  /** The pattern in `calls` that makes it a site. */
  pattern?: PatternKey
  /** Its pattern removes it, although it is spelt as `info` or above. */
  demotedFrom?: SpeltLevel
  /** The call's source text, cut at 200 characters. */
  text: string
  /** The size of the call's source text in UTF-8. */
  bytes: number
  /** The callees of the plain calls that go with a removed or guarded site. */
  droppedCalls: string[]
  /** Of a removed call, to look for it in the output. */
  message?: Message
  /** The built files that hold a call which is `put-back`. */
  shipsIn?: string[]
}

/** A place where a logger goes into code that cannot be followed. */
export interface EscapeFinding extends Position {
  library: string
  logger: string
  text: string
  /** Whether the config removes any call that could be made through it. */
  removable: boolean
}

/** A call that may be a log at a removed level, and is no site. */
export interface LookAlikeFinding extends Position {
  /** The call's source text, cut at 200 characters. */
  text: string
  /** What the config lacks to decide it. In `calls`, a pattern leads to a level. */
  config: { adopt: ['auto' | 'console'] } | { calls: Record<string, LevelName> }
}

/** What the compiler found in one file. Plain JSON, so that a bundler's cache can keep it. */
export interface Findings {
  /** The module's `path`. */
  file: string
  sites: SiteFinding[]
  escapes: EscapeFinding[]
  lookAlikes: LookAlikeFinding[]
  diagnostics: Diagnostic[]
  /** The labels of the loggers that the file makes or uses. Holds `*` if a table could not be read. */
  labels: string[]
  /** The patterns in `calls` that match a call in the file. */
  matchedPatterns?: PatternKey[]
}

export interface SourceMap {
  version: 3
  sources: string[]
  sourcesContent: string[]
  names: string[]
  mappings: string
}

export interface Compilation {
  /** Absent if the file stays as it is. `map` does its work when it is called. With `keepsPositions` nobody needs it. */
  output: { code: string; keepsPositions: boolean; map(sourceName: string): SourceMap } | undefined
  findings: Findings
  /** The ids of the other modules that the verdicts rest on. */
  dependencies: string[]
}
