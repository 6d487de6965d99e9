import type { Node, Program } from 'oxc-parser'
import { fold, type KeyPath } from './keys.js'

/** Gives nothing for a syntax error, or where the native parser is missing: running the script then tells. */
export async function parseScript(text: string, file: string): Promise<Program | undefined> {
  try {
    const { parseSync } = await import('oxc-parser')
    const { program, errors } = parseSync(file, text, { preserveParens: false })
    return errors.length > 0 ? undefined : program
  } catch {
    return undefined
  }
}

export function withoutTypes(node: Node): Node {
  return node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression' ? withoutTypes(node.expression) : node
}

/** What `export default` or `module.exports =` is given, if the statement is one of them. */
export function exportedBy(statement: Node): Node | undefined {
  if (statement.type === 'ExportDefaultDeclaration') return statement.declaration
  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression') return undefined
  const { left, operator, right } = statement.expression
  if (operator !== '=' || left.type !== 'MemberExpression' || left.computed) return undefined
  const isModule = left.object.type === 'Identifier' && left.object.name === 'module'
  return isModule && left.property.name === 'exports' ? right : undefined
}

export function keyOf({ key, computed }: { key: Node; computed: boolean }): string | undefined {
  if (key.type === 'Literal') return String(key.value)
  return key.type === 'Identifier' && !computed ? key.name : undefined
}

/** Looks through `defineConfig(...)`, types and the file's own constants. */
function literalBehind(node: Node, program: Program): Node {
  const variables = program.body
    .map(statement => (statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement))
    .flatMap(statement => (statement?.type === 'VariableDeclaration' ? statement.declarations : []))
  const seen = new Set<Node>()
  let next: Node | null | undefined = node
  while (next && !seen.has(next)) {
    seen.add(next)
    const inner: Node = withoutTypes(next)
    if (inner.type === 'CallExpression') next = inner.arguments[0]
    else if (inner.type !== 'Identifier') return inner
    else next = variables.find(({ id }) => id.type === 'Identifier' && id.name === inner.name)?.init
  }
  return node
}

function entryOf(node: Node, key: string | number): Node | null | undefined {
  if (node.type === 'ArrayExpression') return node.elements[Number(key)]
  if (node.type !== 'ObjectExpression') return undefined
  return node.properties.findLast(entry => entry.type === 'Property' && fold(keyOf(entry) ?? '') === fold(key))
}

/** The offset of a key, or of as much of the way to it as the text spells out. */
export async function findScriptKey(text: string, file: string, path: KeyPath): Promise<number> {
  const program = await parseScript(text, file)
  let found = program?.body.map(exportedBy).find(Boolean)
  if (!program || !found) return 0
  for (const key of path) {
    const entry = entryOf(literalBehind(found.type === 'Property' ? found.value : found, program), key)
    if (!entry) break
    found = entry
  }
  return found.start
}
