import { type Node, parentOf, unwrap, wrapped } from '../2-analyze/syntax/nodes.js'
import type { Plan } from './verdicts.js'

const maxDepth = 100

/** The branches and operands that folded tests cut off, each with the config key that did it. */
export function findDeadCode(plans: Plan[]): Map<Node, string> {
  const folded = plans.filter(
    ({ site, verdict }) => site.rule.isTest && (verdict === 'removed' || verdict === 'inlined'),
  )
  const values = new Map(folded.map(({ site, verdict }) => [site.node, verdict === 'inlined']))

  const truthOf = (expression: Node, depth = 0): boolean | undefined => {
    const node = unwrap(expression)
    if (values.has(node) || depth > maxDepth) return values.get(node)
    if (node.type === 'UnaryExpression' && node.operator === '!') {
      const truth = truthOf(node.argument, depth + 1)
      return truth === undefined ? undefined : !truth
    }
    if (node.type !== 'LogicalExpression' || node.operator === '??') return undefined
    const decisive = node.operator === '||'
    const sides = [truthOf(node.left, depth + 1), truthOf(node.right, depth + 1)]
    return sides.includes(decisive) ? decisive : sides.includes(undefined) ? undefined : !decisive
  }

  const dead = new Map<Node, string>()
  for (const { site, key } of folded) {
    for (let node = wrapped(site.node), depth = 0; depth < maxDepth; node = wrapped(parentOf(node)), depth++) {
      const parent = parentOf(node)
      const truth = truthOf(node)
      if (parent.type === 'LogicalExpression') {
        if (parent.left === node && parent.operator !== '??' && truth === (parent.operator === '||'))
          dead.set(parent.right, key)
      } else if (parent.type !== 'UnaryExpression') {
        const branches =
          (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') && parent.test === node
        const branch = branches && truth !== undefined && (truth ? parent.alternate : parent.consequent)
        if (branch) dead.set(branch, key)
        break
      }
    }
  }
  return dead
}
