// The few functions of frameworks that a logger passes through unchanged.
import { type Call, calleeName, type Node, parentOf } from '../syntax/nodes.js'
import { pathCode } from '../syntax/paths.js'
import type { Terms } from './builder.js'
import type { Term } from './term.js'

const reactPackages = ['react', 'preact/hooks', 'preact/compat']
const takesDependencies = /^use(?:(?:Layout|Insertion)?Effect|Memo|Callback|ImperativeHandle)$/

/** Whether the callee is read from one of these packages. */
function isFrom(call: Call, packages: string[], terms: Terms): boolean {
  let term: Term = terms.of(call.callee)
  for (let step = 0; step < 6 && (term.kind === 'variable' || term.kind === 'member'); step++)
    term = term.kind === 'variable' ? term.value : term.object
  return term.kind === 'module' && packages.includes(term.specifier)
}

/** Vue's compiler wraps each import that a template uses. A logger is no ref, so it comes back as it is. */
export const isVueUnref = (call: Call, terms: Terms): boolean =>
  /unref_?$/.test(calleeName(call) ?? '') && isFrom(call, ['vue'], terms)

/** Vue turns a name that a component does not declare into `_ctx.log`, for which a tool may then add an import. */
export function undeclaredInTemplate(node: Node, { followsAutoImports }: Terms): string | undefined {
  if (!followsAutoImports || node.type !== 'MemberExpression' || node.computed) return undefined
  return node.object.type === 'Identifier' && node.object.name === '_ctx' ? pathCode(node) : undefined
}

export const isUseMemo = (call: Call, terms: Terms): boolean =>
  calleeName(call) === 'useMemo' && isFrom(call, reactPackages, terms)

/** React only compares what such a list holds. */
export function isDependencyList(array: Node, terms: Terms): boolean {
  const call = parentOf(array)
  if (call.type !== 'CallExpression' || call.arguments.at(-1) !== array) return false
  return takesDependencies.test(calleeName(call) ?? '') && isFrom(call, reactPackages, terms)
}
