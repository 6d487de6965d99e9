import {
  type Call,
  calleeName,
  calleeOf,
  closest,
  isClass,
  isFunction,
  keyOf,
  memberOn,
  type Node,
  parentOf,
  stringOf,
  unwrap,
  wrapped,
} from '../syntax/nodes.js'
import { isWritten } from '../syntax/roles.js'
import { assignedTo, fill, keysSetBy, newVariable, overwrittenThrough } from './assignments.js'
import type { Terms } from './builder.js'
import { soleResultOf } from './functions.js'
import { either, member, type Term, unknown } from './term.js'

interface Export {
  assigned: Term[]
  reads: Node[]
  isConditional: boolean
  /** Unlike a getter, it can be assigned again from outside. */
  isWritable?: boolean
}

/** Reads the exports of CommonJS, also in the forms that tsc, Babel, esbuild and swc write. */
export function collectCommonJsExports(terms: Terms): void {
  const { exports, scopes } = terms
  const found = new Map<string, Export>()
  const exported = (name = '*'): Export => {
    if (!found.has(name)) found.set(name, { assigned: [], reads: [], isConditional: false })
    return found.get(name)!
  }
  const readGetters = (getters: Node | undefined): void => {
    for (const getter of getters?.type === 'ObjectExpression' ? getters.properties : []) {
      if (getter.type === 'Property') exported(keyOf(getter)).assigned.push(resultOf(getter.value, terms))
    }
  }
  const readHelperCall = (call: Call, target: Node): void => {
    const [first, second, third] = call.arguments
    const helper = calleeName(call) ?? ''
    if (/^_+export_?star/i.test(helper) && second === target) exports.stars.push(terms.of(first!))
    else if (first !== target) return
    else if (/^_+reExport/.test(helper) && second) exports.stars.push(terms.of(second))
    else if (/^_+export\d*$/.test(helper)) readGetters(second)
    else if (terms.isStaticCall(call as Node, 'Object', 'defineProperty')) {
      const name = stringOf(second)
      const star = name === undefined && babelStarAround(call, terms)
      if (star) exports.stars.push(star)
      else if (name !== undefined) exported(name).assigned.push(describedBy(third, terms))
    } else if (terms.isStaticCall(call as Node, 'Object', 'assign', 'defineProperties')) {
      for (const key of keysSetBy(call.arguments.slice(1))) exported(key).assigned.push(unknown)
    }
  }

  const moduleExports = scopes.global('module').reads.flatMap(read => memberOn(read) ?? [])
  const uses: Node[] = [...scopes.global('exports').reads, ...moduleExports.filter(use => terms.isOwnExports(use))]
  // Outside functions and classes, `this` is `exports`.
  uses.push(...terms.tree.thisNodes.filter(node => !closest(node, bindsThis)))
  const wholes: Term[] = []
  let replacedAt = 0
  for (const use of uses) {
    const parent = parentOf(wrapped(use))
    if (!isWritten(use)) continue
    const value = parent.type === 'AssignmentExpression' ? unwrap(parent.right) : undefined
    const source = value?.type === 'CallExpression' && calleeName(value) === '__toCommonJS' && value.arguments[0]
    // esbuild leaves `0 && (module.exports = {…})` for Node's own lexer.
    const guard = parentOf(wrapped(parent))
    if (guard.type === 'LogicalExpression' && guard.left.type === 'Literal' && !guard.left.value) continue
    if (source && source.type === 'Identifier') {
      exports.isEsModule = true
      uses.push(...scopes.bindingOf(source)!.reads)
    } else {
      wholes.push(assignedTo(use, terms))
      replacedAt = use.start
    }
  }
  // Once `module.exports` is replaced, `exports` is another object, unless it is replaced too.
  const isStale = (use: Node): boolean =>
    wholes.length > 0 &&
    (use.start < replacedAt ||
      use.type === 'ThisExpression' ||
      (use.type === 'Identifier' && !scopes.global('exports').writes.length))

  for (const use of uses) {
    const access = memberOn(use)
    const parent = parentOf(wrapped(use))
    if (access && isWritten(access)) {
      const entry = exported(keyOf(access))
      entry.assigned.push(assignedTo(access, terms), ...(isStale(use) ? [unknown] : []))
      entry.isWritable = true
      entry.isConditional ||= !isTopLevel(access)
    } else if (access) exported(keyOf(access)).reads.push(access)
    else if (parent.type === 'CallExpression') readHelperCall(parent, wrapped(use))
  }

  exports.whole ??= wholes.length > 1 ? either(...wholes) : wholes[0]
  exports.isEsModule ||= !!found.get('__esModule')?.assigned.length
  const mayBeAny = !exports.stars.length && found.get('*')?.assigned.length
  for (const [name, { assigned, reads, isConditional, isWritable }] of found) {
    if (!assigned.length) continue
    const variable = newVariable(true)
    fill(variable, exports.whole && isConditional ? [...assigned, member(exports.whole, name)] : assigned)
    // tsc and Babel start with `exports.log = void 0`. That alone does not mean that it can be read while unset.
    variable.mayBeUnset = isConditional
    variable.overwritten = overwrittenThrough(reads, terms)
    if (isWritable) variable.slots = [{ holder: exports.holder, key: name }]
    variable.exporter = exports.holder
    if (mayBeAny) variable.uncertainty = 'reassigned'
    exports.names.set(name, variable)
  }
}

const bindsThis = (node: Node): boolean =>
  isClass(node) || (isFunction(node) && node.type !== 'ArrowFunctionExpression')

function isTopLevel(node: Node): boolean {
  const statement = closest(
    node,
    ancestor => !/^(?:Assignment|Parenthesized|Sequence)Expression|^VariableDeclarator/.test(ancestor.type),
  )!
  return (
    (statement.type === 'ExpressionStatement' || statement.type === 'VariableDeclaration') &&
    parentOf(statement).type === 'Program'
  )
}

function resultOf(getter: Node, terms: Terms): Term {
  const result = isFunction(getter) && soleResultOf(getter)
  return result ? terms.of(result) : unknown
}

function describedBy(descriptor: Node | undefined, terms: Terms): Term {
  for (const property of descriptor?.type === 'ObjectExpression' ? descriptor.properties : []) {
    if (property.type !== 'Property') break
    if (keyOf(property) === 'get') return resultOf(property.value, terms)
    if (keyOf(property) === 'value') return terms.of(property.value)
  }
  return unknown
}

/** Babel writes `export *` as `Object.keys(source).forEach(key => { … Object.defineProperty(exports, key, …) })`. */
function babelStarAround(call: Call, terms: Terms): Term | undefined {
  const callback = closest(call, isFunction)
  const forEach = callback && parentOf(callback)
  const method = forEach?.type === 'CallExpression' && calleeName(forEach) === 'forEach' && calleeOf(forEach)
  const keys = method && method.type === 'MemberExpression' && unwrap(method.object)
  return keys && terms.isStaticCall(keys, 'Object', 'keys') && keys.arguments[0]
    ? terms.of(keys.arguments[0])
    : undefined
}
