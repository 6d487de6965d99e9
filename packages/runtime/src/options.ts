import { advise, warnOnce } from './problems.js'

declare const process: { env: Record<string, string | undefined> }

/** Warns of mistakes that would leave a logger silently wrong. Bundlers drop it from production builds. */
export function checkOptions(name: unknown, labels: unknown, level: unknown): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      if (typeof name !== 'string') {
        warnOnce("logshake: bad name. The name comes first, as in createLogger('shop', { level: 'debug' })")
      }
      // The level is read as a filter, in which a negative number would pass for a label that is switched off.
      if (Number(level) < 0) warnOnce(advise('logshake: bad filter ' + level))
      if (Array.isArray(labels)) {
        warnOnce("logshake: bad labels. Pass a table, as in createLogger('shop', { labels: defineLabels(['net']) })")
      }
    }
  } catch {
    // No `process`: nothing is checked.
  }
}
