import { type LevelName, levelNames } from './levels.js'
import type { Logger } from './types.js'

/** The least severe level that a logger writes now, or `'none'`. */
export const levelOf = (log: Pick<Logger, 'enabled'>): LevelName | 'none' =>
  levelNames.filter(level => log.enabled(level)).pop() ?? 'none'
