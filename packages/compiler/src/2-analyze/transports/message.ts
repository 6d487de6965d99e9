import { closest, isCall, isFunction, keyOf, type Node, parentOf, stringOf } from '../syntax/nodes.js'
import { declarerOf, isVariable, patternAround } from '../syntax/roles.js'
import type { Binding, Scopes } from '../syntax/scopes.js'
import { visit } from '../syntax/visit.js'
import { isLevelName } from './names.js'

/** What the arguments of a call are made from. */
export interface Message {
  /** The functions whose parameters go into it. */
  feeders: Set<Node>
  /** It has words of its own, unlike `[${level}] ${text}`. */
  hasWords: boolean
  /** It holds a level and something else. */
  hasLevel: boolean
}

const maxParts = 100

/** Follows the arguments back through local variables and callbacks. */
export function messageOf(args: Node[], scopes: Scopes): Message {
  const feeders = new Set<Node>()
  const names = new Set<string>()
  const parts = new Set(args)
  let hasWords = false
  for (const part of parts) {
    if (parts.size > maxParts) break
    hasWords ||= holdsWords(part)
    visit(part, node => {
      if (node.type === 'MemberExpression') names.add(keyOf(node) ?? '')
      const owner = scopes.isGlobal(node, 'arguments') && closest(node, ({ type }) => type.startsWith('Function'))
      if (owner) feeders.add(owner)
      const binding = node.type === 'Identifier' && isVariable(node) ? scopes.bindingOf(node) : undefined
      if (!binding?.scope || binding.scope.type === 'Program') return
      names.add(binding.name)
      if (isFunction(binding.scope)) feeders.add(binding.scope)
      for (const origin of originsOf(binding)) parts.add(origin)
    })
  }
  return { feeders, hasWords, hasLevel: names.size > 1 && [...names].some(isLevelName) }
}

function originsOf({ declarations, writes }: Binding): Node[] {
  return [...declarations, ...writes].flatMap(name => {
    const declarer = declarerOf(name)
    const around = parentOf(declarer)
    if (declarer.type === 'AssignmentExpression' && declarer.left === patternAround(name)) return declarer.right
    // The `line` of `lines.forEach(line => …)`.
    if (isFunction(declarer))
      return isCall(around) && around.callee.type === 'MemberExpression' ? around.callee.object : []
    if (declarer.type !== 'VariableDeclarator') return []
    const loop = parentOf(around)
    return declarer.init ?? (loop.type === 'ForOfStatement' || loop.type === 'ForInStatement' ? loop.right : [])
  })
}

/** Tags in brackets, placeholders, colours and styles say nothing. */
const decoration = /\[[^\]]*\]|%\w|\[[\d;]*m|.*\b(?:color|font-\w+|background):.*/g

function holdsWords(part: Node): boolean {
  let found = false
  visit(part, node => {
    const text =
      node.type === 'TemplateLiteral' ? node.quasis.map(({ value }) => value.cooked).join(' ') : stringOf(node)
    found ||= /\p{L}{2}/u.test(text?.replace(decoration, '') ?? '')
    return node.type === 'BinaryExpression' && node.operator === '+'
  })
  return found
}
