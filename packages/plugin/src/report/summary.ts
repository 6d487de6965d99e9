import { posix } from 'node:path'
import { printable } from '../diagnostics.js'
import type { Overview, ReportedLookAlike } from './format.js'

function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`
  return bytes < 999_950 ? `${(bytes / 1000).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** What `adopt` lacks to decide a look-alike. */
export const lacksAdopting = ({ config }: ReportedLookAlike, name: 'auto' | 'console'): boolean =>
  'adopt' in config && config.adopt.includes(name)

export const isInstalled = ({ file }: ReportedLookAlike): boolean => /(?:^|\/)node_modules\//.test(file)

/** `2 removed, 0 guarded, 0 inlined, 1 kept (production, 40 B of calls gone)`. */
export function countsOf({ mode, totals, escapes, lookAlikes }: Overview, file?: string): string {
  const removable = escapes.filter(escape => escape.removable)
  const always = (['removed', 'guarded', 'inlined'] as const).map(verdict => `${totals[verdict]} ${verdict}`)
  const ifAny = [
    totals.kept && `${totals.kept} kept`,
    totals.undecided && `${totals.undecided} undecided`,
    removable.length && counted(removable.length, 'escape'),
    lookAlikes.length && counted(lookAlikes.length, 'look-alike'),
  ]
  const saved = totals.removed > 0 ? `, ${formatBytes(totals.removedBytes)} of calls gone` : ''
  return `${[...always, ...ifAny.filter(Boolean)].join(', ')} (${mode}${saved}${file ? `, see ${file}` : ''})`
}

function adviceFor({ lookAlikes }: Overview): string {
  if (lookAlikes.length === 0) return ''
  if (lookAlikes.every(one => lacksAdopting(one, 'console')))
    return ". Look-alikes are console calls and still ship: unless they are output, add 'console' to adopt"
  const first = lookAlikes.some(one => lacksAdopting(one, 'auto')) ? "set adopt: 'auto' or " : ''
  // init reads a dependency only if it is named.
  const path = lookAlikes.every(isInstalled) ? ` ${posix.dirname(lookAlikes[0]!.file)}` : ''
  return `. Look-alikes may be logs and still ship: ${first}run npx logshake init${path}`
}

/** The one line that ends a build. */
export function summarize(report: Overview, file?: string): string {
  return printable(`logshake: ${countsOf(report, file)}${adviceFor(report)}`)
}
