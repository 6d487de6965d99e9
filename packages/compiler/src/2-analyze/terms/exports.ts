import { calleeName, isClass, isFunction, type Name, type Node, parentOf, stringOf } from '../syntax/nodes.js'
import { declarerOf, isVariable, scopeDeclaredIn } from '../syntax/roles.js'
import type { Tree } from '../syntax/tree.js'
import { isTypeOnly, visit } from '../syntax/visit.js'
import { exportName } from './assignments.js'
import type { Terms } from './builder.js'
import { collectCommonJsExports } from './commonjs.js'
import { member, type Term } from './term.js'

/** Fills `terms.exports`. */
export function collectExports(terms: Terms): void {
  const { names, stars, holder } = terms.exports
  holder.loads = specifiersIn(terms.tree)
  const exported = (name: Node): Term => {
    const term = terms.of(name)
    const declarations = name.type === 'Identifier' ? terms.scopes.bindingOf(name)?.declarations : undefined
    if (term.kind === 'variable' && declarations?.some(isVar)) term.exporter = holder
    return term
  }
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
      for (const name of node.declaration ? declaredBy(node.declaration) : []) names.set(name.name, exported(name))
      const source = node.source && terms.moduleNamed(node.source, 'import', true)
      for (const { local, exported: as } of node.specifiers.filter(specifier => !isTypeOnly(specifier))) {
        names.set(exportName(as), source ? member(source, exportName(local)) : exported(local))
      }
    }
  }
  if (!terms.tree.isModule) collectCommonJsExports(terms)
}

const isVar = (name: Name): boolean => (parentOf(declarerOf(name)) as { kind?: string } | undefined)?.kind === 'var'

function specifiersIn({ program, calls, calleeNames }: Tree): string[] {
  const imported = program.body.flatMap(node =>
    'source' in node && node.source && !isTypeOnly(node) ? node.source.value : [],
  )
  if (!calleeNames.has('require')) return imported
  const required = calls.flatMap(call => (calleeName(call) === 'require' ? (stringOf(call.arguments[0]) ?? '') : []))
  return [...imported, ...required]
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
