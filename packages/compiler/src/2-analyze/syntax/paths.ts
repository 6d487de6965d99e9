import { calleeOf, keyOf, type Node, unwrap } from './nodes.js'

const maxLength = 32

/** Code that reads the same value as a chain of variables and members, free of types. Absent for anything else. */
export function pathCode(node: Node, length = 0): string | undefined {
  node = unwrap(node)
  if (node.type === 'Identifier') return node.name
  if (node.type === 'ThisExpression') return 'this'
  if (node.type !== 'MemberExpression' || length > maxLength) return undefined
  const object = pathCode(node.object, length + 1)
  const { property } = node
  const key = !node.computed ? keyOf(node) : property.type === 'Literal' ? property.raw : pathCode(property, length + 1)
  if (!object || !key) return undefined
  return node.computed
    ? `${object}${node.optional ? '?.' : ''}[${key}]`
    : `${object}${node.optional ? '?.' : '.'}${key}`
}

/** A callee as `calls` spells it: names and dots, with `()` for a call and `[]` for a computed key. */
export function calleeText(node: Node, length = 0): string {
  node = unwrap(node)
  if (node.type === 'Identifier') return node.name
  if (node.type === 'ThisExpression') return 'this'
  if (node.type === 'Super') return 'super'
  if (length > maxLength) return '…'
  if (node.type === 'CallExpression') return `${calleeText(calleeOf(node), length + 1)}()`
  if (node.type !== 'MemberExpression') return '…'
  const key = keyOf(node)
  return calleeText(node.object, length + 1) + (key === undefined ? '[]' : `.${key}`)
}

/** What a chain of members starts from. */
export function rootOf(node: Node): Node {
  node = unwrap(node)
  while (node.type === 'MemberExpression') node = unwrap(node.object)
  return node
}

/** Whether a `?.` can cut this chain short. */
export function isOptional(node: Node): boolean {
  for (node = unwrap(node); node.type === 'MemberExpression' || node.type === 'CallExpression';) {
    if (node.optional) return true
    node = unwrap(node.type === 'MemberExpression' ? node.object : node.callee)
  }
  return false
}
