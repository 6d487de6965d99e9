// Tells the bundler what it may drop once the logs are gone, so that no logger and no runtime stays behind.
import type { Analysis } from '../2-analyze/analyze.js'
import type { File } from '../2-analyze/file.js'
import {
  type Call,
  calleeOf,
  callOf,
  isCall,
  isFunction,
  keyOf,
  parentOf,
  unwrap,
  wrapped,
} from '../2-analyze/syntax/nodes.js'
import { pathCode } from '../2-analyze/syntax/paths.js'
import { hasPureComment, isData, isPlain, makesTable } from '../2-analyze/syntax/plain.js'
import { visit } from '../2-analyze/syntax/visit.js'
import type { RewriteContext } from './placement.js'

export const pure = '/* @__PURE__ */ '

const holders = new Set(['ExportDefaultDeclaration', 'PropertyDefinition', 'Property', 'ArrayExpression'])

/** Whether the result is stored or passed on, so that a bundler can find it unused. */
function isHeld(call: Call, { pureCalls }: Analysis): boolean {
  const parent = parentOf(wrapped(call))
  const target =
    parent.type === 'VariableDeclarator' ? parent.id : parent.type === 'AssignmentExpression' && parent.left
  // The variables of generated code are always used.
  if (target) return !/^_(?:logger|current)\d*$/.test(pathCode(target) ?? '')
  if (parent.type === 'CallExpression') return pureCalls.has(parent) && !callOf(call)
  return holders.has(parent.type)
}

export function annotatePure({ code, editor }: RewriteContext, call: Call, analysis: Analysis): void {
  // The comment covers the callee too, and some bundlers apply it to the longest chain that starts there.
  if (!isHeld(call, analysis) || !isPureCallee(call, analysis)) return
  if (!hasPureComment(call, code)) editor.replace(call, [pure, call])
}

/** Not every bundler knows that it can drop `const names = Object.freeze({ … })` at the top of a module. */
export function annotateTables({ code, editor }: RewriteContext, { tree, scopes }: File): void {
  for (const { node, target, value } of tree.definitions) {
    if (node.type !== 'VariableDeclarator' || target.type !== 'Identifier' || isFunction(value)) continue
    const holder = parentOf(parentOf(node))
    if ((holder.type !== 'Program' && holder.type !== 'ExportNamedDeclaration') || !isData(value, scopes)) continue
    visit(value, part => {
      if (isCall(part) && makesTable(part, scopes) && !hasPureComment(part, code)) editor.replace(part, [pure, part])
      return !isFunction(part)
    })
  }
}

function isPureCallee(call: Call, { pureCalls, pureImports }: Analysis): boolean {
  for (let node = calleeOf(call); !pathCode(node) && !pureImports.has(node);) {
    if (node.type === 'MemberExpression' && keyOf(node) !== undefined) node = unwrap(node.object)
    else if (isCall(node) && pureCalls.has(node) && node.arguments.every(arg => isPlain(arg))) node = calleeOf(node)
    else return false
  }
  return true
}
