import { LEVEL_COUNT } from './limits.js'

/** The eight levels as bits, and four ready-made masks. */
export const levels = {
  fatal: 1,
  error: 2,
  warn: 4,
  info: 8,
  debug: 16,
  verbose: 32,
  trace: 64,
  silly: 128,
  none: 0,
  production: 7,
  development: 31,
  all: 255,
} as const

/** One of the eight levels. */
export type LevelName = Exclude<keyof typeof levels, 'none' | 'production' | 'development' | 'all'>

/** A level's name means "this and more severe"; a number is an exact mask. */
export type LevelSetting = keyof typeof levels | number

/** The eight levels, most severe first. */
export const levelNames: readonly LevelName[] = /* @__PURE__ */ (() =>
  Object.keys(levels).slice(0, LEVEL_COUNT) as readonly LevelName[])()
