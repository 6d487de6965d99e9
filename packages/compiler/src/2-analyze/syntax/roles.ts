import { closest, isFunction, isWrapper, type Name, type Node, parentOf } from './nodes.js'

/** The whole pattern that a node is a target in, or else the node with its wrappers. */
export function patternAround(node: Node): Node {
  for (let parent = parentOf(node); holdsTarget(parent, node); parent = parentOf(node)) node = parent
  return node
}

function holdsTarget(parent: Node, node: Node): boolean {
  switch (parent.type) {
    case 'ArrayPattern':
    case 'ObjectPattern':
    case 'RestElement':
    case 'TSParameterProperty':
      return true
    case 'AssignmentPattern':
      return parent.left === node
    case 'Property':
      return parent.value === node && parentOf(parent).type === 'ObjectPattern'
    default:
      return isWrapper(parent)
  }
}

/** Whether a variable or member is assigned, stepped or deleted here. */
export function isWritten(node: Node): boolean {
  const target = patternAround(node)
  const parent = parentOf(target)
  switch (parent.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === target
    case 'UnaryExpression':
      return parent.operator === 'delete'
    default:
      return parent.type === 'UpdateExpression'
  }
}

/** A quick test for the commonest places where a variable is read. It says no to all others. */
export function isPlainRead(name: Name): boolean {
  const parent = parentOf(name)
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === name
    case 'CallExpression':
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'TemplateLiteral':
    case 'ReturnStatement':
      return true
    default:
      return false
  }
}

/** False for the names of properties, labels and the like. */
export function isVariable(name: Name): boolean {
  const parent = parentOf(name)
  if (name.type === 'JSXIdentifier') {
    if (parent.type === 'JSXMemberExpression') return parent.object === name
    return parent.type === 'JSXOpeningElement' && !/^[a-z]/.test(name.name)
  }
  switch (parent.type) {
    case 'MemberExpression':
      return parent.computed || parent.object === name
    case 'Property':
    case 'PropertyDefinition':
    case 'AccessorProperty':
    case 'MethodDefinition':
      return parent.computed || parent.value === name
    case 'ImportSpecifier':
      return parent.local === name
    case 'ExportSpecifier':
      return parent.local === name && !(parentOf(parent) as { source?: Node | null }).source
    case 'TSQualifiedName':
      return parent.left === name || namespaceNamed(name) !== undefined
    case 'LabeledStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'MetaProperty':
    case 'ImportAttribute':
    case 'ExportAllDeclaration':
      return false
    default:
      return name.type === 'Identifier'
  }
}

function namespaceNamed(name: Node): Node | undefined {
  const owner = closest(name, node => node.type !== 'TSQualifiedName')
  return owner?.type === 'TSModuleDeclaration' ? owner : undefined
}

/** The body of the function, or the like, that a `var` here belongs to. */
export const varScopeOf = (node: Node): Node =>
  closest(node, ancestor =>
    ancestor.type === 'BlockStatement'
      ? isFunction(parentOf(ancestor))
      : ancestor.type === 'Program' || ancestor.type === 'StaticBlock' || ancestor.type === 'TSModuleBlock',
  )!

const blockScopes = new Set<Node['type']>([
  'Program',
  'BlockStatement',
  'StaticBlock',
  'TSModuleBlock',
  'SwitchStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
])

const blockScopeOf = (node: Node): Node => closest(node, ancestor => blockScopes.has(ancestor.type))!

/** If a variable is declared here, the node that is its scope. */
export function scopeDeclaredIn(name: Name): Node | undefined {
  const target = patternAround(name)
  const parent = parentOf(target)
  switch (parent.type) {
    case 'VariableDeclarator':
      if (parent.id !== target) return undefined
      return (parentOf(parent) as { kind: string }).kind === 'var' ? varScopeOf(parent) : blockScopeOf(parent)
    case 'FunctionDeclaration':
      return parent.id === target ? blockScopeOf(parent) : parent
    case 'FunctionExpression':
    case 'CatchClause':
      return parent
    case 'ArrowFunctionExpression':
      return parent.body === target ? undefined : parent
    case 'ClassExpression':
      return parent.id === target ? parent : undefined
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration':
    case 'TSImportEqualsDeclaration':
      return parent.id === target ? blockScopeOf(parent) : undefined
    case 'TSEnumMember':
      return parent.id === target ? parentOf(parent) : undefined
    case 'TSQualifiedName': {
      const namespace = namespaceNamed(name)
      return namespace && parent.left === name ? blockScopeOf(namespace) : namespace
    }
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return blockScopeOf(parent)
    default:
      return undefined
  }
}

/** The declarator, function, class, specifier or the like that declares this name. */
export const declarerOf = (name: Name): Node => parentOf(patternAround(name))

/** Whether `export` stands in front of this name's declaration. */
export function isDeclaredExported(name: Name): boolean {
  const declarer = declarerOf(name)
  if (isFunction(declarer) && declarer.id !== name) return false
  return parentOf(declarer.type === 'VariableDeclarator' ? parentOf(declarer) : declarer).type.startsWith('Export')
}
