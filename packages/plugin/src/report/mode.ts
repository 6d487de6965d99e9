import { fold } from '../config/keys.js'
import type { LoadedConfig } from '../config/load.js'
import { printable } from '../diagnostics.js'
import type { Overview } from './format.js'

/** `vite build --mode prod` builds for production, but only the mode `production` removes anything by default. */
export function adviceOnMode({ mode }: LoadedConfig, { totals, sites }: Overview): string {
  if (totals.removed > 0 || /^(?:production|dev|development|test)$/.test(fold(mode))) return ''
  const isForProduction = process.env.NODE_ENV === 'production' || /^prod/i.test(mode)
  // A level that the config has decided on ships on purpose.
  const wouldGo = sites.some(({ level, key }) => (level === 'debug' || level === 'trace') && key === 'default')
  if (!isForProduction || !wouldGo) return ''
  const setting = `modes: { ${JSON.stringify(mode)}: { stripBelow: 'info' } }`
  return printable(`. Debug logs ship, because the mode is not named production: set ${setting}`)
}
