import { isClass, isFunction, type Name, type Node } from '../syntax/nodes.js'
import { isVariable, scopeDeclaredIn } from '../syntax/roles.js'
import { isTypeOnly, visit } from '../syntax/visit.js'
import { exportName } from './assignments.js'
import type { Terms } from './builder.js'
import { collectCommonJsExports } from './commonjs.js'
import { member } from './term.js'

/** Fills `terms.exports`. */
export function collectExports(terms: Terms): void {
  const { names, stars } = terms.exports
  for (const node of terms.tree.program.body) {
    if (isTypeOnly(node)) continue
    if (node.type === 'TSExportAssignment') {
      terms.exports.whole = terms.of(node.expression)
      terms.exports.isEsModule = false
    } else if (node.type === 'ExportAllDeclaration') {
      const namespace = terms.moduleNamed(node.source, 'import', true)
      if (node.exported) names.set(exportName(node.exported), namespace)
      else stars.push(namespace)
    } else if (node.type === 'ExportDefaultDeclaration' && !isTypeOnly(node.declaration)) {
      const { declaration } = node
      const isNamed = declaration.type.endsWith('Declaration') && 'id' in declaration
      names.set('default', terms.of((isNamed && declaration.id) || declaration))
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const name of node.declaration ? declaredBy(node.declaration) : []) names.set(name.name, terms.of(name))
      const source = node.source && terms.moduleNamed(node.source, 'import', true)
      for (const { local, exported } of node.specifiers.filter(specifier => !isTypeOnly(specifier))) {
        names.set(exportName(exported), source ? member(source, exportName(local)) : terms.of(local))
      }
    }
  }
  if (!terms.tree.isModule) collectCommonJsExports(terms)
}

/** The variables that a declaration or pattern declares. */
export function declaredBy(declaration: Node): Name[] {
  if (isTypeOnly(declaration)) return []
  if (declaration.type === 'VariableDeclaration') return declaration.declarations.flatMap(declaredBy)
  const target = 'id' in declaration ? declaration.id : declaration
  const names: Name[] = []
  if (target) {
    visit(target, node => {
      if (node.type === 'Identifier' && isVariable(node) && scopeDeclaredIn(node)) names.push(node)
      return !isFunction(node) && !isClass(node)
    })
  }
  return names
}
