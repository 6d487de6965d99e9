// Everything that code written by the plugin relies on. Published bundles hold such code, so this
// file is frozen like the public API: add to it, but never change or remove a member.
import type { LabelTable } from './labels.js'
import type { LevelName } from './levels.js'
import type { Site } from './record.js'

/** What the filter has on. Fixed toggles are left out, because they can differ from file to file. */
export interface FilterMasks {
  levels: number
  labels: number
}

/** Makes the console call from the caller's own line, which is the line that browsers then show. */
export type Relay = (print: (...args: unknown[]) => void, args: unknown[]) => void

type MaskPair = readonly [levels: number, labels: number]

/**
 * The fourth argument of `createLogger`: applies the build's `false` and `true` toggles to what is `on`, and
 * warns if the filter `asked` for something that was removed.
 */
export type FixedToggles = (
  on: MaskPair,
  asked: MaskPair,
  name: string,
  labels: LabelTable,
  warnOnce: (message: string, subject: unknown) => void,
) => MaskPair

/** Members of every logger. */
export interface GeneratedCodeMembers {
  readonly $on: FilterMasks
  /** Calls a thunk; gives any other value back. */
  $value(arg: unknown): unknown
  /** Takes what an unwrapped thunk gave, in case that is a promise which rejects. The first release lacks it. */
  $catch?(result: unknown): unknown
  /** Writes without a test. With `resolved`, the arguments are final even if they are functions. */
  $write(
    level: LevelName,
    args: unknown[],
    labels?: number,
    resolved?: 0 | 1,
    more?: { site: Site },
    relay?: Relay,
  ): void
}

/** A member of each level method, `log`, `at` and `raw`, for calls that were detached from their logger. */
export interface GeneratedCodeMethod {
  $logger?: GeneratedCodeMembers
}
