import type { Plugin } from 'rollup'

/**
 * Whether a plugin checks the types of the code that it is handed, as rollup-plugin-typescript2 does. It must see what
 * the author wrote: our output has unused parameters and private members. Other checkers read the files from disk.
 */
export function hasTypeChecker(plugins: readonly unknown[]): boolean {
  return plugins.some(plugin => (plugin as Plugin | undefined)?.name === 'rpt2')
}
