import type { TSModuleDeclaration } from 'oxc-parser'
import type { Parsed } from '../../1-parse/parse.js'
import type { ImportKind, Module } from '../../host.js'
import {
  type Call,
  calleeName,
  calleeOf,
  isFunction,
  keyOf,
  type Name,
  type Node,
  stringOf,
  unwrap,
  leadingArguments,
} from '../syntax/nodes.js'
import { pathCode } from '../syntax/paths.js'
import { isPlain } from '../syntax/plain.js'
import { declarerOf } from '../syntax/roles.js'
import type { Scopes } from '../syntax/scopes.js'
import type { Tree } from '../syntax/tree.js'
import { isFolded } from '../values/operations.js'
import { keysSetBy, newVariable } from './assignments.js'
import { Classes } from './classes.js'
import { isUseMemo, isVueUnref, undeclaredInTemplate } from './frameworks.js'
import { functionTerm } from './functions.js'
import { objectTerm, thisOfMethod } from './objects.js'
import { constant, either, type Exports, member, type OuterNames, type Term, unknown } from './term.js'
import { enumTerm, namespaceTerm } from './typescript.js'
import { Variables } from './variables.js'
import { Declarations } from './declared.js'

const maxDepth = 200

/** What tsc, Babel, esbuild, swc and Rollup put around a `require` that was an import. */
export const interopHelper: RegExp =
  /^_*(?:import(?:Default|Star)|toESM|interop_?(?:require_?)?(?:default|wildcard|namespace)\w*)[$\d]*$/i

interface TermsSource extends Pick<Parsed, 'comments' | 'isComponent'> {
  code: string
  /** Sums up the bodies of functions, which the search for wrappers needs. That takes time. */
  describesFunctions: boolean
  followsAutoImports?: boolean | undefined
  outer?: OuterNames | undefined
}

/** Turns the expressions of one file into terms. */
export class Terms {
  readonly code: string
  readonly isComponent: boolean
  readonly describesFunctions: boolean
  readonly followsAutoImports: boolean
  readonly outer: OuterNames | undefined
  readonly declarations: Declarations
  readonly exports: Exports
  readonly variables: Variables
  readonly classes: Classes
  readonly #terms = new Map<Node, Term>()
  #depth = 0

  constructor(
    readonly module: Module,
    readonly tree: Tree,
    readonly scopes: Scopes,
    source: TermsSource,
  ) {
    this.code = source.code
    this.isComponent = source.isComponent
    this.describesFunctions = source.describesFunctions
    this.followsAutoImports = source.followsAutoImports === true && !module.isDependency
    this.outer = source.outer
    this.declarations = new Declarations(source.code, source.comments)
    this.exports = { holder: { module }, names: new Map(), stars: [], whole: undefined, isEsModule: tree.isModule }
    this.variables = new Variables(this)
    this.classes = new Classes(this)
  }

