// What arrives in a module through each of its imports.
import type { NamedImport } from '../../1-parse/outline.js'
import type { ModuleTerm } from '../terms/term.js'
import type { ImportTest } from './flow.js'

/** The exports of a module that may lead to a logger. */
export interface Giver {
  names: Set<string>
  givesAny: boolean
  /** It may import a library or declare a log, or what it imports may. Otherwise it gives only people's own loggers. */
  leadsToLibrary: boolean
}

export interface Link {
  imported: NamedImport
  target: Giver
}

export const library: Giver = { names: new Set(), givesAny: true, leadsToLibrary: true }

/** A module that may never be loaded. It is only read if a call leads into it. */
export const unread: Giver = { names: new Set(), givesAny: true, leadsToLibrary: true }

export const givesMore = (now: Giver, before: Giver): boolean =>
  !before.givesAny && (now.givesAny || [...now.names].some(name => !before.names.has(name)))

/** Whether this export, or without a name any, may lead to a logger. */
export const gives = (giver: Giver | undefined, name?: string): boolean =>
  !!giver && (giver.givesAny || (name === undefined ? giver.names.size > 0 : giver.names.has(name)))

export const bringsLogger = ({ target, imported }: Link): boolean =>
  target.givesAny || (target.names.size > 0 && (imported.names?.()?.some(name => target.names.has(name)) ?? true))

/** A text that differs whenever a logger may arrive through another import, or under another name. */
export function arrivalsThrough(links: Link[]): string {
  const arrivals = links.filter(bringsLogger).map(({ target, imported }) => {
    const given = target.givesAny
      ? []
      : (imported.names?.() ?? [...target.names]).filter(name => target.names.has(name))
    return JSON.stringify([imported.kind, imported.specifier, ...given.sort()])
  })
  return arrivals.sort().join()
}

export const keyOf = ({ via, specifier }: Pick<ModuleTerm, 'via' | 'specifier'>): string => `${via} ${specifier}`

export const targetsOf = (links: Link[]): Map<string, Giver> =>
  new Map(links.map(({ imported: { kind, specifier }, target }) => [keyOf({ via: kind, specifier }), target]))

export function testOf(links: Link[]): ImportTest {
  const targets = targetsOf(links)
  return (from, name) => gives(targets.get(keyOf(from)), name)
}
