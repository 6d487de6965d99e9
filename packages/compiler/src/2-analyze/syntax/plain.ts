import { type Call, isClass, isFunction, type Node } from './nodes.js'
import { visit } from './visit.js'

/** Whether evaluating the node only reads values, computes with them, and makes calls that are pure. */
export function isPlain(root: Node, isPure?: (call: Call) => boolean): boolean {
  let plain = true
  visit(root, node => {
    switch (node.type) {
      case 'CallExpression':
      case 'NewExpression':
        plain &&= isPure?.(node) === true
        break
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

export const hasPureComment = ({ start }: Call, code: string): boolean =>
  /[@#]__PURE__\s*\*\/\s*$/.test(code.slice(Math.max(0, start - 24), start))
