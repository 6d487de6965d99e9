import type { ImportDeclaration, Node } from 'oxc-parser'
import { exportedBy, keyOf, parseScript, withoutTypes } from './syntax.js'

const computed = Symbol('computed')

function valueOf(typed: Node | null): unknown {
  const node = typed && withoutTypes(typed)
  if (node?.type === 'Literal') return node.value
  if (node?.type === 'ArrayExpression') {
    const items = node.elements.map(valueOf)
    return items.includes(computed) ? computed : items
  }
  if (node?.type !== 'ObjectExpression') return computed
  const entries: [string, unknown][] = []
  for (const property of node.properties) {
    if (property.type !== 'Property') return computed
    const key = keyOf(property)
    const value = valueOf(property.value)
    if (key === undefined || key === '__proto__' || value === computed) return computed
    entries.push([key, value])
  }
  return Object.fromEntries(entries)
}

function isDefineConfig(callee: Node, imports: ImportDeclaration[]): boolean {
  return imports.some(
    ({ importKind, specifiers }) =>
      importKind !== 'type' &&
      specifiers.some(
        specifier =>
          specifier.type === 'ImportSpecifier' &&
          specifier.imported.type === 'Identifier' &&
          specifier.imported.name === 'defineConfig' &&
          callee.type === 'Identifier' &&
          callee.name === specifier.local.name,
      ),
  )
}

/**
 * Reads a config that is one literal, as most are, without running it. That spares the build the start-up of a
 * TypeScript compiler. Gives `undefined` for any other script.
 */
export async function readLiteral(text: string, file: string): Promise<unknown> {
  const statements: Node[] = (await parseScript(text, file))?.body ?? []
  const imports = statements.filter(
    (node): node is ImportDeclaration =>
      node.type === 'ImportDeclaration' && (node.source.value === 'logshake/config' || node.importKind === 'type'),
  )
  const [only, ...others] = statements.filter(node => !imports.includes(node as ImportDeclaration))
  const exported = only && others.length === 0 ? exportedBy(only) : undefined
  if (!exported) return undefined
  const node = withoutTypes(exported)
  const isWrapped =
    node.type === 'CallExpression' && node.arguments.length === 1 && isDefineConfig(node.callee, imports)
  const value = valueOf(isWrapped ? node.arguments[0]! : node)
  return value === computed ? undefined : value
}
