import { type Class, isFunction, type Node, parentOf, wrapped } from './nodes.js'
import { visit } from './visit.js'

const isConstructor = (node: Node | undefined): boolean =>
  node?.type === 'MethodDefinition' && node.kind === 'constructor'

/** Whether an expression is a statement of a constructor's own body, and so under no condition. */
export function isStepOfConstructor(expression: Node): boolean {
  let parent = parentOf(wrapped(expression))
  while (parent.type === 'SequenceExpression') parent = parentOf(wrapped(parent))
  const owner = parent.type === 'ExpressionStatement' && parentOf(parentOf(parent))
  return !!owner && isConstructor(parentOf(owner))
}

/** Whether `new` can give an object other than the one that got the class's fields. */
export function constructorReturns({ body }: Class): boolean {
  let found = false
  for (const constructor of body.body.filter(isConstructor)) {
    visit(constructor, node => {
      found ||= node.type === 'ReturnStatement' && !!node.argument && node.argument.type !== 'ThisExpression'
      return !isFunction(node) || parentOf(node) === constructor
    })
  }
  return found
}
