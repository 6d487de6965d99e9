import type { Findings, SiteFinding } from '@logshake/compiler'
import { mainTextOf } from './texts.js'

/** A removed call that was found in the output. */
export interface Sighting {
  /** The output's path. */
  path: string
  /** Absent if the call has lost its method, so that only its text is known. */
  method: string | undefined
  text: string
}

function pathsOf({ message }: SiteFinding, byText: Map<string, Sighting[]>): string[] {
  const sightings = (message && byText.get(mainTextOf(message))) ?? []
  return sightings.filter(({ method }) => !method || method === message!.method).map(({ path }) => path)
}

/**
 * Takes back the verdict `removed` of each call that ships, so that the summary and the report are true.
 * The `findings` get new lists, so they must not be the objects that a cache keeps.
 */
export function correctFindings(findings: Findings[], sightings: Sighting[]): void {
  if (sightings.length === 0) return
  const byText = new Map<string, Sighting[]>()
  for (const one of sightings) byText.set(one.text, [...(byText.get(one.text) ?? []), one])
  for (const found of findings) {
    const removed = found.sites.filter(({ verdict }) => verdict === 'removed')
    const paths = new Map(removed.map(site => [site, pathsOf(site, byText)]))
    const all = [...paths.values()].flat()
    if (all.length === 0) continue
    // A call without a text cannot be found. If the file's other calls are all back, so is the file as it was written.
    const isFileBack = removed.every(site => !site.message?.texts.length || paths.get(site)!.length > 0)
    found.sites = found.sites.map(site => {
      const own = paths.get(site)
      if (!own || (own.length === 0 && !isFileBack)) return site
      const { message: _message, ...rest } = site
      const shipsIn = [...new Set(own.length > 0 ? own : all)].sort()
      return { ...rest, verdict: 'left', reason: 'put-back', survives: true, droppedCalls: [], shipsIn }
    })
  }
}
