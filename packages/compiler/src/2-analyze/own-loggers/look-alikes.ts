import type { LevelName } from '@logshake/runtime/internal/levels'
import type { LoggerFacts, Topic } from '../../libraries/library.js'
import { type Call, calleeName, calleeOf, type Node, parentOf, stringOf, unwrap, wrapped } from '../syntax/nodes.js'
import { calleeText } from '../syntax/paths.js'
import type { Scopes } from '../syntax/scopes.js'
import { isLogWord, isText, levelOfFunction, looksLikeMessage, wordsIn } from '../syntax/spelling.js'
import { isValueUsed } from '../syntax/value-use.js'
import { isNamedForPrinting, levelInValue } from '../transports/names.js'

/** A call that may be a log, and is no site. */
export interface LookAlike {
  call: Call
  topic: Topic
  logger: LoggerFacts
  /** What would make it a site: adopting, or this pattern under `calls`. */
  decidedBy: 'auto' | 'console' | { pattern: string; level: LevelName }
  /** It is so plainly a log that `strict` does not pass it. */
  isPlain: boolean
}

export const lookAlikeWord: RegExp = /debug|trace|verbose|silly|log|write|print|dir|table|group|time|count/i

const lowConsoleMethod = /^console\.(?:log|debug|trace|dir|dirxml|table|group\w*|time\w*|count\w*)$/

/** For a call that is neither a wrapper's nor spelt as a log beyond doubt. */
export function asLookAlike(
  call: Call,
  scopes: Scopes,
): Pick<LookAlike, 'topic' | 'decidedBy' | 'isPlain'> | undefined {
  const name = calleeName(call)
  if (call.type !== 'CallExpression' || !name || !lookAlikeWord.test(name)) return undefined
  const callee = calleeOf(call)
  const text = calleeText(callee)
  if (
    lowConsoleMethod.test(text) &&
    callee.type === 'MemberExpression' &&
    scopes.isGlobal(unwrap(callee.object), 'console')
  )
    return { topic: { level: name === 'trace' ? 'trace' : 'debug' }, decidedBy: 'console', isPlain: false }

  const isUsed = isValueUsed(call)
  const isHandedOn = /^(?:ArrowFunctionExpression|ReturnStatement)$/.test(parentOf(wrapped(call)).type)
  if ((isUsed && !isHandedOn) || text.startsWith('Math.') || !call.arguments.length) return undefined
  const pattern = text.replaceAll('…', '*')
  const first = call.arguments[0]!
  const words = wordsIn(name)
  const passed = isNamedForPrinting(name) ? levelPassedAs(first) : undefined
  if (passed) {
    const argument = first.type === 'Literal' ? first.raw : calleeText(first)
    const isSpelt = argument !== null && !argument.includes('…')
    return isSpelt
      ? {
          topic: { level: passed },
          decidedBy: { pattern: `${pattern}(${argument}, *)`, level: passed },
          isPlain: false,
        }
      : undefined
  }
  if (!looksLikeMessage(call, scopes)) return undefined
  // `log(...args)` hands on logs of any level.
  const isLog = words.length > 0 && words.every(isLogWord) && first.type !== 'SpreadElement'
  const level = levelOfFunction(name) ?? levelOfFunction(words[0]) ?? (isLog ? 'debug' : undefined)
  const isPlain = !isUsed && levelOfFunction(name) !== undefined && isText(first)
  return level && { topic: { level }, decidedBy: { pattern, level }, isPlain }
}

/** A level that means nothing to us, as `Verbosity.DATA`, may be low. `FINE` is from java.util.logging. */
function levelPassedAs(argument: Node): LevelName | undefined {
  const text = calleeText(argument)
  const level = levelInValue(argument)
  if (level) return levelOfFunction(wordsIn(stringOf(argument) ?? text).at(-1)) ?? level
  if (/\.FINE(?:R|ST)?$/.test(text)) return 'trace'
  if (/\.information$/i.test(text)) return 'info'
  return /(?:levels?|severity|verbosity)\.\w+$/i.test(text) ? 'debug' : undefined
}
