import { type Class, closest, isClass, keyOf, memberOn, type Node, parentOf, unwrap, wrapped } from '../syntax/nodes.js'
import { constructorReturns, isStepOfConstructor } from '../syntax/constructors.js'
import { calleeText, rootOf } from '../syntax/paths.js'
import { isWritten } from '../syntax/roles.js'
import { assignedTo, fill, keysSetBy, newVariable, overwrittenThrough } from './assignments.js'
import type { Terms } from './builder.js'
import { type ClassTerm, constant, either, type Term, unknown } from './term.js'

/** The class that a `this` belongs to, and whether it is the class itself or an instance. */
export interface Owner {
  node: Class
  isStatic: boolean
}

/** Everything that one class does with one field. */
interface Field {
  assigned: (() => Term)[]
  reads: Node[]
  /** Assigned somewhere other than in its definition. */
  mayBeUnset: boolean
  /** This class always sets it, so what a base class has put there does not show. */
  isOwn?: boolean
  /** What its `@logshake` comment says. */
  declared?: Term | undefined
  /** For a method or getter of an instance: what reading it gives. */
  method?: () => Term
}

export function ownerOf(thisNode: Node): Owner | undefined {
  for (let child = thisNode, node = parentOf(child); node; child = node, node = parentOf(node)) {
    if (node.type === 'FunctionDeclaration') return undefined
    if (node.type === 'FunctionExpression' && parentOf(node).type !== 'MethodDefinition') return undefined
    if (node.type === 'StaticBlock') return { node: closest(node, isClass)!, isStatic: true }
    if ('static' in node && 'value' in node && node.value === child)
      return { node: closest(node, isClass)!, isStatic: node.static }
  }
  return undefined
}

/** Unlike an instance's methods, these are followed: `Logs.get(name)` is a common way to a logger. */
export const isStaticMethod = (node: Node): boolean =>
  node.type === 'MethodDefinition' && node.static && node.kind === 'method' && keyOf(node) !== undefined

/** The terms of one file's classes. */
export class Classes {
  readonly #terms: Terms
  readonly #writtenElsewhere = new Map<string, { byOutsider: boolean; subclasses: Class[] }>()
  #thisNodes: Map<Class, { node: Node; isStatic: boolean }[]> | undefined

  constructor(terms: Terms) {
    this.#terms = terms
  }

  thisAt(node: Node): Term {
    const owner = ownerOf(node)
    if (!owner) return unknown
    return owner.isStatic ? this.#terms.of(owner.node) : { kind: 'instance', of: this.#terms.of(owner.node) }
  }

