import { levels as bits } from '@logshake/runtime/internal/levels'
import type { LogLevels } from './types.js'

/** A copy of the runtime's table, with its keys in log-lazy's order. */
export const levels: LogLevels = /* @__PURE__ */ (() => {
  const { none, all, production, development, ...eight } = bits
  return { none, ...eight, all, production, development }
})()

/** From a mask to its name. It is no array, but log-lazy's types say so, and programs compile against those. */
export const levelNames = /* @__PURE__ */ (() =>
  Object.fromEntries(Object.entries(levels).map(([name, mask]) => [mask, name])))() as unknown as readonly string[]

/** The mask for a number, a name in `table` or a numeric string; for anything else, `fallback`. */
export function getLevelOrDefault(level: unknown, table: Readonly<Record<string, number>>, fallback = 0): number {
  if (typeof level === 'number') return level
  if (typeof level !== 'string') return fallback
  const named = Object.hasOwn(table, level) ? table[level] : undefined
  if (named !== undefined) return named
  const parsed = parseInt(level)
  return Number.isNaN(parsed) ? fallback : parsed
}
