import { deliver } from './deliver.js'
import { filterFromEnvironment } from './environment.js'
import { applyFilter } from './filter.js'
import { Gate, type Masks } from './gate.js'
import type { FixedToggles, GeneratedCodeMembers, GeneratedCodeMethod } from './generated.js'
import { levelNames, levels } from './levels.js'
import { refuse, warnOnce } from './problems.js'
import type { Fields } from './record.js'
import { state } from './state.js'
import { resolveThunk } from './thunk.js'
import type { Logger, LoggerOptions } from './types.js'

type Draft = Gate & GeneratedCodeMembers & { -readonly [Key in keyof Logger]: Logger[Key] & GeneratedCodeMethod }

/** Makes a logger. Its level is `'info'` and its labels are off until a filter says otherwise. */
export const createLogger: (name?: string, options?: LoggerOptions) => Logger = (
  rootName: string = '',
  { labels: table = {}, level: rootLevel, fields: rootFields = {}, sink }: LoggerOptions = {},
  // Unused, because `names.map(createLogger)` fills it.
  _?: unknown,
  fixed?: FixedToggles,
): Logger => {
  const make = (name: string, fields: Fields, inherited: () => string, listed?: boolean): Draft => {
    let toggled: string[] = []
    let version: number | undefined
    const masks = {} as Masks
    const filter = (): string => [inherited(), toggled] + ''
    const update = (): Masks => {
      if (version !== state.version) {
        version = state.version
        const on = ([masks.levels, masks.labels] = applyFilter(
          ['info', rootLevel, filter()] + '',
          name,
          table,
          warnOnce,
        ))
        masks.fixed = fixed?.(on, applyFilter(filter(), name, table, warnOnce), name, table, warnOnce) ?? on
      }
      return masks
    }

    // `configure` updates a listed logger, so its guards can read a plain field.
    const log = (listed && state.roots.push(update) ? { $on: update() } : new Gate()) as Draft
    log.$update = update
    log.$value = resolveThunk
    log.$write = (level, args, mask, resolved, site, relay) =>
      deliver(
        {
          time: Date.now(),
          name,
          level,
          labels: Object.keys(table).filter(label => table[label]! & mask!),
          args: resolved ? args : args.map(resolveThunk),
          fields,
          ...site,
        },
        state.capture ?? sink ?? state.sink,
        relay,
      )

    for (const level of levelNames) {
      const bit = levels[level]
      log[level] = (...args) => {
        if (update().fixed[0] & bit) log.$write(level, args)
      }
      log[level].$logger = log
    }
    log.at = (mask, ...args) => {
      if (update().fixed[1] & mask) log.$write('debug', args, mask)
    }
    log.at.$logger = log
    log.raw = (...args) => log.$write('info', args)
    log.enabled = what => !!(typeof what === 'string' ? update().fixed[0] & levels[what] : update().fixed[1] & what)
    log.child = (suffix?: string | Fields, more?: Fields) =>
      typeof suffix === 'string'
        ? make(name ? name + ':' + suffix : suffix, { ...fields, ...more }, filter)
        : make(name, { ...fields, ...suffix, ...more }, filter)
    log.toggle = text => {
      applyFilter(text, name, table, refuse)
      toggled = [...toggled.filter(old => old !== text), text]
      state.version++
      update()
    }
    return log
  }

  return make(rootName, rootFields, () => (state.filter ??= filterFromEnvironment() ?? ''), !state.roots[255])
}
