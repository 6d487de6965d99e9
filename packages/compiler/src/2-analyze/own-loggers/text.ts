// What the bare text of a file says about people's own loggers.
import type { LevelName } from '@logshake/runtime/internal/levels'
import { hasInCode, matchesInCode } from '../../1-parse/comments.js'
import { isLogWord, levelOfFunction, wordsIn } from '../syntax/spelling.js'
import { isNamedForPrinting } from '../transports/names.js'

/** What can stand between a name and the arguments: `debug?.(`, `(0, x.debug)(`, `x['debug'](`, `debug<T>(`. */
const untilArguments = String.raw`[\s'"\`\]!)]*(?:\/\*.*?\*\/\s*)?(?:\?\.)?(?:\.(?:call|apply))?(?:<.{1,80}>)?\(`
/** What can follow a logger's name before a level's method: `logger.warn`, `logger[level]`, `(logger ?? x).warn`. */
const untilMethod = String.raw`[\s'"\`\]!)]*(?:\??\.\s*[#_$]*(?:info|warn|error|fatal|child|default|current|value)|(?:\?\.)?\[|\?\?|\|\||&&|[=!]=|as\s)`
const untilNameEnds = /[\w$]*$/

/** `write(level, text)` has the level that it is given, whatever it prints with. */
const levelParameter = /(?:level|lvl|severity)(?<=[(,]\s*_?(?:log_?)?(?:level|lvl|severity))(?:_?name)?\s*[,):=?]/gi

export const mayTakeLevel = (code: string): boolean => hasInCode(code, levelParameter)

/** Finds what may be a log by its spelling, or a look-alike. It errs towards finding. */
export class SpelledCalls {
  readonly #pattern: RegExp
  readonly #removable: ReadonlySet<LevelName>
  readonly #listsAll: boolean

  /** With `listsAll` it also finds the rare look-alikes, as `write(Level.DEBUG, text)`. */
  constructor(removable: ReadonlySet<LevelName>, listsAll: boolean) {
    const words = new Set([
      'log',
      'debug',
      'trace',
      'verbose',
      'silly',
      ...(listsAll ? ['write', 'print', ...removable] : []),
    ])
    this.#pattern = new RegExp(`(?:${[...words].join('|')})[\\w$]*(?=(${untilArguments})|(${untilMethod}))`, 'gi')
    this.#removable = removable
    this.#listsAll = listsAll
  }

  /** With `onlyRemovable`, a call such as `log(x)` or `logError(x)`, which its spelling never removes, does not count. */
  areIn(code: string, onlyRemovable: boolean): boolean {
    for (const { index, 0: end, 1: isCalled, 2: next } of matchesInCode(code, this.#pattern)) {
      const before = code.slice(Math.max(0, index - 80), index)
      if (before.endsWith('Math.')) continue
      const name = untilNameEnds.exec(before)![0] + end
      const words = wordsIn(name)
      // A logger whose `debug` is called is found by that name. `x.log(…)` and `logger[level](…)` have none.
      const hidesLevel = isCalled ? name !== 'log' || /[.'"`]\s*$/.test(before) : next!.endsWith('[')
      const counts = !onlyRemovable || hidesLevel || this.#listsAll || this.#removable.has('info')
      if (counts && isLogWord(words.at(-1))) return true
      if (!isCalled) continue
      const level = levelOfFunction(name) ?? levelOfFunction(words[0])
      if (level && (!onlyRemovable || this.#removable.has(level))) return true
      if (this.#listsAll && isNamedForPrinting(name) && mayNameLevel(code, index + end.length + isCalled.length))
        return true
    }
    return false
  }
}

/** Whether the argument that starts here may stand for a level. */
function mayNameLevel(code: string, start: number): boolean {
  const argument = code.slice(start, start + 200).split(',')[0]!
  return (
    /^[\s(]*(?:['"`{/]|[A-Z_]+\s*(?:\)|$))/.test(argument) ||
    /level|severity|verbosity|\.fine|\.information/i.test(argument)
  )
}
