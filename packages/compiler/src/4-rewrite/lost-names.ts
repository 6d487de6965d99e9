import type { Name, Node } from '../2-analyze/syntax/nodes.js'
import { isVariable } from '../2-analyze/syntax/roles.js'
import { visit } from '../2-analyze/syntax/visit.js'
import type { Editor } from './editor.js'

/** Finds the variables and private names that edits have dropped from a piece of code. Each piece is walked once. */
export class LostNames {
  readonly #editor: Editor
  readonly #namesIn = new Map<Node, Name[]>()

  constructor(editor: Editor) {
    this.#editor = editor
  }

  in(root: Node): Name[] {
    let names = this.#namesIn.get(root)
    if (!names) this.#namesIn.set(root, (names = namesIn(root)))
    return names.filter(name => this.#editor.isDropped(name))
  }
}

function namesIn(root: Node): Name[] {
  const names: Name[] = []
  visit(root, node => {
    const { type } = node
    if (type === 'PrivateIdentifier' || ((type === 'Identifier' || type === 'JSXIdentifier') && isVariable(node)))
      names.push(node)
  })
  return names
}
