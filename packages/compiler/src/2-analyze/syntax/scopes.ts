import { isHoistedFromBlock } from './block-functions.js'
import { callOf, closest, contains, isFunction, type Name, type Node, parentOf } from './nodes.js'
import { isDeclaredExported, isPlainRead, isVariable, isWritten, scopeDeclaredIn, varScopeOf } from './roles.js'
import type { Tree } from './tree.js'

export interface Binding {
  name: string
  /** Absent for a global. */
  scope: Node | undefined
  declarations: Name[]
  reads: Name[]
  writes: Name[]
}

/** Where a direct `eval` puts a `var`. In a parameter or a bare arrow body, that is the function itself. */
function evalScopeOf(call: Node): Node {
  const scope = varScopeOf(call)
  const owner = closest(call, isFunction)
  return owner && contains(scope, owner) ? owner : scope
}

const newBinding = (name: string, scope: Node | undefined): Binding => ({
  name,
  scope,
  declarations: [],
  reads: [],
  writes: [],
})

function declareIn(scope: Node, name: Name, byScope: Map<Node, Binding>): Binding {
  let binding = byScope.get(scope)
  if (!binding) byScope.set(scope, (binding = newBinding(name.name, scope)))
  binding.declarations.push(name)
  return binding
}

/** A `var` that repeats a parameter starts with the parameter's value. */
function takeOverParameter(binding: Binding, scope: Node, byScope: Map<Node, Binding>): void {
  const parameter = scope.type === 'BlockStatement' && isFunction(parentOf(scope)) && byScope.get(parentOf(scope))
  if (parameter) binding.declarations.push(...parameter.declarations)
}

/** Resolves identifiers to their bindings, one name at a time: most names in a file are never asked about. */
export class Scopes {
  readonly #tree: Tree
  readonly #bindingOf = new Map<Node, Binding>()
  readonly #globals = new Map<string, Binding>()
  readonly #uncertain = new Set<Node>()
  /** Scopes that a direct `eval` can add a variable to. */
  readonly #extensible = new Set<Node>()
  readonly #evals: Node[]
  /** Whether `with` or `eval` can change the meaning of any name. */
  readonly #isDynamic: boolean

  constructor(tree: Tree) {
    this.#tree = tree
    this.#evals = this.global('eval').reads.filter(read => callOf(read))
    if (!tree.isStrict) for (const call of this.#evals) this.#extensible.add(evalScopeOf(call))
    this.#isDynamic = tree.hasWith || this.#extensible.size > 0
  }

  /** Absent if the name is not a variable's. */
  bindingOf(name: Name): Binding | undefined {
    const known = this.#bindingOf.get(name)
    if (known || this.#globals.has(name.name)) return known
    this.#resolve(name.name)
    return this.#bindingOf.get(name)
  }

  global(name: string): Binding {
    return this.#globals.get(name) ?? this.#resolve(name)
  }

  isGlobal(node: Node, name: string): boolean {
    return node.type === 'Identifier' && node.name === name && this.bindingOf(node) === this.global(name)
  }

  /** Whether `with` or `eval` can make this name mean something else. */
  isUncertain(name: Name): boolean {
    return this.#uncertain.has(name)
  }

  /** Whether a direct `eval` can read and assign the variable. */
  isSeenByEval({ scope }: Binding): boolean {
    return scope !== undefined && this.#evals.some(call => scope.type === 'Program' || contains(scope, call))
  }

  #resolve(name: string): Binding {
    const global = newBinding(name, undefined)
    this.#globals.set(name, global)
    const nodes = this.#tree.names.get(name)
    if (!nodes) return global

    const byScope = new Map<Node, Binding>()
    const references: Name[] = []
    for (const node of nodes) {
      if (isPlainRead(node)) references.push(node)
      else if (isVariable(node)) {
        const scope = scopeDeclaredIn(node)
        if (scope) this.#declare(node, scope, byScope)
        else references.push(node)
      }
    }
    if (byScope.size > 1) byScope.forEach(takeOverParameter)
    // Most names mean the same all over the file: a global, an import or a function at the top.
    const top = byScope.get(this.#tree.program)
    const isUniform = byScope.size === (top ? 1 : 0) && !this.#isDynamic
    for (const node of references) {
      const binding = (isUniform ? top : this.#lookUp(node, byScope)) ?? global
      if (!isPlainRead(node) && isWritten(node)) binding.writes.push(node)
      else binding.reads.push(node)
      this.#bindingOf.set(node, binding)
    }
    return global
  }

  #declare(name: Name, scope: Node, byScope: Map<Node, Binding>): void {
    this.#bindingOf.set(name, declareIn(scope, name, byScope))
    if (this.#tree.isStrict && scope.type !== 'TSModuleBlock') return
    for (const other of this.#otherScopesOf(name, scope)) declareIn(other, name, byScope)
  }

  #otherScopesOf(name: Name, scope: Node): Node[] {
    if (isHoistedFromBlock(name, this.#tree)) return scope === varScopeOf(name) ? [] : [varScopeOf(name)]
    if (scope.type !== 'TSModuleBlock' || !isDeclaredExported(name)) return []
    // Namespaces of one name see each other's exports.
    const lastName = (id: Node): unknown => (id.type === 'TSQualifiedName' ? id.right.name : 'name' in id && id.name)
    const own = lastName((parentOf(scope) as { id: Node }).id)
    return this.#tree.namespaces.flatMap(({ id, body }) =>
      body && body !== scope && lastName(id) === own ? [body] : [],
    )
  }

  #lookUp(name: Name, byScope: Map<Node, Binding>): Binding | undefined {
    let inDecorator = false
    for (let child: Node = name, node = parentOf(name); node; child = node, node = parentOf(node)) {
      const { type } = node
      if (type === 'SwitchStatement' && node.discriminant === child) continue
      if (type === 'Decorator') inDecorator = true
      // A parameter's decorator is evaluated outside the method.
      if (inDecorator && isFunction(node) && node.body !== child) continue
      const binding = byScope.get(node)
      if (binding) return binding
      if (this.#isDynamic && (this.#extensible.has(node) || (type === 'WithStatement' && node.body === child)))
        this.#uncertain.add(name)
    }
    return undefined
  }
}
