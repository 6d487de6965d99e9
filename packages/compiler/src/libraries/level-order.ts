import { type LevelName, levelNames, levels } from '@logshake/runtime/internal/levels'
import type { LevelOrder, Topic } from './library.js'

/** From the most severe method to the least. */
export const inOrder = (...methods: string[]): LevelOrder =>
  Object.fromEntries(methods.map((method, rank) => [method, rank]))

/**
 * The topic of a method in a library that has an order of its own. `methods` gives each method's level by name.
 * In `inOrder('info', 'verbose', 'debug')`, `debug` is below `info` and `verbose`.
 */
export function orderedTopic(method: string, methods: Record<string, LevelName>, order: LevelOrder | undefined): Topic {
  const level = methods[method]!
  if (!order || !Object.hasOwn(order, method)) return { level }
  const isBelow = (threshold: LevelName): boolean => {
    const isKeptByName = (name: string): boolean =>
      Object.hasOwn(methods, name) && levels[methods[name]!] <= levels[threshold]
    // A method that only borrows a level, as `http` does `info`, goes no sooner than that level.
    if (method !== level && isKeptByName(method)) return false
    // `stripBelow: 'trace'` on a logger without `trace` cuts after the least severe method that it would keep by name.
    const last =
      order[threshold] ??
      Math.max(
        ...Object.keys(order)
          .filter(isKeptByName)
          .map(name => order[name]!),
      )
    return order[method]! > last
  }
  return { level, below: levelNames.filter(isBelow) }
}
