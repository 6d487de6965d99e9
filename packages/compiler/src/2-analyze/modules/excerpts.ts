// Which declarations of a long module have to do with loggers.
import type { File } from '../file.js'
import { type Call, isFunction, type Name, type Node, type Range } from '../syntax/nodes.js'
import { isTypeOnly, visit } from '../syntax/visit.js'
import { declaredBy } from '../terms/exports.js'
import type { Flow } from './flow.js'
import type { Link } from './links.js'

/** The words by which the rest of a module can get at a logger that its excerpt imports or makes. */
export function loggerWordsIn({ tree, terms }: File, giving: Link[], flow: Flow): string[] {
  // For a `require` or an `import()`.
  const words = giving.map(({ imported }) => imported.specifier)
  for (const node of tree.program.body) {
    if (isTypeOnly(node)) continue
    const declaration = 'declaration' in node ? node.declaration : node
    const specifiers = node.type === 'ImportDeclaration' ? node.specifiers.filter(each => !isTypeOnly(each)) : []
    const declared = declaration?.type.match(/^(?!Import|Export)\w+Declaration$/)
      ? declaredBy(declaration)
      : hoistedFrom(node)
    for (const name of [...specifiers.map(({ local }) => local), ...declared]) {
      if (!flow.mayLeadToLogger(terms.of(name))) continue
      const isNamespace = specifiers.some(({ type, local }) => local === name && type === 'ImportNamespaceSpecifier')
      words.push(...((isNamespace && 'source' in node && membersUsed(giving, node.source!.value)) || [name.name]))
    }
  }
  return words
}

/** The variables that a `var` inside a statement declares for the whole module. */
function hoistedFrom(statement: Node): Name[] {
  const names: Name[] = []
  visit(statement, node => {
    if (node.type === 'VariableDeclaration' && node.kind === 'var') names.push(...declaredBy(node))
    return !isFunction(node) && !node.type.endsWith('Expression')
  })
  return names
}

/** Whether this range may hold a wrapper, which any block near it may call; or a call that any block may make a log. */
export function needsBlocks(
  { tree, terms }: File,
  { start, end }: Range,
  flow: Flow,
  namesLevel: (call: Call) => boolean,
): boolean {
  let isFound = false
  visit(tree.program, node => {
    if (isFound || node.end <= start || node.start >= end) return false
    isFound =
      node.type === 'CallExpression' ? namesLevel(node) : isFunction(node) && flow.mayLeadToLogger(terms.of(node))
    return true
  })
  return isFound
}

/** Of a namespace that is only ever followed by a dot, the members that may be loggers. */
function membersUsed(giving: Link[], specifier: string): string[] | undefined {
  const members: string[] = []
  for (const { target, imported } of giving) {
    if (imported.specifier !== specifier) continue
    const names = target.givesAny ? undefined : imported.names?.()
    if (!names) return undefined
    members.push(...names.filter(name => target.names.has(name)))
  }
  return members
}
