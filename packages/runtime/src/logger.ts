import { deliver } from './deliver.js'
import { applyFilter } from './filter.js'
import type { FixedToggles, GeneratedCodeMembers, GeneratedCodeMethod } from './generated.js'
import { type LevelName, levels } from './levels.js'
import { createMasks, type Masks, type ToggleList, updateMasks } from './masks.js'
import { checkOptions } from './options.js'
import { refuse } from './problems.js'
import type { Fields } from './record.js'
import { shared } from './shared.js'
import { resolveThunk } from './thunk.js'
import type { Logger, LoggerOptions } from './types.js'

type WritableLogger = { $on: Masks } & Omit<GeneratedCodeMembers, '$on'> & {
    -readonly [Key in keyof Logger]: Logger[Key]
  }

/** Comes first in a merge. V8 clones the first object, and adding to the clone of any other is nine times slower. */
const noFields: Fields = {}

/** Makes a logger. Its level is `'info'` and its labels are off until a filter says otherwise. */
export const createLogger: (name?: string, options?: LoggerOptions) => Logger = (
  rootName: string = '',
  { labels: table, level: firstLevel, fields: rootFields, sink }: LoggerOptions = {},
  // Unused, because `names.map(createLogger)` fills it.
  _?: unknown,
  applyBuild?: FixedToggles,
): Logger => {
  table ??= {}
  checkOptions(rootName, table, firstLevel)

  /**
   * Makes the root or a child. `child({ id })` has the name, and so the masks, of its parent: it uses `parentMasks`
   * until it is toggled or has such a child itself. That keeps a child for each request cheap.
   */
  const make = (name: string, fields: Fields, parentToggles?: ToggleList, parentMasks?: Masks): WritableLogger => {
    let ownMasks: Masks | undefined
    const toggles: ToggleList = [parentToggles]
    const useOwnMasks = (): Masks => (log.$on = ownMasks ??= createMasks(name, toggles, table, firstLevel, applyBuild))

    const log = {
      $on: parentMasks,
      $value: resolveThunk,
      $write: (level, args, mask, resolved, origin, relay) =>
        deliver(
          {
            time: Date.now(),
            name,
            level,
            labels: mask ? Object.keys(table).filter(label => table[label]! & mask) : [],
            args: resolved ? args : args.map(resolveThunk),
            fields,
            ...origin,
          },
          shared.capture ?? sink ?? shared.sink,
          relay,
        ),
      // One side is always 0: `levels[4]` is undefined, and `'warn'` has no bits.
      enabled: levelOrMask =>
        !!((log.$on.levelsOn & levels[levelOrMask as LevelName]) | (log.$on.labelsOn & (levelOrMask as number))),
      child: (nameOrFields?: string | Fields, more?: Fields): Logger =>
        typeof nameOrFields === 'string'
          ? make(name ? name + ':' + nameOrFields : nameOrFields, { ...noFields, ...fields, ...more }, toggles)
          : make(name, { ...noFields, ...fields, ...nameOrFields, ...more }, toggles, useOwnMasks()),
      toggle: filter => {
        applyFilter(filter, name, table, refuse)
        // A repeated filter moves to the end, so that switching to and fro does not grow the list.
        if (toggles.includes(filter)) toggles.splice(toggles.indexOf(filter), 1)
        toggles.push(filter)
        useOwnMasks()
        updateMasks()
      },
    } as WritableLogger
    if (!parentMasks) useOwnMasks()

    const withLogger = <Method>(method: Method & GeneratedCodeMethod): Method => {
      method.$logger = log
      return method
    }
    // Written out, because engines optimise each function in the source by itself: a level that never writes then
    // allocates no thunk, however busy the other levels are. A loop would also double the cost of a child.
    log.fatal = withLogger((...args) => {
      if (log.$on.levelsOn & levels.fatal) log.$write('fatal', args)
    })
    log.error = withLogger((...args) => {
      if (log.$on.levelsOn & levels.error) log.$write('error', args)
    })
    log.warn = withLogger((...args) => {
      if (log.$on.levelsOn & levels.warn) log.$write('warn', args)
    })
    log.info = withLogger((...args) => {
      if (log.$on.levelsOn & levels.info) log.$write('info', args)
    })
    log.debug = withLogger((...args) => {
      if (log.$on.levelsOn & levels.debug) log.$write('debug', args)
    })
    log.verbose = withLogger((...args) => {
      if (log.$on.levelsOn & levels.verbose) log.$write('verbose', args)
    })
    log.trace = withLogger((...args) => {
      if (log.$on.levelsOn & levels.trace) log.$write('trace', args)
    })
    log.silly = withLogger((...args) => {
      if (log.$on.levelsOn & levels.silly) log.$write('silly', args)
    })
    log.at = withLogger((mask, ...args) => {
      if (log.$on.labelsOn & mask) log.$write('debug', args, mask)
    })
    log.raw = withLogger((...args) => {
      log.$write('info', args)
    })
    return log
  }

  return make(rootName, { ...rootFields })
}
