import { type Call, isCall, isClass, isFunction, type Node, unwrap } from './nodes.js'
import { calleeText, rootOf } from './paths.js'
import type { Scopes } from './scopes.js'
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

/** `Object.freeze(…)`, `new Set([…])` or `new Map([[…]])`. */
export function makesTable({ type, callee, arguments: [first] }: Call, scopes: Scopes): boolean {
  const name = calleeText(callee)
  const root = rootOf(callee)
  if (!/^(?:Object\.freeze|Map|Set)$/.test(name) || !scopes.isGlobal(root, name.split('.')[0]!)) return false
  if (name === 'Object.freeze' || type !== 'NewExpression') return name === 'Object.freeze' && type === 'CallExpression'
  const list = first && unwrap(first)
  if (list?.type !== 'ArrayExpression') return !list
  return name === 'Set' || list.elements.every(entry => entry && unwrap(entry).type === 'ArrayExpression')
}

/** Whether the node only makes a value out of literals and functions, so that it can neither throw nor run any code. */
export function isData(expression: Node | null, scopes: Scopes, depth = 0): boolean {
  const node = expression && unwrap(expression)
  if (!node || node.type === 'Literal' || isFunction(node)) return true
  if (node.type === 'TemplateLiteral') return !node.expressions.length
  if (node.type === 'UnaryExpression') return node.operator === '-' && node.argument.type === 'Literal'
  if (isCall(node))
    return depth < 20 && makesTable(node, scopes) && node.arguments.every(arg => isData(arg, scopes, depth + 1))
  const isBaseClass = isClass(node) && !node.superClass && !node.decorators?.length
  const parts: (Node | null)[] | false =
    node.type === 'ArrayExpression'
      ? node.elements
      : node.type === 'ObjectExpression'
        ? node.properties
        : isBaseClass && node.body.body
  const isPart = (part: Node | null): boolean =>
    part && 'computed' in part && 'value' in part
      ? !part.computed && !('decorators' in part && part.decorators?.length) && isData(part.value, scopes, depth + 1)
      : isData(part, scopes, depth + 1)
  return depth < 20 && parts && parts.every(isPart)
}
