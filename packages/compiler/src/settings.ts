import type { LevelName } from '@logshake/runtime/internal/levels'
import type { Adoptable } from './libraries/adoptable.js'

/** `false` removes a call, `'runtime'` guards it, `true` inlines it. */
export type Toggle = boolean | 'runtime'

export interface Toggles {
  stripBelow?: LevelName | undefined
  levels?: Partial<Record<LevelName, Toggle>> | undefined
  labels?: Record<string, Toggle> | undefined
  maxVerbosity?: number | undefined
}

export interface OverrideSettings extends Toggles {
  /** Names with `*` wildcards. They match a logger's children too. */
  loggers?: readonly string[] | undefined
  /** Is given a module's `path`. */
  files?: ((path: string) => boolean) | undefined
  /** For whoever makes a compiler: that must be given only the overrides of its own environment. */
  environments?: readonly string[] | undefined
  calls?: CompilerSettings['calls'] | undefined
}

/** Where a build's output runs. `node` stands for every runtime that has a standard output. */
export type Platform = 'browser' | 'node'

/** A checked config, with its mode and its defaults applied. */
export interface CompilerSettings extends Toggles {
  overrides: readonly OverrideSettings[]
  /** `auto` stands for every library but the console, and for the project's own loggers. */
  adopt: readonly (Adoptable | 'auto')[]
  /** From callee text with `*` wildcards to a level, a label or `false`. */
  calls: Readonly<Record<string, string | false>>
  keepCalls: boolean
  sites: boolean
  strict: boolean
  /** Looks for loggers that escape, as `strict` always does. That follows more imports, so it takes longer. */
  findEscapes: boolean
  /** Under a test runner a logger may be a mock, which lacks the members that generated code uses. */
  expectsMocks?: boolean
  /** A later tool adds imports for undeclared names, and the host knows which. */
  followsAutoImports?: boolean
  /** Default: `browser`. */
  platform?: Platform
}

/** Whether a build follows calls into people's own functions: to remove them, or to list them. */
export const looksForWrappers = (settings: CompilerSettings): boolean =>
  settings.adopt.includes('auto') || listsAll(settings)

/** Whether every escape and look-alike has to be found, as for `strict` and a full report. */
export const listsAll = ({ strict, findEscapes }: CompilerSettings): boolean => strict || findEscapes