  of(expression: Node): Term {
    const node = unwrap(expression)
    let term = this.#terms.get(node)
    if (!term) {
      if (this.#depth > maxDepth) return unknown
      this.#depth++
      term = this.declarations.ofValue(node) ?? this.#build(node)
      this.#depth--
      this.#terms.set(node, term)
    }
    return term
  }

  /** Registers a term before it is complete, so that `const a = { self: () => a }` does not recurse forever. */
  announce(node: Node, term: Term): void {
    this.#terms.set(node, term)
  }

  moduleNamed(source: Node | undefined, via: ImportKind, asNamespace: boolean): Term {
    const specifier = stringOf(source)
    return specifier === undefined ? unknown : { kind: 'module', importer: this.module, specifier, via, asNamespace }
  }

  /** Whether the node is `exports` or `module.exports` in CommonJS. */
  isOwnExports(node: Node): boolean {
    node = unwrap(node)
    if (this.tree.isModule) return false
    if (node.type !== 'MemberExpression') return this.scopes.isGlobal(node, 'exports')
    return keyOf(node) === 'exports' && this.scopes.isGlobal(unwrap(node.object), 'module')
  }

  /** Whether the call is one of this static method, such as `Object.freeze`. */
  isStaticCall(call: Node, object: string, ...methods: string[]): call is Call {
    if (call.type !== 'CallExpression') return false
    const callee = calleeOf(call)
    if (callee.type !== 'MemberExpression' || !methods.includes(keyOf(callee)!)) return false
    return this.scopes.isGlobal(unwrap(callee.object), object)
  }

  #build(node: Node): Term {
    if (this.isOwnExports(node)) return { kind: 'own-exports', exports: this.exports }
    if (isFunction(node)) return functionTerm(node, this)
    switch (node.type) {
      case 'Identifier':
        return this.variables.read(node)
      case 'Literal':
        return 'regex' in node ? unknown : constant(node.value)
      case 'TemplateLiteral': {
        const operands = node.quasis.flatMap((quasi, index) => {
          const inserted = node.expressions[index]
          return [constant(quasi.value.cooked), ...(inserted ? [this.of(inserted)] : [])]
        })
        return operands.length === 1 ? operands[0]! : { kind: 'operation', operator: '+', operands }
      }
      case 'MemberExpression': {
        const name = undeclaredInTemplate(node, this)
        if (name) return { kind: 'auto-import', name, importer: this.module }
        const key = keyOf(node)
        // An array's method or length, so its items need no terms.
        if (node.object.type === 'ArrayExpression' && key !== undefined && !/^\d+$/.test(key)) return unknown
        const object = this.of(node.object)
        if (key !== undefined || object === unknown) return member(object, key!)
        // A key that has an effect could not be dropped with its call.
        return { kind: 'member', object, key: isPlain(node.property) ? this.of(node.property) : unknown }
      }
      case 'CallExpression':
      case 'NewExpression':
        return this.#call(node)
      case 'AwaitExpression': {
        const awaited = unwrap(node.argument)
        return awaited.type === 'ImportExpression' ? this.moduleNamed(awaited.source, 'import', true) : unknown
      }
      case 'BinaryExpression':
        return this.#operation(node.operator, node.left, node.right)
      case 'UnaryExpression':
        if (node.operator === 'void') return constant(undefined)
        return this.#operation(node.operator, node.argument)
      case 'LogicalExpression':
        return either(node.operator === '&&' ? unknown : this.of(node.left), this.of(node.right))
      case 'ConditionalExpression':
        return either(this.of(node.consequent), this.of(node.alternate))
      case 'SequenceExpression':
        return this.of(node.expressions.at(-1)!)
      case 'AssignmentExpression':
        return node.operator === '=' ? this.of(node.right) : either(this.of(node.left), this.of(node.right))
      case 'ObjectExpression':
      case 'ArrayExpression':
        return objectTerm(node, this)
      case 'ClassDeclaration':
      case 'ClassExpression':
        return this.classes.termOf(node)
      case 'ThisExpression':
        return thisOfMethod(node, this) ?? this.classes.thisAt(node)
      case 'TSEnumDeclaration':
        return enumTerm(node, this)
      case 'TSModuleDeclaration':
        return namespaceTerm(node as TSModuleDeclaration, this)
      case 'TSQualifiedName':
        return member(this.of(node.left), node.right.name)
      case 'TSExternalModuleReference':
        return this.moduleNamed(node.expression, 'require', false)
      default:
        return unknown
    }
  }

  /** Most operations can give neither a mask nor a name. Their operands are not followed, so no import is read for them. */
  #operation(operator: string, ...operands: Node[]): Term {
    if (!isFolded(operator) || this.of(operands[0]!) === unknown) return unknown
    return { kind: 'operation', operator, operands: operands.map(operand => this.of(operand)) }
  }

  #call(call: Call): Term {
    const [first] = call.arguments
    if (first && call.type === 'CallExpression') {
      if (this.#isRequire(calleeOf(call))) return this.moduleNamed(first, 'require', false)
      if (this.isStaticCall(call as Node, 'Object', 'freeze') || isVueUnref(call, this)) return this.of(first)
      if (isUseMemo(call, this))
        return { kind: 'call', callee: this.of(first), isNew: false, args: [], hasSpread: false }
      if (this.isStaticCall(call as Node, 'Object', 'assign') && this.of(first) !== unknown)
        return { ...newVariable(false), value: this.of(first), overwritten: keysSetBy(call.arguments.slice(1)) }
      const required = isInteropCall(call) && this.of(first)
      if (required && required.kind === 'module') return { ...required, asNamespace: true }
      if (required && required.kind === 'variable' && required.value.kind === 'module') {
        return { ...required.value, asNamespace: true }
      }
    }
    const callee = this.of(call.callee)
    if (callee === unknown) return unknown
    const { nodes, hasSpread } = leadingArguments(call)
    const args = nodes.map(arg => this.of(arg))
    return { kind: 'call', callee, isNew: call.type === 'NewExpression', args, hasSpread }
  }

  #isRequire(callee: Node): boolean {
    if (callee.type !== 'Identifier' || callee.name !== 'require') return false
    const declarer = this.#declarerOf(callee)
    const init = declarer?.type === 'VariableDeclarator' && declarer.init ? unwrap(declarer.init) : undefined
    return !declarer || (init?.type === 'CallExpression' && calleeName(init) === 'createRequire')
  }

  #declarerOf(name: Name): Node | undefined {
    const [declaration] = this.scopes.bindingOf(name)?.declarations ?? []
    return declaration && declarerOf(declaration)
  }
}

export function isInteropCall(call: Call): boolean {
  const callee = calleeOf(call)
  // swc calls its helpers as `_interop_require_default._(…)`.
  const helper =
    callee.type === 'MemberExpression' && keyOf(callee) === '_' ? pathCode(callee.object) : calleeName(call)
  return interopHelper.test(helper ?? '')
}
