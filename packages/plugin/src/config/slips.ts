import { levelNames } from '@logshake/compiler'
import { type Problem, show } from './checks.js'
import { fold, formatKeyPath, type KeyPath } from './keys.js'
import type { Config, ModeConfig } from './options.js'
import { slips } from './suggest.js'

// Modes, environments and the labels in `calls` are free names, so a typo in them would pass for a new name and remove nothing.

const usualModes = ['production', 'development']

export function misspeltModes({ modes = {} }: Config, mode: string): Problem[] {
  return Object.keys(modes).flatMap((name): Problem[] => {
    const typed = fold(name)
    if (typed === fold(mode) || usualModes.some(usual => typed.includes(usual))) return []
    const meant = usualModes.find(usual => slips(typed, usual) <= 2)
    if (!meant) return []
    const message = `The mode ${show(name)} looks like a misspelling`
    const fix = `Did you mean ${meant}? If not, choose a name that is less like it.`
    return [{ code: 'unknown-key', path: ['modes', name], message, fix }]
  })
}

export function misspeltEnvironments({ overrides = [] }: ModeConfig): Problem[] {
  return overrides.flatMap(({ environments = [] }, index) =>
    [environments].flat().flatMap((name): Problem[] => {
      // `server2` and `myClient` are names of their own.
      const isNear = (side: string): boolean =>
        fold(name) === side ? name !== side : !fold(name).includes(side) && slips(fold(name), side) === 1
      const meant = ['client', 'server'].find(isNear)
      if (!meant) return []
      const message = `The environment ${show(name)} looks like a misspelling`
      return [
        { code: 'bad-value', path: ['overrides', index, 'environments'], message, fix: `Did you mean '${meant}'?` },
      ]
    }),
  )
}

export function misspeltCalls({ calls, labels = {}, overrides = [] }: ModeConfig): Problem[] {
  const listed = [labels, ...overrides.map(override => override.labels ?? {})].flatMap(Object.keys).map(fold)
  const entriesOf = (table: ModeConfig['calls'] = {}, ...parent: KeyPath) =>
    Object.entries(table).map(([callee, target]) => ({ path: [...parent, 'calls', callee], target }))
  const entries = [...entriesOf(calls), ...overrides.flatMap((one, index) => entriesOf(one.calls, 'overrides', index))]
  return entries.flatMap(({ path, target }): Problem[] => {
    if (!target || [...levelNames, ...listed].includes(fold(target))) return []
    const meant = fold(target) === 'warning' ? 'warn' : levelNames.find(level => slips(fold(target), level) === 1)
    if (!meant) return []
    const message = `${formatKeyPath(path)} is ${show(target)}, which is not a level`
    return [{ code: 'bad-value', path, message, fix: `Did you mean '${meant}'? If it is a label, list it in labels.` }]
  })
}
