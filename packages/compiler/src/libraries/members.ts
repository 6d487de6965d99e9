// Builds the members that most tables have.
import type { LabelTable } from '@logshake/runtime/internal/labels'
import type { LevelName } from '@logshake/runtime/internal/levels'
import type { Primitive } from './arguments.js'
import { orderedTopic } from './level-order.js'
import type { ApiSpec, LevelOrder, SiteRule, Topic } from './library.js'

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

/** `isDebugEnabled`, `isInfoEnabled` and so on, from a logger's method names and the level of each. */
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
