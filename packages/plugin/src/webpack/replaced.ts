import type { Compiler } from './types.js'

interface Replacer {
  /** In webpack. */
  resourceRegExp?: RegExp
  /** In Rspack. */
  _args?: RegExp[]
}

/**
 * `NormalModuleReplacementPlugin` acts outside the resolver, often to swap a logger for a stub. Compiled calls would
 * fail on the stub, so such an import counts as unknown.
 */
export function isReplaced(compiler: Compiler | undefined, names: string[]): boolean {
  return (compiler?.options?.plugins ?? []).some(plugin => {
    if (plugin?.constructor?.name !== 'NormalModuleReplacementPlugin') return false
    const pattern = (plugin as Replacer).resourceRegExp ?? (plugin as Replacer)._args?.[0]
    return !!pattern && names.some(name => name.search(pattern) >= 0)
  })
}
