import { type Call, calleeName, calleeOf, type Node, stringOf, unwrap } from '../2-analyze/syntax/nodes.js'

/** What is left of a call after any minifier, and so tells it apart in a bundle. */
export interface Message {
  /** `debug` for `log.debug(…)`. Absent for a plain function, whose name a minifier changes. */
  method?: string | undefined
  /** The fixed texts in its arguments: `a ` and ` b` for `` `a ${x} b` ``. */
  texts: string[]
}

export function messageOf(call: Call): Message {
  const callee = unwrap(call.callee)
  // `(0, module.debug)(…)` is how bundlers call a plain function.
  const method = callee.type === 'MemberExpression' ? calleeName(call) : undefined
  const texts = textsIn(call.arguments)
  return method ? { method, texts } : { texts }
}

/** Leaves out the arguments of other calls, which are those calls' messages. */
function textsIn(nodes: Node[]): string[] {
  const texts: string[] = []
  const waiting: (Node | null | undefined)[] = [...nodes]
  for (const next of waiting) {
    const node = next && unwrap(next)
    if (!node) continue
    texts.push(...ownTexts(node))
    for (const part of partsOf(node)) waiting.push(part)
  }
  return texts.filter(hasWordCharacter)
}

export const hasWordCharacter = (text: string): boolean => /[\p{L}\p{N}]/u.test(text)

/** With escapes resolved, since each minifier has its own. */
export function ownTexts(node: Node): string[] {
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked ?? value.raw)
  if (node.type === 'JSXText') return [node.value.replace(/\s+/g, ' ')]
  const text = node.type === 'Literal' ? stringOf(node) : undefined
  return text === undefined ? [] : [text]
}

function partsOf(node: Node): (Node | null | undefined)[] {
  switch (node.type) {
    case 'TemplateLiteral':
      return node.expressions
    case 'BinaryExpression':
      return node.operator === '+' ? [node.left, node.right] : []
    case 'LogicalExpression':
      return [node.right]
    case 'ConditionalExpression':
      return [node.consequent, node.alternate]
    case 'ArrayExpression':
      return node.elements
    case 'ObjectExpression':
      return node.properties.map(property => (property.type === 'Property' ? property.value : undefined))
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return [node.body]
    case 'BlockStatement':
      return node.body.map(statement => (statement.type === 'ReturnStatement' ? statement.argument : undefined))
    case 'CallExpression': {
      // A template that was compiled for old browsers: `"a ".concat(x, " b")`.
      const callee = calleeOf(node)
      return callee.type === 'MemberExpression' && calleeName(node) === 'concat'
        ? [callee.object, ...node.arguments]
        : []
    }
    default:
      return []
  }
}
