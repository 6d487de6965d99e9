import {
  callOf,
  isFunction,
  isWrapper,
  keyOf,
  memberOn,
  type Node,
  parentOf,
  unwrap,
  wrapped,
} from '../syntax/nodes.js'
import { importBefore } from '../syntax/promises.js'
import { isWritten } from '../syntax/roles.js'
import type { Terms } from './builder.js'
import { constant, either, member, type Term, unknown, type VariableTerm, withDefault } from './term.js'

/** What a variable, member or pattern gets where it is declared or assigned. */
export function assignedTo(target: Node, terms: Terms): Term {
  const parent = parentOf(target)
  if (isWrapper(parent)) return assignedTo(parent, terms)
  if (isFunction(parent)) {
    const imported = parent.params[0] === target && importBefore(parent)
    if (imported) return terms.moduleNamed(imported.source, 'import', true)
    return parent.id === target ? terms.of(parent) : terms.variables.parameter(target)
  }
  switch (parent.type) {
    case 'VariableDeclarator':
      if (parent.init) return terms.of(parent.init)
      return /^For(?:In|Of)/.test(parentOf(parentOf(parent)).type) ? unknown : constant(undefined)
    case 'AssignmentExpression':
      // What `??=` and `||=` keep is the value of another assignment.
      return ['=', '??=', '||='].includes(parent.operator) ? terms.of(parent.right) : unknown
    case 'AssignmentPattern':
      return withDefault(assignedTo(parent, terms), terms.of(parent.right))
    case 'Property': {
      const key = keyOf(parent)
      return key === undefined ? unknown : member(assignedTo(parentOf(parent), terms), key)
    }
    case 'ArrayPattern':
      return member(assignedTo(parent, terms), String((parent.elements as Node[]).indexOf(target)))
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration':
      return terms.of(parent)
    case 'TSQualifiedName':
      return parent.left === target ? assignedTo(parent, terms) : unknown
    case 'TSEnumMember':
      return member(terms.of(parentOf(parentOf(parent))), exportName(target))
    case 'TSImportEqualsDeclaration':
      return terms.of(parent.moduleReference)
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier': {
      const { source, phase } = parentOf(parent) as { source: Node; phase?: string | null }
      const namespace = phase === 'source' ? unknown : terms.moduleNamed(source, 'import', true)
      if (parent.type === 'ImportNamespaceSpecifier') return namespace
      return member(namespace, parent.type === 'ImportSpecifier' ? exportName(parent.imported) : 'default')
    }
    default:
      return unknown
  }
}

export const exportName = (node: Node): string =>
  ('name' in node ? node.name : (node as { value: string }).value) as string

export const newVariable = (isTopLevel: boolean): VariableTerm => ({
  kind: 'variable',
  value: unknown,
  mayBeUnset: false,
  isTopLevel,
  overwritten: [],
})

/** Gives a variable the values of its assignments. `null` and `undefined` only make it one that may be unset. */
export function fill(variable: VariableTerm, assigned: Term[]): void {
  const values = assigned.filter(term => term.kind !== 'constant' || term.value != null)
  variable.mayBeUnset ||= values.length < assigned.length
  variable.value = values.length === 1 ? values[0]! : either(...values)
}

const arrayMutator = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/

/** The members that the file assigns to through these reads of one value, or through variables that copy it. */
export function overwrittenThrough(reads: Node[], terms: Terms, seen: Set<Node> = new Set()): string[] {
  const paths = new Set<string>()
  for (let node of reads) {
    let prefix = ''
    for (let read = memberOn(node); read && prefix.length < 100; read = memberOn(node)) {
      const path = prefix + (keyOf(read) ?? '*')
      if (isWritten(read)) paths.add(path)
      else if (arrayMutator.test(keyOf(read) ?? '') && callOf(read)) paths.add(`${prefix}length`)
      prefix = `${path}.`
      node = read
    }
    const outer = wrapped(node)
    const parent = parentOf(outer)
    if (
      terms.isStaticCall(parent, 'Object', 'assign', 'defineProperty', 'defineProperties') ||
      terms.isStaticCall(parent, 'Reflect', 'set', 'defineProperty')
    ) {
      if (parent.arguments[0] === outer) for (const key of keysSetBy(parent.arguments.slice(1))) paths.add(prefix + key)
      continue
    }
    const copy = copyTarget(outer)
    if (copy?.type === 'Identifier' && !seen.has(copy) && seen.size < 50) {
      const copyReads = terms.scopes.bindingOf(copy)!.reads
      for (const path of overwrittenThrough(copyReads, terms, seen.add(copy))) paths.add(prefix + path)
    }
  }
  return [...paths]
}

function copyTarget(value: Node): Node | undefined {
  const parent = parentOf(value)
  if (parent.type === 'VariableDeclarator' && parent.init === value) return parent.id
  return parent.type === 'AssignmentExpression' && parent.right === value ? unwrap(parent.left) : undefined
}

/** The keys that `Object.assign` or a similar function sets, given the arguments after the target. */
export function keysSetBy(args: Node[]): string[] {
  const [first] = args
  if (first?.type === 'Literal' && typeof first.value === 'string') return [first.value]
  return args.flatMap(source =>
    source.type === 'ObjectExpression'
      ? source.properties.map(property => (property.type === 'Property' && keyOf(property)) || '*')
      : '*',
  )
}
