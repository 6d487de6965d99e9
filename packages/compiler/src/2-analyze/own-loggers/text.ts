// What the bare text of a file says about people's own loggers.
import type { LevelName } from '@logshake/runtime/internal/levels'
import { matchAt, matchesInCode } from '../../1-parse/comments.js'
import { isLogWord, levelOfFunction, wordsIn } from '../syntax/spelling.js'
import { isNamedForPrinting, levelInName, levelOfName, levelWords } from '../transports/names.js'

/** What can stand between a name and the arguments: `debug?.(`, `(0, x.debug)(`, `x['debug'](`, `debug<T>(`. */
const untilArguments = String.raw`[\s'"\`\]!)]*(?:\/\*.*?\*\/\s*)?(?:\?\.)?(?:\.(?:call|apply))?(?:<.{1,80}>)?\(`
/** What can follow a logger's name before a level's method: `logger.warn`, `logger[level]`, `(logger ?? x).warn`. */
const untilMethod = String.raw`[\s'"\`\]!)]*(?:\??\.\s*[#_$]*(?:info|warn|error|fatal|child|default|current|value)|(?:\?\.)?\[|\?\?|\|\||&&|[=!]==?\s*(?:null|void|undefined)|as\s)`
/** `dump = text =>`, `dump: function` and `dump: Printer = (`. */
const untilFunction = String.raw`['"\`\]?]*\s*(?:(?::[^=\n]{1,80})?=|:)\s*(?:[(<]|function|[\w$]+\s*=>)`
/** The end of an argument, or of the `level` in one. */
const untilNextValue = String.raw`['"\`\]!]*\s*(?:[,)}]|as\s)`
const untilNameEnds = /[\w$]*$/
/** Arguments with brackets one deep, and the dot or the bracket of a member after them, if there is one. */
const restOfCall = /(?:[^()]|\([^()]*\)){0,200}\)([\s!)]*(?:\?\.)?\[|[\s!)]*\??\.)?/y

/** Which calls a build needs to know of, besides those that it may remove. */
export interface Interest {
  /** All look-alikes, also the rare ones, as `write(Level.DEBUG, text)`. */
  listsAll: boolean
  /** `logger.log(…)` can then be a site. */
  adoptsConsole: boolean
}

/** Finds what may be a log by its spelling, a look-alike, or what gives a wrapper its level. It errs towards finding. */
export class SpelledCalls {
  readonly #pattern: RegExp
  readonly #removable: ReadonlySet<LevelName>
  readonly #interest: Interest

  constructor(removable: ReadonlySet<LevelName>, interest: Interest) {
    const ofLevels = levelWords.flatMap(([level, words]) => (level === 'debug' || removable.has(level) ? words : []))
    const words = ['log', ...ofLevels, ...(interest.listsAll ? ['write', 'print'] : [])]
    const next = [untilArguments, untilMethod, untilFunction, untilNextValue].map(pattern => `(${pattern})`)
    this.#pattern = new RegExp(`(?:${words.join('|')})[\\w$]*(?=${next.join('|')})`, 'gi')
    this.#removable = removable
    this.#interest = interest
  }

  /** With `onlyRemovable`, a call such as `logger.error(x)` or `logError(x)`, which is never removed, does not count. */
  areIn(code: string, onlyRemovable: boolean): boolean {
    const counts = (level: LevelName | undefined): boolean => !!level && (!onlyRemovable || this.#removable.has(level))
    for (const { index, 0: end, 1: bracket, 2: method, 3: isDefined } of matchesInCode(code, this.#pattern)) {
      const before = code.slice(Math.max(0, index - 80), index)
      if (before.endsWith('Math.')) continue
      const start = untilNameEnds.exec(before)![0]
      const name = start + end
      const words = wordsIn(name)
      if (bracket) {
        const argumentsAt = index + end.length + bracket.length
        if (counts(levelOfName(name)) || counts(levelOfFunction(words[0]))) return true
        if (isLogWord(words.at(-1)) && this.#countsAsCalled(words, before, code, argumentsAt, onlyRemovable))
          return true
        if (this.#interest.listsAll && isNamedForPrinting(name) && mayNameLevel(code, argumentsAt)) return true
      } else if (method && isLogWord(words.at(-1))) {
        if (!onlyRemovable) return true
      } else if (isDefined) {
        if (counts(levelOfName(name))) return true
      } else if (
        (!method || /as\s$/.test(method)) &&
        isLevelValue(name, before.slice(0, before.length - start.length))
      ) {
        if (this.#removable.has(levelInName(name)!)) return true
      }
    }
    return false
  }

  /** For `log(…)`, `x.log(…)` and `getLogger(…)`. */
  #countsAsCalled(words: string[], before: string, code: string, argumentsAt: number, onlyRemovable: boolean): boolean {
    const { listsAll, adoptsConsole } = this.#interest
    const isPlainLog = words.every(isLogWord)
    // `debug.log(…)` is spelt as a debug call.
    const mayBeSite = /[.'"`]\s*$/.test(before) && (adoptsConsole || /debug/i.test(before))
    if (isPlainLog && (listsAll || mayBeSite)) return true
    const rest = onlyRemovable ? undefined : matchAt(code, restOfCall, argumentsAt)
    return rest === null ? !isPlainLog : !!rest?.[1]
  }
}

/** `'debug'`, `DEBUG` or `Level.Debug`, but not a variable `debug`. */
const isLevelValue = (name: string, before: string): boolean =>
  /^[A-Z_]+$/.test(name) || /(?:['"`]\W*|(?:level|severity)\w*\??\.)$/i.test(before)

/** Whether the argument that starts here may stand for a level. */
function mayNameLevel(code: string, start: number): boolean {
  const argument = code.slice(start, start + 200).split(',')[0]!
  return (
    /^[\s(]*(?:['"`{/]|[A-Z_]+\s*(?:\)|$))/.test(argument) ||
    /level|severity|verbosity|\.fine|\.information/i.test(argument)
  )
}
