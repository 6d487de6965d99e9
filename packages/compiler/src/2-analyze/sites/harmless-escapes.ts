// Places where a logger is out of sight, but where nobody will log through it.
import type { File } from '../file.js'
import { calleeOf, type Node, parentOf, wrapped } from '../syntax/nodes.js'
import { isReturned, isValueUsed } from '../syntax/value-use.js'
import type { Term } from '../terms/term.js'
import type { Evaluator } from '../values/evaluator.js'
import type { Api } from '../values/value.js'

export function isHarmlessEscape(node: Node, api: Api, file: File, evaluator: Evaluator): boolean {
  const parent = parentOf(wrapped(node))
  if (parent.type === 'TaggedTemplateExpression') return api.spec.site?.isTag === true
  if (parent.type !== 'CallExpression') return isResultOfChaining(node, file, evaluator)
  const callee = file.terms.of(parent.callee)
  const known = evaluator.evaluate(callee)
  // `console.log.bind(console)` hands the logger to its own method.
  if (known?.kind === 'api' && known.isIndirect) return parent.arguments[0] === wrapped(node)
  // `prefix.apply(log)` hands it to one of the library's plugins.
  const specifier = importBehind(callee)
  return specifier !== undefined && (api.library.companions ?? []).some(name => `${specifier}/`.startsWith(`${name}/`))
}

/** `text => logger.info(text)` returns winston's logger, but only because its methods can be chained. */
function isResultOfChaining(node: Node, { terms }: File, evaluator: Evaluator): boolean {
  if (node.type !== 'CallExpression') return false
  const callee = calleeOf(node)
  const method = evaluator.evaluate(terms.of(callee))
  if (method?.kind !== 'api') return false
  const receiver = callee.type === 'MemberExpression' ? evaluator.evaluate(terms.of(callee.object)) : undefined
  const isSetting = method.spec.hasEffect && receiver?.kind === 'api' && receiver.spec.isLogger
  const outer = parentOf(wrapped(node))
  const result = outer.type === 'AwaitExpression' ? outer : node
  return !!(method.spec.site || isSetting) && (isReturned(result) || !isValueUsed(result))
}

/** The specifier that `prefix.apply` comes from. A variable that holds itself has none. */
function importBehind(term: Term, seen = new Set<Term>()): string | undefined {
  if (term.kind === 'module') return term.specifier
  if (seen.has(term)) return undefined
  if (term.kind === 'member') return importBehind(term.object, seen.add(term))
  return term.kind === 'variable' ? importBehind(term.value, seen.add(term)) : undefined
}
