// What the bare text of a module says about the logs that need no import: the console's, and people's own loggers'.
import { type LevelName, levelNames, levels } from '@logshake/runtime/internal/levels'
import { matchAt, matchesInCode } from '../../1-parse/comments.js'
import type { Module } from '../../host.js'
import { consoleLevels, outputMethods } from '../../libraries/tables/console.js'
import { type CompilerSettings, listsAll, looksForWrappers, type Toggles } from '../../settings.js'
import { hasCommonLookAlike, maxCountedLength } from '../own-loggers/hints.js'
import { SpelledCalls } from '../own-loggers/text.js'
import { type Call, calleeName } from '../syntax/nodes.js'
import { hasDeclaringTag } from '../terms/declared.js'
import type { Body, Step } from '../terms/term.js'
import { levelInValue, levelOfName } from '../transports/names.js'
import type { OwnLogs } from './givers.js'

/** A `source` may log, and may also export something that does. */
export type Mention = 'nothing' | 'logs' | 'source'

/** All that is asked about a module besides its text. */
export type Origin = Pick<Module, 'isDependency'>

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
    const { adopt, findEscapes, overrides } = settings
    this.#settings = settings
    this.#adoptsConsole = adopt.includes('console')
    const first = levelNames.findIndex(level => [settings, ...overrides].some(layer => removes(layer, level)))
    // A wrapper can be more severe than what it calls, so all that is below a removed level counts too.
    this.#removable = new Set(first < 0 ? [] : levelNames.slice(first))
    if (looksForWrappers(settings))
      this.#spelled = new SpelledCalls(this.#removable, {
        listsAll: listsAll(settings),
        reportsAll: findEscapes,
        adoptsConsole: this.#adoptsConsole,
      })
  }

  /** With `whole`, the code is a piece of that. */
  in(code: string, module: Origin, whole: string = code): Mention {
    if (hasDeclaringTag(code)) return 'source'
    // A project that adopts nothing has no interest in the loggers of its dependencies.
    const spelled = module.isDependency && !this.#settings.adopt.length ? undefined : this.#spelled
    if (!spelled && !this.#adoptsConsole) return 'nothing'
    const skipsKept = this.#skipsKeptIn(module, whole)
    if (spelled && spelled.areIn(code, skipsKept)) return 'source'
    let mention: Mention = 'nothing'
    for (const { index, 1: member, 2: bracket } of matchesInCode(code, consoleUse)) {
      const level = member && Object.hasOwn(consoleLevels, member) ? consoleLevels[member] : undefined
      if (bracket && level) {
        if (skipsKept && (!this.#removable.has(level) || (this.#isOutput(member!) && !this.#settings.strict))) continue
        // The function around the call may be a wrapper.
        if (spelled) return 'source'
        mention = 'logs'
      } else if ((!member || level) && !givesNothing(code, index)) return 'source'
    }
    return mention
  }

  ownLogsOf(module: Module, code: string): OwnLogs {
    return {
      mayBeWrapper: this.#mayBeWrapperIn(module, code),
      namesRemovableLevel: call => !!this.#spelled && this.namesRemovableLevel(call),
      areOnlyFunctions: !this.#adoptsConsole,
      areIn: text => this.in(text, module, code) !== 'nothing' || (!module.isDependency && hasCommonLookAlike(text)),
    }
  }

  /** Whether a function may be a wrapper by its own text: it calls the console or a spelt logger, or names a level. */
  #mayBeWrapperIn(module: Module, code: string): (body: Body) => boolean {
    const skipsKept = this.#skipsKeptIn(module, code)
    const logs = ({ isConsole, spelled, name }: Step): boolean => {
      if (isConsole && name && (!Object.hasOwn(consoleLevels, name) || this.#isOutput(name))) return false
      const level = isConsole ? name && consoleLevels[name] : spelled !== 'computed' && spelled
      return (isConsole || !!spelled) && (!skipsKept || !level || this.#removable.has(level))
    }
    return ({ name, steps }) =>
      (steps.length > 0 && this.#isRemovable(levelOfName(name))) ||
      (!skipsKept && !!levelOfName(name) && steps.some(step => step.isConsole)) ||
      steps.some(step => logs(step) || this.#isRemovable(levelOfName(step.name)) || this.#isRemovable(step.passesLevel))
  }

  /** Whether a call can give a wrapper a level that is removed: by its name, or by an argument. */
  namesRemovableLevel(call: Call): boolean {
    const isPassed = call.arguments.some(arg => this.#isRemovable(levelInValue(arg)))
    return isPassed || this.#isRemovable(levelOfName(calleeName(call)))
  }

  #isRemovable(level: LevelName | undefined): boolean {
    return !!level && this.#removable.has(level)
  }

  /** A function around `console.log` is only a wrapper if the console is adopted, or something names a level for it. */
  #isOutput(method: string): boolean {
    return !this.#adoptsConsole && !this.#settings.findEscapes && outputMethods.includes(method)
  }

  /** No build changes a `console.error(…)` that the config keeps. The summary counts the project's, and a report all. */
  #skipsKeptIn({ isDependency }: Origin, code: string): boolean {
    return (isDependency || code.length > maxCountedLength) && !this.#settings.findEscapes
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
