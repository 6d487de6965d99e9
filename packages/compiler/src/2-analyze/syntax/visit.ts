import type { Node } from './nodes.js'

const maxDepth = 400

type Enter = (node: Node, parent: Node | undefined) => boolean | void
type Waiting = [node: Node, parent: Node | undefined][]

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
 * Visits the nodes that exist at run time, each before its children; `false` skips those. A very deep subtree
 * waits for its turn, so that the stack cannot overflow.
 */
export function visit(root: Node, enter: Enter): void {
  const waiting: Waiting = [[root, undefined]]
  for (const [node, parent] of waiting) descend(node, parent, 0, enter, waiting)
}

/** Every node of every file passes through here, and estree-walker takes about twice as long. */
function descend(node: Node, parent: Node | undefined, depth: number, enter: Enter, waiting: Waiting): void {
  if (depth > maxDepth) return void waiting.push([node, parent])
  if (isTypeOnly(node) || enter(node, parent) === false) return
  for (const key in node) {
    const child = node[key as keyof Node] as unknown as Node | (Node | null)[] | null
    if (typeof child !== 'object' || child === null) continue
    if (Array.isArray(child)) {
      for (const item of child) if (item) descend(item, node, depth + 1, enter, waiting)
    } else if (child.type) descend(child, node, depth + 1, enter, waiting)
  }
}
