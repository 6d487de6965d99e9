import type { ApiSpec, Topic } from '../../libraries/library.js'
import type { File } from '../file.js'
import type { Candidates, ExportTest } from '../modules/flow.js'
import { callOf, keyOf, memberOn, type Node } from '../syntax/nodes.js'
import { isVariable, isWritten, scopeDeclaredIn } from '../syntax/roles.js'
import type { Evaluator } from '../values/evaluator.js'
import { entriesOf, memberOf } from '../values/members.js'
import type { Api, Value } from '../values/value.js'
import { endOfChain, isFollowed } from './followed.js'
import { isHarmlessEscape } from './harmless-escapes.js'
import { isSvelteDependency } from './svelte.js'

/** A logger, or something that holds or makes one, in a place from which its calls cannot be found. */
export interface Escape {
  node: Node
  api: Api
  /** What the calls that can be made through it are about. */
  topics: Topic[]
}

const maxNesting = 2

export function findEscapes(file: File, evaluator: Evaluator, mayBeLogger: Candidates, mayGive: ExportTest): Escape[] {
  const { tree, terms } = file
  const anyArguments = evaluator.argumentsOf({ args: [], hasSpread: true })
  const topicsOf = (api: Api, spec: ApiSpec, depth = 0): Topic[] => {
    if (depth > maxNesting) return []
    const own = spec.site && !spec.site.isTest ? [spec.site.topic(anyArguments, api.logger)] : []
    // That a log method returns its logger opens no way to the other methods in `work().catch(logger.error)`.
    const made = spec.site ? undefined : spec.call?.(anyArguments, api.logger)
    const inner = [...Object.values(spec.members ?? {}), ...(made && 'spec' in made ? [made.spec] : [])]
    return [...own, ...inner.flatMap(next => topicsOf(api, next, depth + 1))]
  }
  const loggerIn = (value: Value | undefined, depth = 0): Api | undefined => {
    // Who is handed all of `util` gets no logger with it.
    if (value?.kind === 'api' && value.isModule && value.library.loggingWord) return undefined
    if (value?.kind === 'api') return topicsOf(value, value.spec).length ? value : undefined
    if (!value || depth > maxNesting) return undefined
    for (const part of partsOf(value, evaluator, mayGive)) {
      const found = loggerIn(part, depth + 1)
      if (found) return found
    }
    return undefined
  }

  const loggers = new Map<Value | undefined, Api | undefined>()
  const loggerAt = (node: Node): Api | undefined => {
    if (!mayBeLogger(node)) return undefined
    const term = node.type === 'ImportExpression' ? terms.moduleNamed(node.source, 'import', true) : terms.of(node)
    const value = evaluator.evaluate(term)
    if (!loggers.has(value)) loggers.set(value, loggerIn(value))
    return loggers.get(value)
  }

  const reads = [...tree.names.values()]
    .flat()
    .filter(name => isVariable(name) && !scopeDeclaredIn(name) && !isWritten(name))
  const starts: Node[] = [...reads, ...tree.thisNodes, ...tree.dynamicImports]
  const escapes = new Map<Node, Escape>()
  const note = (node: Node): void => {
    const api = loggerAt(node)
    if (!api || isHarmlessEscape(node, api, file, evaluator) || isSvelteDependency(node, file.scopes)) return
    escapes.set(node, { node, api, topics: topicsOf(api, api.spec) })
  }
  for (const start of starts) {
    const node = endOfChain(start)
    if (!isWritten(node) && !isFollowed(node, file)) note(node)
    for (const [holder, step] of blindSteps(start))
      if (loggerAt(holder) && !evaluator.evaluate(terms.of(step))) note(holder)
  }
  return [...escapes.values()].sort((first, second) => first.node.start - second.node.start)
}

/** The steps of a chain after which a logger may no longer be recognized: `holder[key]`, `holder.bind` and `new holder`. */
function* blindSteps(node: Node): Generator<[holder: Node, step: Node]> {
  for (let step = memberOn(node) ?? callOf(node); step; node = step, step = memberOn(node) ?? callOf(node)) {
    const isBlind =
      step.type === 'MemberExpression'
        ? /^(?:call|apply|bind)$/.test(keyOf(step) ?? 'call') && !isWritten(step)
        : step.type === 'NewExpression'
    if (isBlind && node.type !== 'ImportExpression') yield [node, step]
  }
}

function partsOf(value: Value, evaluator: Evaluator, mayGive: ExportTest): (Value | undefined)[] {
  if (value.kind === 'function') return [evaluator.evaluate(value.term.result, value.frame)]
  if (value.kind === 'module')
    return [...value.exports.names.keys()]
      .filter(name => mayGive(value.exports, name))
      .map(name => memberOf(value, name, evaluator))
  // A logger that goes into any other object is reported where it does.
  if (value.kind !== 'object' || !value.term.isSealed) return []
  return (
    entriesOf(value, evaluator)?.map(([, part]) => part) ??
    value.term.entries.map(entry => evaluator.evaluate(entry.value, value.frame))
  )
}
