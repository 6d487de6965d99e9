import type { Findings } from '@logshake/compiler'
import type { LoadedConfig } from '../config/load.js'

/** For a build whose source maps quote the sources. `setting` leaves them out. Like the summary, it obeys `report`. */
export function mapNotice(config: LoadedConfig, findings: Iterable<Findings>, setting: string): string | undefined {
  if (config.report === false) return undefined
  if (![...findings].some(({ sites }) => sites.some(({ verdict }) => verdict === 'removed'))) return undefined
  return `logshake: the source maps quote your sources, and so the removed calls. If you publish them, set ${setting}`
}
