import type { Holder } from '../terms/term.js'
import type { Evaluator } from './evaluator.js'
import { marked, type Value } from './value.js'

/**
 * Marks a logger that a module exports as a `var` or through CommonJS. If what that module loads leads back to it, the
 * export is read while it is unset, and `log?.debug(n++)` does nothing.
 */
export function unsetInCycle(
  value: Value | undefined,
  exporter: Holder | undefined,
  { graph }: Evaluator,
): Value | undefined {
  const mayLeadBack = (specifier: string): boolean =>
    !specifier.startsWith('node:') && !graph.libraries.names(specifier)
  return value?.kind === 'api' && exporter?.loads?.some(mayLeadBack) ? marked(value, { mayBeUnset: true }) : value
}
