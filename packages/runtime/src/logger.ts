import { deliver } from './deliver.js'
import { applyFilter } from './filter.js'
import type { FixedToggles, GeneratedCodeMembers, GeneratedCodeMethod } from './generated.js'
import { type LevelName, levels } from './levels.js'
import { createMasks, type Masks, type ToggleList, updateMasks } from './masks.js'
import { checkOptions } from './options.js'
import { refuse } from './problems.js'
import type { Fields } from './record.js'
import { shared } from './shared.js'
import { catchRejection, resolveThunk } from './thunk.js'
import type { Logger, LoggerOptions } from './types.js'

export type WritableLogger = { $on: Masks } & Omit<GeneratedCodeMembers, '$on'> & {
    -readonly [Key in keyof Logger]: Logger[Key]
  }

export type CreateLogger = (name?: string, options?: LoggerOptions) => Logger

/** Lets generated code find the logger of a method that was detached from it. */
export const withLogger = <Method>(log: WritableLogger, method: Method & GeneratedCodeMethod): Method => {
  method.$logger = log
  return method
}

/** Comes first in a merge. V8 clones the first object, and adding to the clone of any other is nine times slower. */
const noFields: Fields = {}

/**
 * Gives `createLogger` for one kind of host.
 *
 * @param newLogger makes an object with the level methods and `log`, which then gets the other members
 * @param readFilter gives the first filter
 */
export const loggerFactory =
  (newLogger: () => WritableLogger, readFilter: () => string | undefined): CreateLogger =>
  (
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
     * until it is toggled or has a child itself. That keeps a child for each request cheap.
     */
    const make = (name: string, fields: Fields, parentToggles?: ToggleList, parentMasks?: Masks): WritableLogger => {
      let ownMasks: Masks | undefined
      const toggles: ToggleList = [parentToggles]
      const log = newLogger()
      const useOwnMasks = (): Masks =>
        (log.$on = ownMasks ??= createMasks(name, toggles, table, firstLevel, applyBuild, readFilter))

      log.$on = parentMasks ?? useOwnMasks()
      log.$value = resolveThunk
      log.$catch = catchRejection
      log.$write = (level, args, mask, resolved, origin, relay) =>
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
        )
      // One side is always 0: `levels[4]` is undefined, and `'warn'` has no bits.
      log.enabled = levelOrMask =>
        !!((log.$on.levelsOn & levels[levelOrMask as LevelName]) | (log.$on.labelsOn & (levelOrMask as number)))
      log.child = (nameOrFields?: string | Fields, more?: object): Logger => {
        const masks = useOwnMasks()
        return typeof nameOrFields === 'string'
          ? make(name ? name + ':' + nameOrFields : nameOrFields, { ...noFields, ...fields, ...more }, toggles)
          : make(name, { ...noFields, ...fields, ...nameOrFields, ...more }, toggles, masks)
      }
      log.toggle = filter => {
        applyFilter(filter, name, table, refuse)
        // A repeated filter moves to the end, so that switching to and fro does not grow the list.
        if (toggles.includes(filter)) toggles.splice(toggles.indexOf(filter), 1)
        toggles.push(filter)
        // Without masks of its own it has no children yet, so no other logger is affected.
        if (ownMasks) updateMasks()
        useOwnMasks()
      }

      log.at = withLogger(log, (mask, ...args) => {
        if (log.$on.labelsOn & mask) log.$write('debug', args, mask)
      })
      log.raw = withLogger(log, (...args) => {
        log.$write('info', args)
      })
      return log
    }

    return make(rootName, { ...rootFields })
  }
