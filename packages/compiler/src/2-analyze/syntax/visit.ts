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

// This runs for every node of every file, mostly before V8 has optimized it. Until then `for…of` is slow.
function descend(node: Node, parent: Node | undefined, depth: number, enter: Enter, waiting: Waiting): void {
  if (depth > maxDepth) return void waiting.push({ node, parent })
  if (isTypeOnly(node) || enter(node, parent) === false) return
  const keys = childKeys.get(node.type)
  if (!keys) return descendInto(searchChildren(node), node, depth + 1, enter, waiting)
  for (let index = 0; index < keys.length; index++) {
    const child = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[keys[index]!]
    if (Array.isArray(child)) descendInto(child, node, depth + 1, enter, waiting)
    else if (child) descend(child, node, depth + 1, enter, waiting)
  }
}

function descendInto(nodes: (Node | null)[], parent: Node, depth: number, enter: Enter, waiting: Waiting): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]
    if (node) descend(node, parent, depth, enter, waiting)
  }
}
