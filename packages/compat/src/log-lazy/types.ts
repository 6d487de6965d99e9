// oxlint-disable typescript/no-explicit-any -- programs written against log-lazy's own types must still compile
import type { LevelName, levels } from '@logshake/runtime/internal/levels'

export type LogLevels = typeof levels & { [name: string]: number }

type Output = (...args: any[]) => void

/** The level of the call that a processor is given. */
export interface CallLevel {
  level: number
  levelName: string
}

/** Changes a call's arguments, whose thunks have not been called yet. */
export type Preprocessor = (call: CallLevel & { args: any[] }) => any[]

/** Changes the text that a call's arguments were joined into. */
export type Postprocessor = (call: CallLevel & { message: string }) => string

export interface LogOptions {
  /** A mask, or the name of a level or preset. A level's name is that level alone. Default `'info'`. */
  level?: number | string | undefined
  /** Ignored, as it is by log-lazy. */
  preset?: string | undefined
  /** The function that prints each level. */
  log?: { [Level in LevelName]?: Output | undefined } | undefined
  /** Names for masks. log-lazy's types ask for objects here, but only numbers have an effect. */
  presets?: Record<string, number | Partial<LogOptions>> | undefined
  preprocessors?: readonly Preprocessor[] | undefined
  postprocessors?: readonly Postprocessor[] | undefined
}

/** Called by itself, it writes at level info. */
export interface LogFunction extends Record<LevelName, Output> {
  (...args: any[]): void
  get level(): number
  set level(level: number | string)
  /** The levels and this logger's presets. */
  levels: LogLevels
  levelNames: Record<number, string>
  shouldLog(level: number | string): boolean
  enableLevel(level: number | string): void
  disableLevel(level: number | string): void
  getEnabledLevels(): string[]
}
