// An argument of a removed call can stay for its effect or its reads. Its text need not: `page ${n++}` becomes `${n++}`.
import type { File } from '../2-analyze/file.js'
import { onlyFormats } from '../2-analyze/sites/signals.js'
import { type Call, calleeName, calleeOf, isWrapper, type Node, stringOf, unwrap } from '../2-analyze/syntax/nodes.js'
import { calleeText } from '../2-analyze/syntax/paths.js'
import { isText } from '../2-analyze/syntax/spelling.js'
import type { Part } from './editor.js'
import { type RewriteContext, joined } from './placement.js'

const maxDepth = 200

/** With `isOnlyRead`, the argument stays for what it reads, so a call that only formats can go too. */
export function dropText(context: RewriteContext, argument: Node, file: File, isOnlyRead: boolean): void {
  const { editor } = context
  const drop = (node: Node | null, depth: number): void => {
    const within = (parts: (Node | null)[]): void => parts.forEach(part => drop(part, depth + 1))
    if (!node || depth > maxDepth) return
    if (isWrapper(node)) return within([node.expression])
    switch (node.type) {
      case 'Literal':
        return stringOf(node) ? editor.replace(node, ['""']) : undefined
      case 'TemplateLiteral':
        editor.replace(node, ['`', ...node.expressions.flatMap((part): Part[] => ['${', part, '}']), '`'])
        return within(node.expressions)
      case 'BinaryExpression':
        return within(node.operator === '+' ? [node.left, node.right] : [])
      case 'LogicalExpression':
        return within([node.right])
      case 'ConditionalExpression':
        return within([node.consequent, node.alternate])
      case 'ArrayExpression':
        return within(node.elements)
      case 'ObjectExpression':
        return within(node.properties.map(property => (property.type === 'Property' ? property.value : null)))
      case 'CallExpression':
        if (!isOnlyRead) return
        if (!takesMessage(node) && !onlyFormats(node, file)) return within(partsJoinedBy(node))
        editor.replace(node, [
          '[',
          ...joined(
            node.arguments.map(arg => [arg]),
            ', ',
          ),
          ']',
        ])
        return within(node.arguments)
    }
  }
  drop(argument, 0)
}

/** As `format('page %d', page())` does. Called with less, it may look a value up, as `store.get('my key')` does. */
function takesMessage({ arguments: [first, second], callee }: Call): boolean {
  if (!second || !/^[\w$.]+$/.test(calleeText(callee)) || (callee.type === 'MemberExpression' && callee.optional))
    return false
  const message = unwrap(first!)
  const texts = message.type === 'TemplateLiteral' ? message.quasis.map(({ value }) => value.raw) : [stringOf(message)]
  return texts.some(text => /[\s%]/.test(text ?? ''))
}

/** What a built-in puts into the text that it makes. */
function partsJoinedBy(call: Call): Node[] {
  const callee = calleeOf(call)
  const [first] = call.arguments
  if (first && /^(?:String|JSON\.stringify)$/.test(calleeText(callee))) return [first]
  if (callee.type !== 'MemberExpression') return []
  if (isText(callee.object) && /^(?:trim|pad|to[A-Z]|slice)/.test(calleeName(call) ?? '')) return [callee.object]
  if (calleeName(call) === 'map') return first?.type === 'ArrowFunctionExpression' ? [first.body] : []
  return /^(?:join|concat)$/.test(calleeName(call) ?? '') ? [callee.object, ...call.arguments] : []
}
