import type { File } from '../2-analyze/file.js'
import type { Node } from '../2-analyze/syntax/nodes.js'
import { isTypeOnly } from '../2-analyze/syntax/visit.js'
import type { Editor } from './editor.js'

/** TypeScript makes no object for a namespace that holds only types, so one that held only logs needs a statement. */
export function keepNamespacesFilled(editor: Editor, { tree }: File): void {
  for (const { body } of tree.namespaces) {
    const code = body?.body.filter(statement => !mayLeaveNoCode(statement)) ?? []
    if (code.length && code.every(statement => editor.isDropped(statement))) editor.insert(body!.start + 1, 'void 0;')
  }
}

function mayLeaveNoCode(statement: Node): boolean {
  const node = (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement
  return (
    isTypeOnly(node) ||
    /^(?:TSModuleDeclaration|TSImportEqualsDeclaration|EmptyStatement)$/.test(node.type) ||
    (node.type === 'TSEnumDeclaration' && node.const)
  )
}
