// React Compiler skips a whole component, in silence, for syntax that it does not support. Generated code must hold none.
import { closest, contains, isFunction, type Node } from './nodes.js'
import type { Tree } from './tree.js'

/** Components have JSX or call hooks, and hooks call other hooks. */
export const mayHoldComponents = ({ jsx, calleeNames }: Tree): boolean =>
  jsx.length > 0 || [...calleeNames].some(name => name?.startsWith('use') && /^use(?:[A-Z\d]|$)/.test(name))

/** There React Compiler refuses `?.`, `??`, `&&`, `?:`, commas and loops. */
export function isInTry(node: Node): boolean {
  const isAround = (outer: Node): boolean => outer.type === 'TryStatement' && contains(outer.block, node)
  return closest(node, outer => isFunction(outer) || isAround(outer))?.type === 'TryStatement'
}
