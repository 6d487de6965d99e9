import { type Name, type Node, parentOf } from '../2-analyze/syntax/nodes.js'

/** A variable or `#private` member whose declarations have no effect, with its uses that are still there. */
export interface Helper {
  declarations: Node[]
  uses: Name[]
}

/**
 * The helpers that only each other use, as in `function a() { b() } function b() { a() }`, among the `suspects` and
 * the helpers that lead to them. `helperAt` gives the helper that a node declares, and the same object each time.
 */
export function findUnusedGroups(suspects: Helper[], helperAt: (node: Node) => Helper | undefined): Helper[] {
  /** From each helper to those that it uses. */
  const needs = new Map<Helper, Helper[]>(suspects.map(helper => [helper, []]))
  const live = new Set<Helper>()
  for (const helper of needs.keys()) {
    // A helper that was unused before any log was removed is not ours to remove.
    if (!helper.uses.length) live.add(helper)
    for (const use of helper.uses) {
      let user: Helper | undefined
      for (let node = parentOf(use); node && !user; node = parentOf(node)) user = helperAt(node)
      if (!user) {
        live.add(helper)
        break
      }
      if (!needs.has(user)) needs.set(user, [])
      needs.get(user)!.push(helper)
    }
  }
  for (const helper of live) for (const needed of needs.get(helper)!) live.add(needed)
  return [...needs.keys()].filter(helper => !live.has(helper))
}
