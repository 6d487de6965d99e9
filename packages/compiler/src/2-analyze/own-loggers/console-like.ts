// `log` means something else on every logger: info in NestJS, any level in winston. But on one that also has `debug`,
// `info` and `warn`, and whose `log` takes a message, it means what it does on the console.
import type { File } from '../file.js'
import { type Call, calleeName, calleeOf, stringOf, unwrap } from '../syntax/nodes.js'
import { isText, looksLikeMessage } from '../syntax/spelling.js'
import { levelInValue } from '../transports/names.js'
import type { Evaluator } from '../values/evaluator.js'
import { memberOf } from '../values/members.js'
import type { Value } from '../values/value.js'

const maxAncestors = 50

/** Only where `console` is adopted, since such a `log` may be the program's output just as `console.log` may. */
export function isLikeConsoleLog(call: Call, { terms, scopes }: File, evaluator: Evaluator): boolean {
  const callee = calleeOf(call)
  if (callee.type !== 'MemberExpression' || calleeName(call) !== 'log' || !terms.describesFunctions) return false
  if (!evaluator.graph.libraries.globals.has('console')) return false
  if (!startsWithMessage(call) || !looksLikeMessage(call, scopes)) return false
  const logger = evaluator.evaluate(terms.of(callee.object))
  const keys = keysOf(logger, evaluator)
  if (!['log', 'debug', 'info', 'warn'].every(key => keys.has(key))) return false
  // Code that can be read and is no wrapper may write at any level.
  const log = memberOf(logger, 'log', evaluator)
  return log?.kind !== 'function' || (log.term.body?.steps.length === 0 && !log.term.body.doesMore)
}

/** Not with a level, which may be the project's own: `log('audit', text)`. */
function startsWithMessage({ arguments: [first, ...rest] }: Call): boolean {
  if (!first || !isText(first)) return false
  const start = unwrap(first)
  if (!rest.length) return true
  return start.type !== 'ConditionalExpression' && !/^\w+$/.test(stringOf(start) ?? '') && !levelInValue(start)
}

function keysOf(value: Value | undefined, evaluator: Evaluator): Set<string | undefined> {
  if (value?.kind === 'object') return new Set(value.term.entries.map(({ key }) => key))
  const keys = new Set<string>()
  const side = value?.kind === 'class' ? 'statics' : 'fields'
  for (let step = 0; (value?.kind === 'class' || value?.kind === 'instance') && step < maxAncestors; step++) {
    for (const key of value.term[side].keys()) keys.add(key)
    value = value.term.parent && evaluator.evaluate(value.term.parent, value.frame)
  }
  return keys
}
