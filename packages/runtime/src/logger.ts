import { deliver } from './deliver.js'
import { filterFromEnvironment } from './environment.js'
import { applyFilter } from './filter.js'
import type { FilterMasks, FixedToggles, GeneratedCodeMembers, GeneratedCodeMethod } from './generated.js'
import { type LevelName, levels } from './levels.js'
import { checkOptions } from './options.js'
import { refuse, warnOnce } from './problems.js'
import type { Fields } from './record.js'
import { shared } from './shared.js'
import { resolveThunk } from './thunk.js'
import type { Logger, LoggerOptions } from './types.js'

/** What a logger has on. */
interface Masks extends FilterMasks {
  /** The levels and the labels with the build's fixed toggles applied. */
  fixed: readonly [levels: number, labels: number]
}

/** What `toggle` was given: for a logger's ancestors, then for itself. */
type Toggled = [inherited: Toggled | undefined, own: string[]]

type Draft = { $on: Masks } & Omit<GeneratedCodeMembers, '$on'> & { -readonly [Key in keyof Logger]: Logger[Key] }

/** Comes first in a merge. V8 clones the first object, and adding to the clone of any other is nine times slower. */
const noFields: Fields = {}

/** Makes a logger. Its level is `'info'` and its labels are off until a filter says otherwise. */
export const createLogger: (name?: string, options?: LoggerOptions) => Logger = (
  rootName: string = '',
  { labels: table, level: rootLevel, fields: rootFields, sink }: LoggerOptions = {},
  // Unused, because `names.map(createLogger)` fills it.
  _?: unknown,
  fixed?: FixedToggles,
): Logger => {
  table ??= {}
  checkOptions(rootName, table, rootLevel)

  /**
   * Makes masks that follow every change of a filter. The first 500 are listed and updated in place, so that a guard
   * reads a plain field. Later ones catch up when they are read, and nothing holds them. This stands outside `make`
   * so that the list never holds a logger or its fields.
   */
  const createMasks = (name: string, toggled: Toggled): Masks => {
    const masks = {} as Masks
    let seen: unknown
    const update = (): Masks => {
      seen = shared.list
      shared.filter ??= filterFromEnvironment() ?? ''
      const on = ([masks.levels, masks.labels] = applyFilter(
        ['info', rootLevel, shared.filter, toggled],
        name,
        table,
        warnOnce,
      ))
      masks.fixed =
        fixed?.(on, applyFilter([shared.filter, toggled], name, table, warnOnce), name, table, warnOnce) ?? on
      return masks
    }
    if (shared.list[499]) {
      return new Proxy(masks, { get: (_, key) => (seen === shared.list ? masks : update())[key as keyof Masks] })
    }
    shared.list.push(update)
    return update()
  }

  /** A child with its parent's name borrows the parent's masks, until it is toggled or has to lend them itself. */
  const make = (name: string, fields: Fields, inherited?: Toggled, borrowed?: Masks): Draft => {
    let masks: Masks | undefined
    const toggled: Toggled = [inherited, []]

    const log = {
      $on: borrowed ?? (masks = createMasks(name, toggled)),
      $value: resolveThunk,
      $write: (level, args, mask, resolved, site, relay) =>
        deliver(
          {
            time: Date.now(),
            name,
            level,
            labels: mask ? Object.keys(table).filter(label => table[label]! & mask) : [],
            args: resolved ? args : args.map(resolveThunk),
            fields,
            ...site,
          },
          shared.capture ?? sink ?? shared.sink,
          relay,
        ),
      // A name has no bits, and a number is no level's name.
      enabled: what => !!((log.$on.fixed[0] & levels[what as LevelName]) | (log.$on.fixed[1] & (what as number))),
      child: (suffix?: string | Fields, more?: Fields): Logger =>
        typeof suffix === 'string'
          ? make(name ? name + ':' + suffix : suffix, { ...noFields, ...fields, ...more }, toggled)
          : make(
              name,
              { ...noFields, ...fields, ...suffix, ...more },
              toggled,
              (log.$on = masks ??= createMasks(name, toggled)),
            ),
      toggle: text => {
        applyFilter(text, name, table, refuse)
        toggled[1] = [...toggled[1].filter(old => old !== text), text]
        log.$on = masks ??= createMasks(name, toggled)
        shared.list = shared.list.filter(update => update())
      },
    } as Draft

    const own = <Method>(method: Method & GeneratedCodeMethod): Method => {
      method.$logger = log
      return method
    }
    // Written out, because engines optimise each function in the source by itself: a level that never writes then
    // allocates no thunk, however busy the other levels are. A loop would also double the cost of a child.
    log.fatal = own((...args) => {
      if (log.$on.fixed[0] & 1) log.$write('fatal', args)
    })
    log.error = own((...args) => {
      if (log.$on.fixed[0] & 2) log.$write('error', args)
    })
    log.warn = own((...args) => {
      if (log.$on.fixed[0] & 4) log.$write('warn', args)
    })
    log.info = own((...args) => {
      if (log.$on.fixed[0] & 8) log.$write('info', args)
    })
    log.debug = own((...args) => {
      if (log.$on.fixed[0] & 16) log.$write('debug', args)
    })
    log.verbose = own((...args) => {
      if (log.$on.fixed[0] & 32) log.$write('verbose', args)
    })
    log.trace = own((...args) => {
      if (log.$on.fixed[0] & 64) log.$write('trace', args)
    })
    log.silly = own((...args) => {
      if (log.$on.fixed[0] & 128) log.$write('silly', args)
    })
    log.at = own((mask, ...args) => {
      if (log.$on.fixed[1] & mask) log.$write('debug', args, mask)
    })
    log.raw = own((...args) => {
      log.$write('info', args)
    })
    return log
  }

  return make(rootName, { ...rootFields })
}
