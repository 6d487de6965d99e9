// What the bare text of a module says about the logs that need no import: the console's, and people's own loggers'.
import { type LevelName, levelNames, levels } from '@logshake/runtime/internal/levels'
import { matchAt, matchesInCode } from '../../1-parse/comments.js'
import type { Module } from '../../host.js'
import { consoleLevels } from '../../libraries/tables/console.js'
import { type CompilerSettings, looksForWrappers, type Toggles } from '../../settings.js'
import { mayTakeLevel, SpelledCalls } from '../own-loggers/text.js'
import { declaringTag } from '../terms/declared.js'
import type { Body, Step } from '../terms/term.js'

/** A longer file is not worth parsing for a figure in the summary alone. */
const maxCountedLength = 40_000

/** A `source` may log, and may also export something that does. */
export type Mention = 'nothing' | 'logs' | 'source'

/** Gives the member that is read, and the bracket if that is called. A word after `console` makes it prose. */
const consoleUse = /console(?<![\w$]console)(?![\w$]| +(?!as|satisfies|in)[a-z])(?:\??\.(\w+)(\()?)?/g
/** A typed variable or parameter of that name. */
const declared = /(?<=(?:\(|\bconst |\blet )\s*)console\??:|(?<=,\s*)console\??:\s*[\w.]+\s*\)/y
const ownerOfWord = /(?<=(?<![\w$.])([\w$]+)\.)console/y
/** As in `typeof console === 'object'` and `typeof console.error`. */
const onlyTested = /(?<=typeof\s+)console(?:\.\w+)?(?![\w$.[(?])/y

export class Mentions {
  readonly #settings: CompilerSettings
  readonly #adoptsConsole: boolean
  readonly #removable: Set<LevelName>
  readonly #spelled: SpelledCalls | undefined

  constructor(settings: CompilerSettings) {
    const { adopt, strict, findEscapes, overrides } = settings
    this.#settings = settings
    this.#adoptsConsole = adopt.includes('console')
    const first = levelNames.findIndex(level => [settings, ...overrides].some(layer => removes(layer, level)))
    // A wrapper can be more severe than what it calls, so all that is below a removed level counts too.
    this.#removable = new Set(first < 0 ? [] : levelNames.slice(first))
    if (looksForWrappers(settings)) this.#spelled = new SpelledCalls(this.#removable, strict || findEscapes)
  }

  in(code: string, module: Module): Mention {
    if (code.includes(declaringTag)) return 'source'
    // A project that adopts nothing has no interest in the loggers of its dependencies.
    const spelled = module.isDependency && !this.#settings.adopt.length ? undefined : this.#spelled
    if (!spelled && !this.#adoptsConsole) return 'nothing'
    const skipsKept = this.#skipsKeptIn(module, code)
    if (spelled && (spelled.areIn(code, skipsKept) || (skipsKept && mayTakeLevel(code)))) return 'source'
    let mention: Mention = 'nothing'
    for (const { index, 1: member, 2: bracket } of matchesInCode(code, consoleUse)) {
      const level = member && Object.hasOwn(consoleLevels, member) ? consoleLevels[member] : undefined
      if (bracket && level) {
        if (skipsKept && !this.#removable.has(level)) continue
        // The function around the call may be a wrapper.
        if (spelled) return 'source'
        mention = 'logs'
      } else if ((!member || level) && !givesNothing(code, index)) return 'source'
    }
    return mention
  }

  /** Whether a function may be a wrapper by what it calls itself: the console, or a logger known by its spelling. */
  mayBeWrapperIn(module: Module, code: string): (body: Body) => boolean {
    const skipsKept = this.#skipsKeptIn(module, code)
    const logs = ({ isConsole, spelled, name }: Step): boolean => {
      if (isConsole && name && !Object.hasOwn(consoleLevels, name)) return false
      const level = isConsole ? name && consoleLevels[name] : spelled !== 'computed' && spelled
      return (isConsole || !!spelled) && (!skipsKept || !level || this.#removable.has(level))
    }
    return ({ steps, takesLevel }) => steps.some(logs) || (skipsKept && takesLevel && steps.length > 0)
  }

  /** No build changes a `console.error(…)` that the config keeps. The summary counts the project's, and a report all. */
  #skipsKeptIn({ isDependency }: Module, code: string): boolean {
    return (isDependency || (code.length > maxCountedLength && !this.#spelled)) && !this.#settings.findEscapes
  }
}

/** Whether the word at this offset cannot hand the console, or one of its methods, to other code. */
function givesNothing(code: string, offset: number): boolean {
  const owner = matchAt(code, ownerOfWord, offset)?.[1]
  return owner
    ? code.includes(`import * as ${owner} from`)
    : !!(matchAt(code, onlyTested, offset) ?? matchAt(code, declared, offset))
}

function removes({ stripBelow, levels: byLevel }: Toggles, level: LevelName): boolean {
  const toggle = byLevel?.[level]
  return toggle === undefined ? !!stripBelow && levels[level] > levels[stripBelow] : toggle === false
}
