import type { ImportExpression, Program, ThisExpression, TSModuleDeclaration } from 'oxc-parser'
import { type Call, calleeName, type Name, type Node, setParent, type TaggedTemplate } from './nodes.js'
import { visit } from './visit.js'

export interface Definition {
  node: Node
  target: Node
  value: Node
}

/** What one walk over a file collects. Everything else is worked out from this when it is asked for. */
export interface Tree {
  program: Program
  /** Every identifier by its name, those of properties too. A private name keeps its `#`. */
  names: Map<string, Name[]>
  /** The lists in `names` that are of private names. */
  privateNames: Name[][]
  /** Outer calls come before the calls inside them. */
  calls: Call[]
  /** The last names of their callees. */
  calleeNames: Set<string | undefined>
  tags: TaggedTemplate[]
  /** Variable declarators and class fields that have a value. */
  definitions: Definition[]
  dynamicImports: ImportExpression[]
  thisNodes: ThisExpression[]
  namespaces: TSModuleDeclaration[]
  /** Elements and fragments. */
  jsx: Node[]
  hasWith: boolean
  isModule: boolean
  isStrict: boolean
}

/** Links each node to its parent, and indexes the file. */
export function indexTree(program: Program): Tree {
  const isModule = program.body.some(({ type }) => type.startsWith('Import') || type.startsWith('Export'))
  const isStrict = isModule || program.body.some(node => 'directive' in node && node.directive === 'use strict')
  const tree: Tree = {
    program,
    names: new Map(),
    privateNames: [],
    calls: [],
    calleeNames: new Set(),
    tags: [],
    definitions: [],
    dynamicImports: [],
    thisNodes: [],
    namespaces: [],
    jsx: [],
    hasWith: false,
    isModule,
    isStrict,
  }
  const addName = (name: string, node: Name): void => {
    const nodes = tree.names.get(name)
    // acorn uses one node for both names of `import { a }`.
    if (!nodes) tree.names.set(name, [node])
    else if (nodes[nodes.length - 1] !== node) nodes.push(node)
  }
  const addPrivateName = (name: string, node: Name): void => {
    addName(name, node)
    if (tree.names.get(name)!.length === 1) tree.privateNames.push(tree.names.get(name)!)
  }

  visit(program, (node: Node, parent) => {
    setParent(node, parent)
    switch (node.type) {
      case 'Identifier':
      case 'JSXIdentifier':
        return addName(node.name, node)
      case 'PrivateIdentifier':
        return addPrivateName(`#${node.name}`, node)
      case 'CallExpression':
      case 'NewExpression':
        return void tree.calls.push(node)
      case 'TaggedTemplateExpression':
        return void tree.tags.push(node)
      case 'VariableDeclarator':
        return void (node.init && tree.definitions.push({ node, target: node.id, value: node.init }))
      case 'PropertyDefinition':
        return void (node.value && tree.definitions.push({ node, target: node.key, value: node.value }))
      case 'ImportExpression':
        return void tree.dynamicImports.push(node)
      case 'ThisExpression':
        return void tree.thisNodes.push(node)
      case 'TSModuleDeclaration':
        return void tree.namespaces.push(node as TSModuleDeclaration)
      case 'WithStatement':
        return void (tree.hasWith = true)
      case 'JSXElement':
      case 'JSXFragment':
        tree.jsx.push(node)
    }
  })
  tree.calleeNames = new Set(tree.calls.map(calleeName))
  return tree
}
