import { walk } from 'estree-walker'
import type { Node } from './nodes.js'

const maxDepth = 400

type Enter = (node: Node, parent: Node | undefined) => boolean | void
type EstreeNode = Parameters<typeof walk>[0]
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
 * Visits the nodes that exist at run time, each before its children; `false` skips those. A very deep subtree is
 * put off until the rest is done, so that the stack cannot overflow.
 */
export function visit(root: Node, enter: Enter): void {
  const waiting: Waiting = [[root, undefined]]
  for (const [start, parentOfStart] of waiting) {
    let depth = 0
    walk(start as EstreeNode, {
      enter(child, holder) {
        const node = child as Node
        const parent = (holder as Node | null) ?? parentOfStart
        if (depth > maxDepth) waiting.push([node, parent])
        if (depth > maxDepth || isTypeOnly(node) || enter(node, parent) === false) this.skip()
        else depth++
      },
      leave: () => void depth--,
    })
  }
}
