import type { Range } from '../2-analyze/syntax/nodes.js'
import { type PlainArguments, plainArgumentsAt } from './arguments.js'
import { endOf } from './mask.js'
import type { Skeleton } from './skeleton.js'

/** A statement that is nothing but a call such as `log.debug('saved', id)`. */
export interface LogStatement extends Range {
  logger: string
  callee: string
  args: PlainArguments
  /** What has to stand in its place, as `removeStatement` would say. */
  filler: '' | ';'
}

const methodCall = /\.\w+\(/y
const startingWord = /(?!(?:in|instanceof|as|satisfies)\b)[\w$]/y
const nextCase = /(?:case|default)\b/y

/** For a use of a logger's name. Gives `undefined` unless it starts such a statement. */
export function logStatementAt(
  code: string,
  skeleton: Skeleton,
  logger: string,
  start: number,
): LogStatement | undefined {
  const { text } = skeleton
  const inBrackets = endOf(methodCall, code, start + logger.length)
  const preceding = inBrackets && skeleton.precedingAt(start)
  const args = preceding && plainArgumentsAt(code, inBrackets)
  // An annotation such as `@__PURE__` would have to go too.
  if (!args || code.slice(skeleton.before(start) + 1, start).includes('__')) return undefined

  const following = skeleton.from(args.end)
  const hasSemicolon = text[following] === ';'
  const end = hasSemicolon ? following + 1 : args.end
  const next = skeleton.from(end)
  const isLast = next === text.length || text[next] === '}'
  const endsItsLine = skeleton.hasLineBreak(end, next) && endOf(startingWord, text, next) > 0
  if (!hasSemicolon && !isLast && !endsItsLine) return undefined
  // A string that comes to stand first would be a directive.
  if (text[next] === '"' || text[next] === "'") return undefined

  const isSafe = isLast || !hasSemicolon || preceding === 'semicolon' || preceding === 'block'
  if (!isSafe && (preceding === 'brace' || endOf(nextCase, text, next))) return undefined
  return { start, end, logger, callee: code.slice(start, inBrackets - 1), args, filler: isSafe ? '' : ';' }
}
