import type { Exports, Term } from '../terms/term.js'
import type { Evaluator } from './evaluator.js'
import { memberOf } from './members.js'
import type { Value } from './value.js'

/** Without an index, each importer of a barrel would search, and depend on, every module in it. */
export interface StarIndex {
  byName: Map<string, Term>
  /** Modules whose names are not all their own. */
  open: Term[]
}

/** An export that comes through one of a module's `export *`. */
export function starExport(exports: Exports, key: string, evaluator: Evaluator): Value | undefined {
  const index = indexOf(exports, evaluator)
  if (!index || evaluator.searching.has(exports)) return undefined
  evaluator.searching.add(exports)
  const named = index.byName.get(key)
  let found: Value | undefined
  for (const star of named ? [named] : index.open) found ??= memberOf(evaluator.evaluate(star), key, evaluator)
  evaluator.searching.delete(exports)
  if (!found && !evaluator.searching.size) {
    // Any of the modules may get the missing name in the next edit, so the verdict rests on them all.
    const barrels = new Set([exports])
    if (isMissing(key, barrels, evaluator))
      for (const { stars } of barrels) for (const star of stars) evaluator.evaluate(star)
  }
  return found
}

/** Whether no module that can be read has the name. Adds the barrels inside these barrels as it goes. */
function isMissing(key: string, barrels: Set<Exports>, evaluator: Evaluator): boolean {
  for (const barrel of barrels) {
    const index = indexOf(barrel, evaluator)
    if (!index || index.byName.has(key)) return false
    for (const star of index.open) {
      const module = evaluator.evaluate(star)
      if (module?.kind === 'module') barrels.add(module.exports)
    }
  }
  return true
}

function indexOf(exports: Exports, evaluator: Evaluator): StarIndex | undefined {
  const { graph, mode } = evaluator
  const indexes = graph.starIndexes.get(exports) ?? []
  graph.starIndexes.set(exports, indexes)
  // The wait is shared too, or each name that is asked for meanwhile would go through the whole barrel again.
  const index = (indexes[mode] ??= createIndex(exports, evaluator, () => (indexes[mode] = undefined)))
  if (!(index instanceof Promise)) return index
  evaluator.pending.add(index)
  return undefined
}

function createIndex(exports: Exports, evaluator: Evaluator, endWait: () => void): StarIndex | Promise<unknown> {
  const modules = evaluator.aside(scout => exports.stars.map(star => scout.evaluate(star)))
  if (modules instanceof Promise) return modules.finally(endWait)
  const index: StarIndex = { byName: new Map(), open: [] }
  for (const [position, module] of modules.entries()) {
    const star = exports.stars[position]!
    if (module?.kind === 'module') for (const name of module.exports.names.keys()) index.byName.set(name, star)
    if (module && (module.kind !== 'module' || module.exports.stars.length || module.exports.whole))
      index.open.push(star)
  }
  return index
}