  termOf(node: Class): ClassTerm {
    const holder = { module: this.#terms.module, className: node.id?.name ?? '' }
    const term: ClassTerm = {
      kind: 'class',
      holder,
      parent: undefined,
      fields: new Map(),
      statics: new Map(),
      methods: new Map(),
    }
    this.#terms.announce(node, term)
    term.parent = node.superClass ? this.#parentOf(node.superClass) : undefined
    for (const isStatic of [false, true]) {
      const fields = this.#fieldsOf(node, isStatic)
      const mayBeAny = fields.get('*')?.assigned.length
      for (const [name, { assigned, reads, mayBeUnset, isOwn, declared, method }] of fields) {
        if (!assigned.length) continue
        const isPrivate = name.startsWith('#')
        const variable = newVariable(false)
        variable.mayBeUnset = mayBeUnset || !isPrivate
        if (!isPrivate) variable.slots = [{ holder, key: name }]
        if (method && assigned.length === 1 && this.#terms.describesFunctions)
          term.methods.set(name, { ...variable, value: method() })
        fill(variable, declared ? [declared] : assigned.map(value => value()))
        if (variable.value !== unknown && !declared) {
          variable.overwritten = overwrittenThrough(reads, this.#terms)
          const mayBeOther = mayBeAny || (node.superClass && !isOwn) || (!isStatic && constructorReturns(node))
          if ((mayBeOther && !isPrivate) || this.#isWrittenElsewhere(name, node)) variable.uncertainty = 'reassigned'
        }
        term[isStatic ? 'statics' : 'fields'].set(name, variable)
      }
    }
    return term
  }

  /** A mixin's base is its argument, though the mixin can replace any field. */
  #parentOf(superClass: Node): Term {
    let base = unwrap(superClass)
    while (base.type === 'CallExpression' && base.arguments[0]) base = unwrap(base.arguments[0])
    const parent = this.#terms.of(superClass)
    return base === unwrap(superClass) ? parent : either(this.#terms.of(base), parent)
  }

  #fieldsOf(node: Class, isStatic: boolean): Map<string, Field> {
    const terms = this.#terms
    const fields = new Map<string, Field>()
    const field = (name = '*'): Field => {
      if (!fields.has(name)) fields.set(name, { assigned: [], reads: [], mayBeUnset: false })
      return fields.get(name)!
    }
    for (const element of node.body.body) {
      if (!('key' in element) || element.static !== isStatic || element.type.startsWith('TS')) continue
      const { value, decorators } = element
      const name = keyOf(element)
      // A computed name is nearly always a symbol.
      if (name === undefined || ('declare' in element && element.declare)) continue
      field(name).isOwn = true
      field(name).declared ??= terms.declarations.ofMember(element)
      if (value?.type === 'TSEmptyBodyFunctionExpression') continue
      const isOpaque = element.type === 'MethodDefinition' && !isStaticMethod(element)
      if (isOpaque && !isStatic && !decorators?.length && /^(?:method|get)$/.test(element.kind)) {
        const own = (): Term => terms.of(element.value)
        const got = (): Term => ({ kind: 'call', callee: own(), isNew: false, args: [], hasSpread: false })
        field(name).method = element.kind === 'get' ? got : own
      }
      if (isOpaque || decorators?.length) field(name).assigned.push(() => unknown)
      if (element.type !== 'MethodDefinition' || !isOpaque)
        field(name).assigned.push(() => (value ? terms.of(value) : constant(undefined)))
      else {
        for (const parameter of element.value.params) {
          const target = parameter.type === 'TSParameterProperty' ? parameter.parameter : undefined
          const id = target?.type === 'AssignmentPattern' ? target.left : target
          if (id?.type === 'Identifier')
            field(id.name).assigned.push(
              () => unknown,
              () => terms.of(id),
            )
        }
      }
    }
    for (const use of this.#thisNodesOf(node)) {
      if (use.isStatic !== isStatic) continue
      const access = memberOn(use.node)
      const parent = parentOf(wrapped(use.node))
      if (access && isWritten(access) && !bindsItself(access)) {
        const written = field(keyOf(access))
        const assignment = parentOf(wrapped(access))
        written.mayBeUnset = true
        written.isOwn ||= isStepOfConstructor(assignment)
        written.assigned.push(() => assignedTo(access, terms))
        // `??=` keeps what other code has put there.
        if (assignment.type === 'AssignmentExpression' && assignment.operator !== '=')
          written.assigned.push(() => unknown)
      } else if (access) field(keyOf(access)).reads.push(access)
      else if (
        parent.type === 'CallExpression' &&
        terms.isStaticCall(parent as Node, 'Object', 'assign', 'defineProperty', 'defineProperties')
      ) {
        if (parent.arguments[0] !== wrapped(use.node)) continue
        for (const key of keysSetBy(parent.arguments.slice(1))) field(key).assigned.push(() => unknown)
      } else if (parent.type === 'CallExpression' && isCompiledField(parent, terms)) {
        const [, name, value] = parent.arguments
        const defined = field((name as { value: string }).value)
        defined.isOwn = true
        defined.assigned.push(() => (value ? terms.of(value) : constant(undefined)))
      }
    }
    return fields
  }

  #thisNodesOf(node: Class): { node: Node; isStatic: boolean }[] {
    if (!this.#thisNodes) {
      this.#thisNodes = new Map()
      for (const thisNode of this.#terms.tree.thisNodes) {
        const owner = ownerOf(thisNode)
        if (!owner) continue
        if (!this.#thisNodes.has(owner.node)) this.#thisNodes.set(owner.node, [])
        this.#thisNodes.get(owner.node)!.push({ node: thisNode, isStatic: owner.isStatic })
      }
    }
    return this.#thisNodes.get(node) ?? []
  }

  /** Whether the file sets a field of this name through something other than `this`, or in a subclass. */
  #isWrittenElsewhere(name: string, node: Class): boolean {
    let writers = this.#writtenElsewhere.get(name)
    if (!writers) {
      this.#writtenElsewhere.set(name, (writers = { byOutsider: false, subclasses: [] }))
      for (const key of this.#terms.tree.names.get(name) ?? []) {
        const parent = parentOf(key)
        let writer: Class | undefined
        if (parent.type === 'MemberExpression' && parent.property === key && isWritten(parent)) {
          const object = unwrap(parent.object)
          const root = rootOf(object)
          if (object.type === 'ThisExpression') writer = ownerOf(object)?.node
          else writers.byOutsider ||= root.type !== 'Identifier' || !this.#terms.scopes.isGlobal(root, root.name)
        } else if (parentOf(parent)?.type === 'ClassBody' || parent.type === 'TSParameterProperty') {
          writer = closest(parent, isClass)
        }
        if (writer?.superClass && !name.startsWith('#')) writers.subclasses.push(writer)
      }
    }
    return writers.byOutsider || writers.subclasses.some(subclass => this.#extends(subclass, node))
  }

  #extends(subclass: Class, ancestor: Class): boolean {
    const seen = new Set<Node>()
    for (let node: Node | undefined = subclass; node && isClass(node) && !seen.has(node);) {
      seen.add(node)
      node = node.superClass ? this.#classNamed(unwrap(node.superClass)) : undefined
      if (node === ancestor) return true
    }
    return false
  }

  #classNamed(node: Node): Node | undefined {
    // A mixin's base is its argument.
    while (node.type === 'CallExpression' && node.arguments[0]) node = unwrap(node.arguments[0])
    const [declaration] = (node.type === 'Identifier' && this.#terms.scopes.bindingOf(node)?.declarations) || []
    const declarer = declaration ? parentOf(declaration) : node
    return declarer.type === 'VariableDeclarator' && declarer.init ? unwrap(declarer.init) : declarer
  }
}

/** `this.log = this.log.bind(this)` leaves the method what it was. */
function bindsItself(access: Node): boolean {
  const assignment = parentOf(wrapped(access))
  const value = assignment.type === 'AssignmentExpression' && unwrap(assignment.right)
  return (
    !!value &&
    value.type === 'CallExpression' &&
    value.arguments.length === 1 &&
    calleeText(value.callee) === `${calleeText(access)}.bind`
  )
}

/** A class field as Babel, esbuild and swc write it for older targets: `_defineProperty(this, 'log', value)`. */
function isCompiledField(call: Node & { type: 'CallExpression' }, terms: Terms): boolean {
  const [target, name] = call.arguments
  if (target?.type !== 'ThisExpression' || name?.type !== 'Literal' || typeof name.value !== 'string') return false
  const callee = unwrap(call.callee)
  const helper = rootOf(callee.type === 'SequenceExpression' ? callee.expressions.at(-1)! : callee)
  if (helper.type !== 'Identifier' || terms.scopes.isGlobal(helper, helper.name)) return false
  return /^_+(?:define_?property|publicField)[$\d]*$/i.test(helper.name)
}
