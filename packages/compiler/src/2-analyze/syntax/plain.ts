import { isClass, isFunction, type Node } from './nodes.js'
import { visit } from './visit.js'

/** Whether evaluating the node only reads values and computes with them. */
export function isPlain(root: Node): boolean {
  let plain = true
  visit(root, node => {
    switch (node.type) {
      case 'CallExpression':
      case 'NewExpression':
      case 'TaggedTemplateExpression':
      case 'ImportExpression':
      case 'AssignmentExpression':
      case 'UpdateExpression':
      case 'AwaitExpression':
      case 'YieldExpression':
        plain = false
        break
      default:
        if (isClass(node) || (node.type === 'UnaryExpression' && node.operator === 'delete')) plain = false
    }
    return plain && !isFunction(node)
  })
  return plain
}
