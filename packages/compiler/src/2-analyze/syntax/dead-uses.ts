import { type Node, parentOf } from './nodes.js'

/** Whether this is the list of `if (false) [a]`, `false ? [a] : 0` or `false && [a]`, as the compiler writes them. */
export function isDeadUse(array: Node): boolean {
  const parent = parentOf(array).type === 'ExpressionStatement' ? parentOf(parentOf(array)) : parentOf(array)
  const test =
    parent.type === 'IfStatement' || parent.type === 'ConditionalExpression'
      ? parent.consequent.start === array.start && parent.test
      : parent.type === 'LogicalExpression' && parent.operator === '&&' && parent.left
  return !!test && ((test.type === 'Literal' && !test.value) || isZeroAboveOne(test))
}

const isLiteral = (node: Node, value: unknown): boolean => node.type === 'Literal' && node.value === value

/** What stands for `false` where esbuild may strip the types. */
const isZeroAboveOne = (test: Node): boolean =>
  test.type === 'BinaryExpression' && test.operator === '>' && isLiteral(test.left, 0) && isLiteral(test.right, 1)
