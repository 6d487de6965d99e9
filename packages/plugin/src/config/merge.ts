import type { Place } from '../diagnostics.js'
import { fold, type KeyPath } from './keys.js'
import type { Config, ModeConfig } from './options.js'

/** Checked keys from one place: the file, the options, or one mode in either. */
export interface Layer {
  keys: ModeConfig
  locate(path: KeyPath): Promise<Place>
}

/** A config's own keys, then those of its entry for the mode. */
export function layersOf({ modes = {}, ...keys }: Config, locate: Layer['locate'], mode: string): Layer[] {
  const forMode = Object.entries(modes).filter(([name]) => fold(name) === fold(mode))
  return [
    { keys, locate },
    ...forMode.map(([name, entry = {}]): Layer => ({ keys: entry, locate: path => locate(['modes', name, ...path]) })),
  ]
}

function mergeLabels(earlier: ModeConfig['labels'] = {}, later: ModeConfig['labels'] = {}): ModeConfig['labels'] {
  const entries = [...Object.entries(earlier), ...Object.entries(later)]
  return Object.fromEntries(new Map(entries.map(entry => [fold(entry[0]), entry])).values())
}

/** Later layers win. Tables merge key by key; lists and single values replace. */
export function merge(layers: Layer[]): ModeConfig {
  return layers.reduce<ModeConfig>(
    (all, { keys }) => ({
      ...all,
      ...keys,
      levels: { ...all.levels, ...keys.levels },
      labels: mergeLabels(all.labels, keys.labels),
      calls: { ...all.calls, ...keys.calls },
    }),
    {},
  )
}

/** Where the merged config's value at `path` was written. */
export function locateMerged(layers: Layer[], path: KeyPath): Promise<Place> {
  const sets = ({ keys }: Layer): boolean =>
    path.reduce<unknown>((value, key) => (value as Record<string, unknown> | undefined)?.[key], keys) !== undefined
  return (layers.findLast(sets) ?? layers[0]!).locate(path)
}
