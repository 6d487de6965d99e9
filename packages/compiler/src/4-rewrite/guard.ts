import { parentOf } from '../2-analyze/syntax/nodes.js'
import type { Plan } from '../3-decide/verdicts.js'
import { type RewriteContext, replaceExpression } from './placement.js'

/** Puts another library's own test in front of its call. */
export function guardSite(context: RewriteContext, { site: { node }, guard }: Plan): void {
  const isStatement = parentOf(node).type === 'ExpressionStatement'
  replaceExpression(context, node, isStatement ? [`${guard} && `, node] : [`${guard} ? `, node, ' : void 0'], 'loosely')
}
