// What the look ahead knows about one module.
import { languageOf } from '../../1-parse/language.js'
import type { Language, Module } from '../../host.js'
import type { LinkedModule } from './givers.js'
import { bringsLogger } from './links.js'
import type { Mention } from './mentions.js'

export interface Seen extends LinkedModule {
  mention: Mention
  /** Of the text that was read. The bundler may hand over another. */
  stamp: string | undefined
  /** As its `Skim` gave it. */
  quietLength: number
  /** Set if the search found that it does nothing but log with these variables. */
  plainNames: Set<string> | undefined
  /** While the search that added it runs. */
  importers: Seen[] | undefined
}

export const newSeen = (module: Module): Seen => ({
  module,
  links: [],
  mention: 'nothing',
  stamp: undefined,
  quietLength: 0,
  plainNames: undefined,
  importers: undefined,
  names: new Set(),
  givesAny: false,
  leadsToLibrary: false,
  parsed: undefined,
})

const receivesLogger = ({ links }: Seen): boolean => links.some(bringsLogger)

export const meetsLogger = (seen: Seen): boolean => seen.mention !== 'nothing' || receivesLogger(seen)

/** Whether it may give more than is known so far. */
export const mayGiveLogger = (seen: Seen): boolean =>
  !seen.givesAny && (seen.mention === 'source' || receivesLogger(seen))

/** Sets `leadsToLibrary`, also for the importers. */
export function noteLibrary(start: Seen): void {
  const waiting = [start]
  for (let seen = waiting.pop(); seen; seen = waiting.pop()) {
    if (seen.leadsToLibrary) continue
    seen.leadsToLibrary = true
    for (const importer of seen.importers ?? []) waiting.push(importer)
  }
}

/** The length and some of the characters. Comparing whole texts would keep every file in memory. */
export function stampOf(code: string): string {
  let hash = 0
  for (let at = 0, step = (code.length >> 7) + 1; at < code.length; at += step)
    hash = (hash * 31 + code.charCodeAt(at)) | 0
  return `${code.length} ${hash}`
}

export const isAsRead = (seen: Seen, code: string, language: Language): boolean =>
  seen.stamp === stampOf(code) && !seen.importers && language === languageOf(seen.module.path)
