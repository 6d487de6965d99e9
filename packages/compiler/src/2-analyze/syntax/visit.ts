import { walk } from 'estree-walker'
import type { Node } from './nodes.js'

const maxDepth = 400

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
  switch (node.type) {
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
      return node.type.startsWith('TS') && !typeScriptValues.has(node.type)
  }
}

/**
 * Visits the nodes that exist at run time, each before its children; `false` skips those. A very deep subtree
 * waits for its turn, so that the stack cannot overflow.
 */
export function visit(root: Node, enter: (node: Node, parent: Node | undefined) => boolean | void): void {
  const queue: [Node, Node | undefined][] = [[root, undefined]]
  for (const [start, startParent] of queue) {
    let depth = 0
    walk(start as never, {
      enter(found, foundParent) {
        const node = found as Node
        const parent = (foundParent as Node | null) ?? startParent
        if (depth > maxDepth) queue.push([node, parent])
        if (depth > maxDepth || isTypeOnly(node) || enter(node, parent) === false) this.skip()
        else depth++
      },
      leave() {
        depth--
      },
    })
  }
}
