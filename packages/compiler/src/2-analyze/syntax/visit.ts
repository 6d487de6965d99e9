import { childKeys, searchChildren } from './children.js'
import type { Node } from './nodes.js'

const maxDepth = 400

type Enter = (node: Node, parent: Node | undefined) => boolean | void
type Waiting = { node: Node; parent: Node | undefined }[]

/** TypeScript's nodes that exist at run time or hold something that does. */
const typeScriptValues = new Set<Node['type']>([
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
  'TSEnumDeclaration',
  'TSEnumBody',
  'TSEnumMember',
  'TSModuleDeclaration',
  'TSModuleBlock',
  'TSQualifiedName',
  'TSParameterProperty',
  'TSImportEqualsDeclaration',
  'TSExternalModuleReference',
  'TSExportAssignment',
])

export function isTypeOnly(node: Node): boolean {
  const { type } = node
  switch (type) {
    case 'ImportDeclaration':
    case 'ImportSpecifier':
    case 'TSImportEqualsDeclaration':
      return node.importKind === 'type'
    case 'ExportNamedDeclaration':
    case 'ExportAllDeclaration':
    case 'ExportSpecifier':
      return node.exportKind === 'type'
    case 'VariableDeclaration':
    case 'ClassDeclaration':
    case 'PropertyDefinition':
    case 'TSEnumDeclaration':
      return node.declare === true
    case 'TSModuleDeclaration':
      return node.declare || !node.body || node.body.body.every(isTypeOnly)
    default:
      return type[0] === 'T' && type[1] === 'S' && !typeScriptValues.has(type)
  }
}

/**
 * Visits the nodes that exist at run time, each before its children; `false` skips those. A very deep subtree is
 * put off until the rest is done, so that the stack cannot overflow.
 */
export function visit(root: Node, enter: Enter): void {
  const waiting: Waiting = []
  descend(root, undefined, 0, enter, waiting)
  for (const { node, parent } of waiting) descend(node, parent, 0, enter, waiting)
}

// This runs for every node of every file. Where the kind of node is known, V8 reads its members several times as fast.
function descend(node: Node, parent: Node | undefined, depth: number, enter: Enter, waiting: Waiting): void {
  if (depth++ > maxDepth) return void waiting.push({ node, parent })
  switch (node.type) {
    case 'Identifier':
      if (enter(node, parent) !== false && node.decorators) descendInto(node.decorators, node, depth, enter, waiting)
      return
    case 'Literal':
      return void enter(node, parent)
    case 'MemberExpression':
      if (enter(node, parent) === false) return
      descend(node.object, node, depth, enter, waiting)
      return descend(node.property, node, depth, enter, waiting)
    case 'CallExpression':
      if (enter(node, parent) === false) return
      descend(node.callee, node, depth, enter, waiting)
      return descendInto(node.arguments, node, depth, enter, waiting)
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
      if (enter(node, parent) === false) return
      descend(node.left, node, depth, enter, waiting)
      return descend(node.right, node, depth, enter, waiting)
    case 'ExpressionStatement':
      if (enter(node, parent) !== false) descend(node.expression, node, depth, enter, waiting)
      return
  }
  if (isTypeOnly(node) || enter(node, parent) === false) return
  const keys = childKeys.get(node.type)
  if (!keys) return descendInto(searchChildren(node), node, depth, enter, waiting)
  for (let index = 0; index < keys.length; index++) {
    const child = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[keys[index]!]
    if (Array.isArray(child)) descendInto(child, node, depth, enter, waiting)
    else if (child) descend(child, node, depth, enter, waiting)
  }
}

function descendInto(nodes: (Node | null)[], parent: Node, depth: number, enter: Enter, waiting: Waiting): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]
    if (node) descend(node, parent, depth, enter, waiting)
  }
}
