import type { Diagnostic } from '@logshake/compiler'
import { counted } from '../report/summary.js'

/** The installed package whose file was skipped for its Flow types. */
function packageOf({ code, message, file }: Diagnostic): string | undefined {
  if (code !== 'parse-failed' || !/\bFlow\b/.test(message)) return undefined
  return /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1]
}

/** React Native has hundreds of files with Flow types, which no user can change. They get one warning. */
export function withOneFlowWarning(diagnostics: Diagnostic[]): Diagnostic[] {
  const skipped = diagnostics.filter(packageOf)
  if (skipped.length === 0) return diagnostics
  const globs = [...new Set(skipped.map(one => `'node_modules/${packageOf(one)}'`))].sort()
  const message = `Logs are left as they are in ${counted(skipped.length, 'installed file')} with Flow types, such as this one`
  const fix = `To accept that, set exclude: [${globs.join(', ')}].`
  return [...diagnostics.filter(one => !packageOf(one)), { ...skipped[0]!, message, fix }]
}
