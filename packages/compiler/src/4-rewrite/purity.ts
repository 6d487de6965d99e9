// Tells the bundler what it may drop once the logs are gone, so that no logger and no runtime stays behind.
import type { Analysis } from '../2-analyze/analyze.js'
import type { Inert } from '../2-analyze/sites/definitions.js'
import { type Call, calleeOf, callOf, isCall, keyOf, parentOf, unwrap, wrapped } from '../2-analyze/syntax/nodes.js'
import { pathCode } from '../2-analyze/syntax/paths.js'
import { isPlain } from '../2-analyze/syntax/plain.js'
import type { Part } from './editor.js'
import { type Canvas, joined, quote } from './placement.js'

const pure = '/* @__PURE__ */ '

/** Whether the result is stored or passed on, so that a bundler can find it unused. */
function isHeld(call: Call, { pureCalls }: Analysis): boolean {
  const parent = parentOf(wrapped(call))
  const target =
    parent.type === 'VariableDeclarator' ? parent.id : parent.type === 'AssignmentExpression' && parent.left
  // The variables of generated code are always used.
  if (target) return !/^_(?:logger|current)\d*$/.test(pathCode(target) ?? '')
  if (parent.type === 'CallExpression') return pureCalls.has(parent) && !callOf(call)
  return (
    parent.type === 'ExportDefaultDeclaration' || parent.type === 'PropertyDefinition' || parent.type === 'Property'
  )
}

export function annotatePure({ code, editor }: Canvas, call: Call, analysis: Analysis): void {
  // The comment covers the callee too, and some bundlers apply it to the longest chain that starts there.
  if (!isHeld(call, analysis) || !isPureCallee(call, analysis)) return
  if (!/__PURE__\s*\*\/\s*$/.test(code.slice(Math.max(0, call.start - 20), call.start)))
    editor.replace(call, [pure, call])
}

function isPureCallee(call: Call, { pureCalls, pureImports }: Analysis): boolean {
  for (let node = calleeOf(call); !pathCode(node) && !pureImports.has(node);) {
    if (node.type === 'MemberExpression' && keyOf(node) !== undefined) node = unwrap(node.object)
    else if (isCall(node) && pureCalls.has(node) && node.arguments.every(isPlain)) node = calleeOf(node)
    else return false
  }
  return true
}

const pureRead = (parts: Part[]): Part[] => [`${pure}(() => `, ...parts, ')()']

/** Bundlers keep `const { debug } = log` and `L.net | L.db` in case a getter runs. As pure calls, they can go. */
export function annotateReads({ editor }: Canvas, { node, target, value }: Inert): void {
  const declaration = parentOf(node)
  const statement = parentOf(declaration).type === 'ExportNamedDeclaration' ? parentOf(declaration) : declaration
  if (declaration.type !== 'VariableDeclaration' || parentOf(statement).type !== 'Program') return
  if (target.type !== 'ObjectPattern') return editor.replace(value, pureRead([value]))

  let source = pathCode(value)
  if (!source && declaration.declarations.length > 1) return
  const reads = (from: string): Part[] =>
    joined(
      target.properties.flatMap(property =>
        property.type === 'Property' && property.value.type === 'Identifier'
          ? [[`${property.value.name} = `, ...pureRead([`${from}[${quote(keyOf(property)!)}]`])]]
          : [],
      ),
      ', ',
    )
  if (source) return editor.replace(node, reads(source))
  source = `${editor.name('source')}${node.start}`
  const keywords = `${statement === declaration ? '' : 'export '}${declaration.kind}`
  editor.replace(statement, [`const ${source} = `, value, `; ${keywords} `, ...reads(source), ';'])
}
