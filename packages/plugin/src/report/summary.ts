import { printable } from '../diagnostics.js'
import { type Report, verdicts } from './format.js'

function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`
  return bytes < 999_950 ? `${(bytes / 1000).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
}

/** The one line that ends a build. */
export function summarize({ mode, totals }: Report, file?: string): string {
  const counts = verdicts.map(verdict => `${totals[verdict]} ${verdict}`).join(', ')
  const saved = totals.removed > 0 ? `, ${formatBytes(totals.removedBytes)} of calls gone` : ''
  return printable(`logshake: ${counts} (${mode}${saved}${file ? `, see ${file}` : ''})`)
}
