import { closest, calleeName, isClass, keyOf, type Node, parentOf, stringOf, unwrap } from '../syntax/nodes.js'
import { isWritten } from '../syntax/roles.js'
import { visit } from '../syntax/visit.js'
import { assignedTo } from './assignments.js'
import type { Terms } from './builder.js'
import { ownerOf } from './classes.js'
import { type Term, unknown } from './term.js'

/** A place where a file sets a member, as in `config.logger = mine` or `class Mine extends Base { logger = mine }`. */
export interface Replacement {
  target: Term
  value: Term
  /** A class sets its own field, which only replaces that of a base class. */
  isOwnField: boolean
}

/** Whether a file can hold a replacement of this member. Far cheaper than a parse. */
export function mayReplace(code: string, key: string): boolean {
  if (!code.includes(key)) return false
  const name = key.replace(/\W/g, '\\$&')
  const member = `(?:\\.\\s*${name}(?![\\w$])|\\[\\s*['"\`]${name}['"\`]\\s*\\])`
  // As in `[a.log, b] = …` and `(a.log as Mine) = …`.
  const restOfTarget = '(?:[^.;(=]{0,200}[\\])}])?'
  const assigns = new RegExp(`${member}${restOfTarget}[!\\s]*(?:\\?\\?|\\|\\||&&)?=[^=>]`)
  if (assigns.test(code.replaceAll(`this.${key}`, ''))) return true
  const sets = new RegExp(
    `(?:this\\.|[^.\\w$])${name}[?!]?\\s*(?:[:;,()}<]|(?:\\?\\?|\\|\\|)?=[^=])|get ${name}\\b|['"]${name}['"]`,
  )
  return /\bextends\b|\b(?:Object\.assign|Reflect\.set|\w+\.defineProperty)\b/.test(code) && sets.test(code)
}

export function findReplacements(key: string, terms: Terms): Replacement[] {
  const found: Replacement[] = []
  const add = (object: Node, value: Term): void => {
    const isOwnField = unwrap(object).type === 'ThisExpression' && ownerOf(unwrap(object)) !== undefined
    // This is the member's definition, not a replacement.
    if (!terms.isOwnExports(object)) found.push({ target: terms.of(object), value, isOwnField })
  }
  const names: Node[] = [...(terms.tree.names.get(key) ?? [])]
  visit(terms.tree.program, node => void (node.type.endsWith('Literal') && stringOf(node) === key && names.push(node)))
  for (const name of names) {
    const parent = parentOf(name)
    const outer = parentOf(parent)
    if (parent.type === 'MemberExpression' && keyOf(parent) === key && isWritten(parent)) {
      add(parent.object, assignedTo(parent, terms))
    } else if (parent.type === 'Property' && parent.key === name) {
      const call = parentOf(outer)
      if (terms.isStaticCall(call, 'Object', 'assign') && call.arguments[0] !== outer)
        add(call.arguments[0]!, terms.of(parent.value))
    } else if ([parent, outer].some(node => node?.type === 'TSParameterProperty')) {
      found.push({ target: terms.of(closest(name, isClass)!), value: unknown, isOwnField: true })
    } else if (
      outer?.type === 'ClassBody' &&
      'key' in parent &&
      'value' in parent &&
      parent.key === name &&
      parent.value
    ) {
      // `Logs.get()` is the same whatever a subclass calls `get`.
      if (parent.type === 'MethodDefinition' && parent.static) continue
      const value = parent.type === 'MethodDefinition' ? unknown : terms.of(parent.value)
      found.push({ target: terms.of(parentOf(outer)), value, isOwnField: true })
    }
  }
  for (const call of terms.tree.calls) {
    const [object, name, value] = call.arguments
    if (stringOf(name) !== key) continue
    if (
      /define_?property|publicField/i.test(calleeName(call) ?? '') ||
      terms.isStaticCall(call as Node, 'Reflect', 'set')
    )
      add(object!, value ? terms.of(value) : unknown)
  }
  return found
}
