import type { Platform } from '@logshake/compiler'
import type { Compiler } from 'webpack'

/** By the options that `target` sets, since it has many forms. Electron's renderer has Node, and counts as Node. */
export function platformOf({ options: { externalsPresets, resolve } }: Compiler): Platform {
  const isWeb = externalsPresets?.web || resolve?.conditionNames?.includes('browser')
  return isWeb && !externalsPresets?.node ? 'browser' : 'node'
}
