import { type Name, type Node, parentOf } from '../syntax/nodes.js'
import { declarerOf, isDeclaredExported } from '../syntax/roles.js'
import type { Binding } from '../syntax/scopes.js'
import { assignedTo, fill, newVariable, overwrittenThrough } from './assignments.js'
import type { Terms } from './builder.js'
import { constant, either, member, type Term, unknown, type VariableTerm } from './term.js'

const globalObjectNames = ['globalThis', 'window', 'self', 'global']

/** The globals that can be loggers. */
const followedGlobals = ['console']

const builtIns = new Set([
  ...globalObjectNames,
  ...followedGlobals,
  ...'undefined arguments eval require module exports Array Boolean Date Error JSON Math Number Object Promise String'.split(
    ' ',
  ),
])

/** The terms of one file's variables. */
export class Variables {
  readonly #terms: Terms
  readonly #variables = new Map<Binding, Term>()
  readonly #parameters = new Map<Node, Term>()
  #globalObject: VariableTerm | undefined

  constructor(terms: Terms) {
    this.#terms = terms
  }

  read(name: Name): Term {
    const binding = this.#terms.scopes.bindingOf(name)
    if (!binding) return unknown
    const term = binding.scope ? this.of(binding) : this.#global(binding.name)
    return this.#terms.scopes.isUncertain(name) ? either(unknown, term) : term
  }

  of(binding: Binding): Term {
    const known = this.#variables.get(binding)
    if (known) return known
    const variable = newVariable(binding.scope!.type === 'Program')
    this.#variables.set(binding, variable)

    const assigned = [...binding.declarations, ...binding.writes].map(name => assignedTo(name, this.#terms))
    if (this.#isOpenToOthers(binding)) assigned.push(unknown)
    variable.mayBeUnset = binding.declarations.some(name => isConditional(name, binding))
    fill(variable, assigned)
    if (variable.value === unknown) {
      this.#variables.set(binding, unknown)
      return unknown
    }
    variable.overwritten = overwrittenThrough(binding.reads, this.#terms)
    return variable
  }

  /** Stands for the argument that a parameter is given. */
  parameter(node: Node): Term {
    let term = this.#parameters.get(node)
    if (!term) this.#parameters.set(node, (term = { kind: 'parameter' }))
    return term
  }

  /** For a name that the file does not declare. */
  mayBeAutoImported(name: string): boolean {
    return this.#terms.followsAutoImports && !builtIns.has(name) && !this.#terms.scopes.global(name).writes.length
  }

  #autoImport(name: string): Term {
    const binding = this.#terms.scopes.global(name)
    const known = this.#variables.get(binding)
    if (known) return known
    const variable: VariableTerm = {
      ...newVariable(true),
      value: { kind: 'auto-import', name, importer: this.#terms.module },
    }
    this.#variables.set(binding, variable)
    variable.overwritten = overwrittenThrough(binding.reads, this.#terms)
    return variable
  }

  #isOpenToOthers(binding: Binding): boolean {
    const inTemplateScope = this.#terms.isComponent && binding.scope!.type === 'Program'
    // `Shop.logger = mine` assigns to the `export let logger` of `namespace Shop`.
    const isInNamespace = binding.scope!.type === 'TSModuleBlock' && binding.declarations.some(isExportedVariable)
    if (!inTemplateScope && !isInNamespace && !this.#terms.scopes.isSeenByEval(binding)) return false
    return binding.declarations.some(name => {
      const declarer = declarerOf(name)
      if (declarer.type !== 'VariableDeclarator') return !inTemplateScope && !declarer.type.startsWith('Import')
      return (parentOf(declarer) as { kind: string }).kind !== 'const'
    })
  }

  #global(name: string): Term {
    if (name === 'undefined') return constant(undefined)
    if (this.mayBeAutoImported(name)) return this.#autoImport(name)
    if (!globalObjectNames.includes(name) && !followedGlobals.includes(name))
      return this.#terms.outer?.(name) ?? unknown
    if (!this.#globalObject) {
      const { scopes } = this.#terms
      const through = (global: string): string[] => overwrittenThrough(scopes.global(global).reads, this.#terms)
      const overwritten = [
        ...globalObjectNames.flatMap(through),
        ...followedGlobals.flatMap(global => through(global).map(path => `${global}.${path}`)),
        ...followedGlobals.filter(global => scopes.global(global).writes.length),
      ]
      // `window[name] = …` is common, and hardly ever replaces the console.
      const named = overwritten.filter(path => !path.startsWith('*'))
      this.#globalObject = { ...newVariable(true), value: { kind: 'global-object' }, overwritten: named }
    }
    return globalObjectNames.includes(name) ? this.#globalObject : member(this.#globalObject, name)
  }
}

const isExportedVariable = (name: Name): boolean =>
  declarerOf(name).type === 'VariableDeclarator' && isDeclaredExported(name)

/** Whether a declaration can be passed over while its variable exists, as a `var` inside an `if` can. */
function isConditional(name: Name, { scope }: Binding): boolean {
  const declarer = declarerOf(name)
  if (declarer.type !== 'VariableDeclarator' && declarer.type !== 'FunctionDeclaration') return false
  // A `const` or `let` that a `switch` jumps over throws when it is read: it is never unset.
  const isLexical = declarer.type === 'VariableDeclarator' && (parentOf(declarer) as { kind: string }).kind !== 'var'
  if (declarer === scope || isLexical) return false
  const holder = parentOf(declarer.type === 'VariableDeclarator' ? parentOf(declarer) : declarer)
  return holder !== scope && !holder.type.startsWith('Export')
}
