import type { File } from '../2-analyze/file.js'
import type { Input } from '../2-analyze/sites/effects.js'
import { isHoistedFromBlock } from '../2-analyze/syntax/block-functions.js'
import { isClass, isFunction, type Node, parentOf, wrapped } from '../2-analyze/syntax/nodes.js'
import { scopeDeclaredIn } from '../2-analyze/syntax/roles.js'
import { isValueUsed } from '../2-analyze/syntax/value-use.js'
import { visit } from '../2-analyze/syntax/visit.js'
import { declaredBy } from '../2-analyze/terms/exports.js'
import { givesReceiver } from '../3-decide/decide.js'
import type { Plan } from '../3-decide/verdicts.js'
import type { Part } from './editor.js'
import { type RewriteContext, joined, removeStatement, replaceExpression, replaceStatement } from './placement.js'
import { dropText } from './text.js'

/** Code that evaluates an argument or a property's value by itself. */
export function evaluated(node: Node): Part[] {
  if (node.type !== 'SpreadElement') return [node]
  return parentOf(node).type === 'ObjectExpression' ? ['{ ', node, ' }'] : ['[', node, ']']
}

const evaluatedInput = ({ node }: Input): Part[] => evaluated(node)

/** Puts a constant in the place of a site, after the effects of its inputs. */
export function replaceWithValue(
  context: RewriteContext,
  { site, effects }: Plan,
  value: 'void 0' | 'true' | 'false',
): void {
  if (effects.length)
    replaceExpression(
      context,
      site.node,
      ['(', ...joined([...effects.map(evaluatedInput), [value]], ', '), ')'],
      'tightly',
    )
  else replaceExpression(context, site.node, [value], value === 'void 0' ? 'unary' : 'tightly')
}

export function removeSite(context: RewriteContext, plan: Plan, file: File): void {
  const { site, effects, reads } = plan
  const statement = parentOf(wrapped(site.node))
  if (statement.type === 'ExpressionStatement' && !effects.length) return removeStatement(context, statement)
  const needsComma = effects.length > (statement.type === 'ExpressionStatement' ? 1 : 0)
  for (const input of effects) if (input.isArgument) dropText(context, input.node, file, reads.includes(input))
  if (givesReceiver(site)) {
    const args = effects.filter(({ isArgument }) => isArgument).map(evaluatedInput)
    const parts = args.length ? ['[', ...joined([[site.receiver!], ...args], ', '), '][0]'] : [site.receiver!]
    replaceExpression(context, site.node, parts, 'tightly')
  } else if (reads.length || (needsComma && file.mayHoldComponents)) {
    // A function that does nothing, which no minifier knows: they drop the reads in `void Object.keys(state)`. Nor
    // is it a comma, at which React Compiler gives up inside a `try`.
    const isShadowed = file.tree.names.get('Function')?.some(name => scopeDeclaredIn(name))
    const args = joined(
      effects.map(({ node }) => [node]),
      ', ',
    )
    replaceExpression(
      context,
      site.node,
      [`${isShadowed ? 'globalThis.' : ''}Function.prototype(`, ...args, ')'],
      'tightly',
    )
  } else if (!effects.length && dropBranch(context, wrapped(site.node))) return
  else if (statement.type !== 'ExpressionStatement') replaceWithValue(context, plan, 'void 0')
  else replaceStatement(context, statement, ['void (', ...joined(effects.map(evaluatedInput), ', '), ');'])
}

/** `ok ? log() : retry()` becomes `(ok) || (retry())`. From `ok ? void 0 : retry()`, webpack's minifier can make `a ?? b || c`. */
function dropBranch(context: RewriteContext, branch: Node): boolean {
  const choice = parentOf(branch)
  if (choice.type !== 'ConditionalExpression' || choice.test === branch || isValueUsed(choice)) return false
  const { test, consequent, alternate } = choice
  if (context.editor.isDropped(consequent)) return false
  const rest = branch === consequent ? [') || (', alternate] : [') && (', consequent]
  replaceExpression(context, choice, ['(', test, ...rest, ')'], 'loosely')
  return true
}

/** Empties a branch or an operand that can never run. */
export function removeDeadCode(context: RewriteContext, node: Node, file: File): void {
  if (parentOf(node).type !== 'IfStatement') return replaceExpression(context, node, ['void 0'], 'unary')
  const names = hoistedNames(node, file)
  context.editor.replace(node, [names.length ? `{ var ${names.join(', ')} }` : '{}'])
}

/** The variables that a statement declares for its whole function. */
function hoistedNames(statement: Node, { tree }: File): string[] {
  const names = new Set<string>()
  visit(statement, node => {
    const isHoisted =
      node.type === 'VariableDeclaration'
        ? node.kind === 'var'
        : node.type === 'FunctionDeclaration' && isHoistedFromBlock(node.id!, tree)
    if (isHoisted) for (const { name } of declaredBy(node)) names.add(name)
    return !isFunction(node) && !isClass(node)
  })
  return [...names]
}
