import type { File } from '../2-analyze/file.js'
import { type Node, parentOf, unwrap, wrapped } from '../2-analyze/syntax/nodes.js'
import type { Plan } from './verdicts.js'

const maxDepth = 100

export interface DeadCode {
  /** The branches and operands that folded tests cut off, each with the config key that did it. */
  dead: Map<Node, string>
  /** The `on` of `if (!on) return`, after `const on = log.enabled('debug')`. Not every minifier looks that far. */
  settledReads: Map<Node, boolean>
}

export function findDeadCode(plans: Plan[], file: File): DeadCode {
  const folded = plans.filter(
    ({ site, verdict }) => site.rule.isTest && (verdict === 'removed' || verdict === 'inlined'),
  )
  if (!folded.length) return { dead: new Map(), settledReads: new Map() }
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
  const settledReads = new Map<Node, boolean>()
  const tests = folded.map(({ site, key }) => ({ test: site.node, key, isRead: false }))
  for (const { test, key, isRead } of tests) {
    let isOnlyTested = true
    for (let node = wrapped(test), depth = 0; depth < maxDepth; node = wrapped(parentOf(node)), depth++) {
      const parent = parentOf(node)
      const truth = truthOf(node)
      if (parent.type === 'LogicalExpression') {
        isOnlyTested &&= parent.operator !== '??'
        if (parent.left === node && parent.operator !== '??' && truth === (parent.operator === '||'))
          dead.set(parent.right, key)
      } else if (parent.type === 'UnaryExpression') isOnlyTested &&= parent.operator === '!'
      else {
        const branches =
          (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') && parent.test === node
        const branch = branches && truth !== undefined && (truth ? parent.alternate : parent.consequent)
        if (branch) dead.set(branch, key)
        if (branches && isRead && isOnlyTested) settledReads.set(test, values.get(test)!)
        for (const read of truth === undefined ? [] : readsOfConstant(parent, truth, file)) {
          if (!values.has(read)) tests.push({ test: read, key, isRead: true })
          values.set(read, truth!)
        }
        break
      }
    }
  }
  return { dead, settledReads }
}

/** The reads of a variable that gets a test's result where it is declared, and never another value. */
function readsOfConstant(declarator: Node, truth: boolean, { scopes, isComponent }: File): Node[] {
  if (declarator.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return []
  const { kind } = parentOf(declarator) as { kind: string }
  const binding = scopes.bindingOf(declarator.id)!
  if (binding.declarations.length > 1 || binding.writes.length) return []
  // A template, an `eval` or a namespace's user can assign to a variable, and a `var` can be read while it is unset.
  const isOpen = isComponent || scopes.isSeenByEval(binding) || binding.scope?.type === 'TSModuleBlock'
  if (kind !== 'const' && (isOpen || (kind === 'var' && truth))) return []
  return binding.reads.filter(read => !scopes.isUncertain(read))
}
