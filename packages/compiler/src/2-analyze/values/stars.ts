import { stored } from '../modules/answers.js'
import type { StarIndex } from '../modules/star-index.js'
import type { Exports } from '../terms/term.js'
import type { Evaluator } from './evaluator.js'
import type { Value } from './value.js'

/** An export that comes through one of a module's `export *`. `readFrom` looks for it in one of those modules. */
export function starExport(
  exports: Exports,
  key: string,
  evaluator: Evaluator,
  readFrom: (module: Value | undefined) => Value | undefined,
): Value | undefined {
  const index = indexOf(exports, evaluator)
  if (!index) return undefined
  return evaluator.search(exports, key, isStart => {
    const named = index.byName.get(key)
    let found: Value | undefined
    for (const star of named ? [named] : index.open) found ??= readFrom(evaluator.evaluate(star))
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
  const { graph, goal } = evaluator
  const indexes = graph.starIndexes.get(exports) ?? {}
  graph.starIndexes.set(exports, indexes)
  if (!indexes[goal]) {
    // A module of the barrel can be made from the barrel, as in `module.exports = require('./barrel').part`.
    indexes[goal] = { byName: new Map(), open: exports.stars, read: new Set() }
    let created: StarIndex | Promise<unknown> | undefined
    try {
      created = createIndex(exports, evaluator, () => (indexes[goal] = undefined))
    } finally {
      // The wait is shared too, or each name that is asked for meanwhile would go through the whole barrel again.
      indexes[goal] = created
    }
  }
  const index = indexes[goal]
  if (!(index instanceof Promise)) return index
  evaluator.pending.add(index)
  return undefined
}

function createIndex(exports: Exports, evaluator: Evaluator, endWait: () => void): StarIndex | Promise<unknown> {
  const found = evaluator.aside(separate => ({
    modules: exports.stars.map(star => separate.evaluate(star)),
    read: separate.dependencies,
  }))
  if (found instanceof Promise) return stored(found.finally(endWait))
  const index: StarIndex = { byName: new Map(), open: [], read: found.read }
  for (const [position, module] of found.modules.entries()) {
    const star = exports.stars[position]!
    if (module?.kind === 'module') for (const name of module.exports.names.keys()) index.byName.set(name, star)
    if (module && (module.kind !== 'module' || module.exports.stars.length || module.exports.whole))
      index.open.push(star)
  }
  return index
}
