import { stored } from '../modules/answers.js'
import type { Exports, Term } from '../terms/term.js'
import type { Evaluator } from './evaluator.js'
import { memberOf } from './members.js'
import type { Value } from './value.js'

/** Without an index, each importer of a barrel would search, and depend on, every module in it. */
export interface StarIndex {
  byName: Map<string, Term>
  /** Modules whose names are not all their own. */
  open: Term[]
  /** The ids of the modules that were read for it. */
  read: Set<string>
}

/** An export that comes through one of a module's `export *`. */
export function starExport(exports: Exports, key: string, evaluator: Evaluator): Value | undefined {
  const index = indexOf(exports, evaluator)
  if (!index) return undefined
  return evaluator.search(exports, key, isStart => {
    const named = index.byName.get(key)
    let found: Value | undefined
    for (const star of named ? [named] : index.open) found ??= memberOf(evaluator.evaluate(star), key, evaluator)
    if (found || !isStart) return found
    // Any of the modules may get the missing name in the next edit, so the verdict rests on them all.
    for (const { read } of indexesWithout(key, index, evaluator)) for (const id of read) evaluator.dependencies.add(id)
    return undefined
  })
}

/** The indexes of a barrel and of the barrels inside it, or none if one of them has the name. */
function indexesWithout(key: string, outer: StarIndex, evaluator: Evaluator): Iterable<StarIndex> {
  const indexes = new Set([outer])
  for (const { byName, open } of indexes) {
    if (byName.has(key)) return []
    for (const star of open) {
      const module = evaluator.evaluate(star)
      const inner = module?.kind === 'module' && indexOf(module.exports, evaluator)
      if (inner) indexes.add(inner)
    }
  }
  return indexes
}

function indexOf(exports: Exports, evaluator: Evaluator): StarIndex | undefined {
  const { graph, mode } = evaluator
  const indexes = graph.starIndexes.get(exports) ?? []
  graph.starIndexes.set(exports, indexes)
  if (!indexes[mode]) {
    // A module of the barrel can be made from the barrel, as in `module.exports = require('./barrel').part`.
    indexes[mode] = { byName: new Map(), open: exports.stars, read: new Set() }
    let created: StarIndex | Promise<unknown> | undefined
    try {
      created = createIndex(exports, evaluator, () => (indexes[mode] = undefined))
    } finally {
      // The wait is shared too, or each name that is asked for meanwhile would go through the whole barrel again.
      indexes[mode] = created
    }
  }
  const index = indexes[mode]
  if (!(index instanceof Promise)) return index
  evaluator.pending.add(index)
  return undefined
}

function createIndex(exports: Exports, evaluator: Evaluator, endWait: () => void): StarIndex | Promise<unknown> {
  const scouted = evaluator.aside(scout => ({
    modules: exports.stars.map(star => scout.evaluate(star)),
    read: scout.dependencies,
  }))
  if (scouted instanceof Promise) return stored(scouted.finally(endWait))
  const index: StarIndex = { byName: new Map(), open: [], read: scouted.read }
  for (const [position, module] of scouted.modules.entries()) {
    const star = exports.stars[position]!
    if (module?.kind === 'module') for (const name of module.exports.names.keys()) index.byName.set(name, star)
    if (module && (module.kind !== 'module' || module.exports.stars.length || module.exports.whole))
      index.open.push(star)
  }
  return index
}
