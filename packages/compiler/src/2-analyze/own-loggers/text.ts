// What the bare text of a file says about people's own loggers.
import type { LevelName } from '@logshake/runtime/internal/levels'
import { comment, matchAt, matchesInCode } from '../../1-parse/comments.js'
import { isLogWord, levelOfFunction, wordsIn } from '../syntax/spelling.js'
import { isNamedForPrinting, levelInName, levelOfName, levelWords } from '../transports/names.js'

/** Only a few, or a search would take quadratic time in a file with many. */
const comments = String.raw`(?:(?:${comment})\s*){0,5}`
const gap = String.raw`\s*${comments}`
/** Type arguments that go on in the next line. */
const openTypes = String.raw`<[^>\n]{0,80}\n`
/** What can stand between a name and the arguments: `debug?.(`, `(0, x.debug)(`, `x['debug'](`, `debug<T>(`. */
const untilArguments = String.raw`[\s'"\`\]!)]*${comments}(?:\?\.)?(?:\.(?:call|apply))?(?:(?:<.{1,200}>)?\(|${openTypes})`
/** What can follow a logger's name before a level's method: `logger.warn`, `logger[level]`, `(logger ?? x).warn`. */
const untilMethod = String.raw`[\s'"\`\]!)]*${comments}(?:\??\.\s*[#_$]*(?:info|warn|error|fatal|child|default|current|value)|(?:\?\.)?\[|\?\?|\|\||&&|[=!]==?\s*(?:null|void|undefined)|as\s)`
/** `dump = text =>`, `dump: function` and `dump: Printer = (`. */
const untilFunction = String.raw`['"\`\]?]*\s*(?:(?::(?:[^=]|=>){1,400})?=|:)${gap}(?:[(<]|function|[\w$]+\s*=>)`
/** The end of an argument, or of the `level` in one. */
const untilNextValue = String.raw`['"\`\]!]*${gap}(?:[,)}]|as\s|satisfies\s)`
/** The rest of a short string that is an argument, as in `'[debug] '`. */
const restOfString = String.raw`[^'"\`\n]{1,30}['"\`]${untilNextValue}`
const startOfString = /[(,:]\s*['"`]([^'"`\n]{0,30})$/
const afterBracketOrComma = /[(,]\s*[\w$.]*$/
const untilNameEnds = /[\w$]*$/
/** Arguments with brackets one deep, and the dot or the bracket of a member after them, if there is one. */
const restOfCall = /(?:[^()]|\([^()]*\)){0,200}\)([\s!)]*(?:\?\.)?\[|[\s!)]*\??\.)?/y

/** Which calls a build needs to know of, besides those that it may remove. */
export interface Interest {
  /** All look-alikes, also the rare ones, as `write(Level.DEBUG, text)`. */
  listsAll: boolean
  reportsAll: boolean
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
    const next = [untilArguments, untilMethod, untilFunction, untilNextValue, restOfString].map(
      pattern => `(${pattern})`,
    )
    this.#pattern = new RegExp(`(?:${words.join('|')})[\\w$]*(?=${next.join('|')})`, 'gi')
    this.#removable = removable
    this.#interest = interest
  }

  /** With `onlyRemovable`, a call such as `logger.error(x)` or `logError(x)`, which is never removed, does not count. */
  areIn(code: string, onlyRemovable: boolean): boolean {
    for (const match of matchesInCode(code, this.#pattern)) if (this.#counts(match, code, onlyRemovable)) return true
    return false
  }

  #counts(match: RegExpExecArray, code: string, onlyRemovable: boolean): boolean {
    const { index, 0: end, 1: bracket, 2: method, 3: value, 5: rest } = match
    const preceding = code.slice(Math.max(0, index - 80), index)
    const start = untilNameEnds.exec(preceding)![0]
    const before = preceding.slice(0, preceding.length - start.length)
    const name = start + end
    const words = wordsIn(name)
    // Only a report lists a kept call in a sequence, and an argument is no log.
    const countsKept = !onlyRemovable && (this.#interest.reportsAll || !afterBracketOrComma.test(before))
    const counts = (level: LevelName | undefined): boolean => !!level && (countsKept || this.#removable.has(level))
    if (bracket) {
      const argumentsAt = index + end.length + bracket.length
      if (before.endsWith('Math.')) return false
      return (
        counts(levelOfName(name)) ||
        counts(levelOfFunction(words[0])) ||
        (isLogWord(words.at(-1)) && this.#countsAsCalled(words, before, code, argumentsAt, onlyRemovable)) ||
        (this.#interest.listsAll && isNamedForPrinting(name) && mayNameLevel(code, argumentsAt))
      )
    }
    if (method && isLogWord(words.at(-1))) return !onlyRemovable
    // After `const dump:` comes a type.
    if (value) return counts(levelOfName(name)) && (value.includes('=') || !/\b(?:const|let|var)\s+$/.test(before))
    return (!method || /as\s$/.test(method)) && this.#removable.has(levelOfValue(before, name, rest)!)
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

/** Of `'debug'`, `'DEBUG: '`, `DEBUG` or `Level.Debug`, but not of a variable `debug`. `rest` is that of a string. */
function levelOfValue(before: string, name: string, rest: string | undefined): LevelName | undefined {
  const isValue = /^[A-Z_]+$/.test(name) || /(?:['"`]\W*|(?:level|severity)\w*\s*\??\.)$/i.test(before)
  if (isValue && rest === undefined) return levelInName(name)
  const start = startOfString.exec(before)?.[1]
  return start === undefined ? undefined : levelInName(start + name + (rest?.split(/['"`]/)[0] ?? ''))
}

/** Whether the argument that starts here may stand for a level. */
function mayNameLevel(code: string, start: number): boolean {
  const argument = code.slice(start, start + 200).split(',')[0]!
  return (
    /^[\s(]*(?:['"`{/]|[A-Z_]+\s*(?:\)|$))/.test(argument) ||
    /level|severity|verbosity|\.fine|\.information/i.test(argument)
  )
}
