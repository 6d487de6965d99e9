import type {
  ArrowFunctionExpression,
  CallExpression,
  Class,
  Function as FunctionNode,
  MemberExpression,
  NewExpression,
  Node,
  Statement,
  TaggedTemplateExpression,
} from 'oxc-parser'

export type { Class, MemberExpression as Member, Node, TaggedTemplateExpression as TaggedTemplate }
export type Call = CallExpression | NewExpression
export type AnyFunction = FunctionNode | ArrowFunctionExpression
export type Name = Extract<Node, { type: 'Identifier' | 'JSXIdentifier' | 'PrivateIdentifier' }>

export interface Range {
  start: number
  end: number
}

type Linked = { parent?: Node | null | undefined }

export const setParent = (node: Linked, parent: Node | undefined): void => void (node.parent = parent)

/** The program alone has no parent. */
export const parentOf = (node: Node): Node => (node as Linked).parent!

export function closest<Found extends Node>(node: Node, test: (node: Node) => node is Found): Found | undefined
export function closest(node: Node, test: (node: Node) => boolean): Node | undefined
export function closest(node: Node, test: (node: Node) => boolean): Node | undefined {
  let ancestor: Node | undefined = parentOf(node)
  while (ancestor && !test(ancestor)) ancestor = parentOf(ancestor)
  return ancestor
}

export const contains = (outer: Range, inner: Range): boolean => outer.start <= inner.start && inner.end <= outer.end

/** Syntax that leaves the value inside it as it is. */
export function isWrapper(node: Node): node is Node & { expression: Node } {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return true
    default:
      return false
  }
}

export function unwrap(node: Node): Node {
  while (isWrapper(node)) node = node.expression
  return node
}

/** The node with all the wrappers around it. */
export function wrapped(node: Node): Node {
  while (isWrapper(parentOf(node))) node = parentOf(node)
  return node
}

export const isFunction = (node: Node): node is AnyFunction =>
  node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration'

export const isClass = (node: Node): node is Class =>
  node.type === 'ClassDeclaration' || node.type === 'ClassExpression'

export const isCall = (node: Node): node is Call => node.type === 'CallExpression' || node.type === 'NewExpression'

export function stringOf(node: Node | undefined): string | undefined {
  node &&= unwrap(node)
  if (node?.type === 'TemplateLiteral' && !node.expressions.length) return node.quasis[0]!.value.cooked ?? undefined
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined
}

/** The name of a property or member, if the syntax spells it out. A private name keeps its `#`. */
export function keyOf(node: { computed: boolean } & ({ key: Node } | { property: Node })): string | undefined {
  const key = 'key' in node ? node.key : node.property
  if (key.type === 'PrivateIdentifier') return `#${key.name}`
  if (key.type === 'Identifier') return node.computed ? undefined : key.name
  return key.type === 'Literal' && typeof key.value === 'number' ? String(key.value) : stringOf(key)
}

/** The member expression that reads from this node. */
export function memberOn(node: Node): MemberExpression | undefined {
  const outer = wrapped(node)
  const parent = parentOf(outer)
  return parent.type === 'MemberExpression' && parent.object === outer ? parent : undefined
}

/** The call that this node is the callee of. */
export function callOf(node: Node): Call | undefined {
  const outer = wrapped(node)
  const parent = parentOf(outer)
  return isCall(parent) && parent.callee === outer ? parent : undefined
}

/** The last name of a callee: `b` for `b()`, `a.b()` and `(0, a.b)()`. */
export function calleeName(call: Call): string | undefined {
  const callee = calleeOf(call)
  if (callee.type === 'MemberExpression') return keyOf(callee)
  return callee.type === 'Identifier' ? callee.name : undefined
}

/** The callee without wrappers, and without the `(0, …)` that compilers put around it. */
export function calleeOf(call: Call): Node {
  const callee = unwrap(call.callee)
  if (callee.type !== 'SequenceExpression' || callee.expressions.length !== 2) return callee
  return callee.expressions[0]!.type === 'Literal' ? unwrap(callee.expressions[1]!) : callee
}

/** The arguments whose index is known: those before the first spread. */
export function leadingArguments(call: Call): { nodes: Node[]; hasSpread: boolean } {
  const spreadAt = call.arguments.findIndex(arg => arg.type === 'SpreadElement')
  return { nodes: spreadAt < 0 ? call.arguments : call.arguments.slice(0, spreadAt), hasSpread: spreadAt >= 0 }
}

/** The list that a statement stands in. The body of an `if`, a loop or a label stands in none. */
export function siblingsOf(statement: Node): Statement[] | undefined {
  const parent = parentOf(statement)
  if (parent.type === 'SwitchCase') return parent.consequent
  return 'body' in parent && Array.isArray(parent.body) ? (parent.body as Statement[]) : undefined
}
