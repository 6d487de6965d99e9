import { applyFilter } from './filter.js'
import type { FilterMasks, FixedToggles } from './generated.js'
import type { LabelTable } from './labels.js'
import type { LevelSetting } from './levels.js'
import { MAX_LISTED_MASKS } from './limits.js'
import { warnOnce } from './problems.js'
import { shared } from './shared.js'

/** What a logger has on. `levels` and `labels` are the filter's word alone; the other two also obey the build. */
export interface Masks extends FilterMasks {
  levelsOn: number
  labelsOn: number
}

/** The filters given to `toggle`: the list of the logger's parent, then its own. As text it reads `warn,+net`. */
export type ToggleList = (ToggleList | string | undefined)[]

/** Makes every logger read the filters again. */
export const updateMasks = (): void => {
  // Each update returns its masks, so this copies the list. Unlisted masks notice the change by the new array.
  shared.list = shared.list.filter(update => update())
}

/**
 * Makes masks that follow every change of a filter. The first ones are listed and updated in place, so that a guard
 * reads a plain field. Later ones catch up when they are read.
 */
export const createMasks = (
  name: string,
  toggles: ToggleList,
  table: LabelTable,
  firstLevel: LevelSetting | undefined,
  applyBuild: FixedToggles | undefined,
  readFilter: () => string | undefined,
): Masks => {
  const masks = {} as Masks
  let listAtLastUpdate: unknown
  const update = (): Masks => {
    listAtLastUpdate = shared.list
    shared.filter ??= readFilter() ?? ''
    const asked = [shared.filter, toggles]
    const on = applyFilter(['info', firstLevel, asked], name, table, warnOnce)
    ;[masks.levels, masks.labels] = on
    ;[masks.levelsOn, masks.labelsOn] =
      applyBuild?.(on, applyFilter(asked, name, table, warnOnce), name, table, warnOnce) ?? on
    return masks
  }
  if (shared.list.length < MAX_LISTED_MASKS) {
    shared.list.push(update)
    return update()
  }
  return new Proxy(masks, { get: (_, key: keyof Masks) => (listAtLastUpdate === shared.list ? masks : update())[key] })
}
