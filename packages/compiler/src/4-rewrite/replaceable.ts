// Writes a kept call whose logger other code can replace by any object. Only logshake's own methods have `$logger`:
//
//   this.log.warn(text)   →   (this.log.warn.$logger?.$on.levels ?? -1) & 4 && this.log.warn(text)
import { parentOf } from '../2-analyze/syntax/nodes.js'
import { isOptional, pathCode } from '../2-analyze/syntax/paths.js'
import type { Plan } from '../3-decide/verdicts.js'
import type { Part } from './editor.js'
import { replaceExpression } from './placement.js'
import { writeCall, type WriteContext } from './write.js'

export function writeReplaceable(context: WriteContext, plan: Plan): void {
  const { site, guard, bypassesToggles } = plan
  const { node, call, callee, receiver, rule } = site
  const method = pathCode(callee)!
  const isDirect = bypassesToggles || context.placeOf !== undefined
  const tests = [...(isDirect && isOptional(node) ? [method] : []), ...(guard ? [guard] : [])].join(' && ')
  if (!isDirect && !tests) return

  const args = context.editor.name('args')
  const parameters = `${rule.writesFrom ? `${context.editor.name('mask')}, ` : ''}...${args}`
  const written: Part[] = isDirect
    ? [
        `(${method}.$logger ? (${parameters}) => ${method}.$logger`,
        ...writeCall(context, plan, [args], false).filter(part => typeof part === 'string'),
        ` : ${method}${receiver ? `.bind(${pathCode(receiver)})` : ''})`,
        { start: call!.callee.end, end: node.end },
      ]
    : [node]
  const isStatement = parentOf(node).type === 'ExpressionStatement'
  if (!tests) replaceExpression(context, node, written, 'tightly')
  else
    replaceExpression(
      context,
      node,
      isStatement ? [`${tests} && `, ...written] : [`${tests} ? `, ...written, ' : void 0'],
      'loosely',
    )
  context.editor.retain(callee)
}
