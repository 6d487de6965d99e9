import { type Node, parentOf } from './nodes.js'

/** Whether this is the list of `if (false) [a]`, `false ? [a] : 0` or `false && [a]`, as the compiler writes them. */
export function isDeadUse(array: Node): boolean {
  const parent = parentOf(array).type === 'ExpressionStatement' ? parentOf(parentOf(array)) : parentOf(array)
  const test =
    parent.type === 'IfStatement' || parent.type === 'ConditionalExpression'
      ? parent.consequent.start === array.start && parent.test
      : parent.type === 'LogicalExpression' && parent.operator === '&&' && parent.left
  return !!test && test.type === 'Literal' && !test.value
}
