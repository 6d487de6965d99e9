import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { SiteFinding } from '@logshake/compiler'
import { build, type BuildOptions, type Built, type Bundler } from '../support/index.js'

export type Site = SiteFinding & { file: string }

/** Builds, and gives the sites of the build's report too. */
export async function bundle(bundler: Bundler, settings: BuildOptions): Promise<Built & { sites: Site[] }> {
  if (settings.options === false) return { ...(await build(bundler, settings)), sites: [] }
  const report = join(settings.dir, '..', 'report.json')
  const built = await build(bundler, { ...settings, options: { ...settings.options, report } })
  return { ...built, sites: JSON.parse(readFileSync(report, 'utf8')).sites }
}

export const verdictsOf = (sites: Site[]): string[] =>
  sites.map(({ line, verdict, reason }) => `${line} ${verdict}${reason ? ` ${reason}` : ''}`)
