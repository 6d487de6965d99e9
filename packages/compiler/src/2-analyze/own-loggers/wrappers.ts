// A wrapper does nothing but test, format and hand its arguments to logs:
//
//   function logDebug(text) { if (loud) console.debug(`[shop] ${text}`) }
import { type LevelName, levels } from '@logshake/runtime/internal/levels'
import type { Module } from '../../host.js'
import type { LoggerFacts, Topic } from '../../libraries/library.js'
import { console as consoleTable } from '../../libraries/tables/console.js'
import { isLogWord, wordsIn } from '../syntax/spelling.js'
import type { Step, Term } from '../terms/term.js'
import { levelOfName } from '../transports/names.js'
import type { Evaluator } from '../values/evaluator.js'
import { isReplaced } from '../values/replaced.js'
import { type Frame, newFrame, type Value } from '../values/value.js'

/** A log that a call leads to. */
export interface ReachedLog {
  /** Absent if its level is only known at run time. */
  topic: Topic | undefined
  logger?: LoggerFacts
  /** It prints with the console, which is not adopted; or goes to a logger that is only known by its spelling. */
  is?: 'console' | 'spelled'
  /** It prints with `console.log` or its kin, and no function on the way is named for a level. */
  mayBeOutput?: boolean
}

/** With no logs, the function only computes a value. */
export interface Reach {
  logs: ReachedLog[]
  /** A function on the way has a name like `logDebug`. */
  isNamedAsLog: boolean
  returnsValue: boolean
  trustsNames: boolean
}

/** `undefined` if nothing is proved either way. */
export type Proof = Reach | 'does-more' | 'kept' | undefined

const maxDepth = 12
const maxSteps = 500

const levelOf = ({ topic }: ReachedLog): LevelName | undefined => (topic && 'level' in topic ? topic.level : undefined)

export const isNamedAsLog = (name: string | undefined): boolean =>
  levelOfName(name) !== undefined || wordsIn(name).some(isLogWord)

/** Follows one call through the functions that it runs. `user` is the file with the call. */
export class WrapperSearch {
  readonly #evaluator: Evaluator
  readonly #user: Module
  #steps = 0

  constructor(evaluator: Evaluator, user: Module) {
    this.#evaluator = evaluator
    this.#user = user
  }

  follow(step: Step, frame?: Frame, depth = 0): Proof {
    if (depth > maxDepth || ++this.#steps > maxSteps) return undefined
    const callee = this.#evaluator.evaluate(step.callee, frame)
    const isSure = !callee?.uncertainty || callee.uncertainty === 'mutable-object'
    const proof = isSure ? this.#into(callee, step, frame, depth) : undefined
    // Only now, since the search through the project is slow. A name like `debug` holds for any replacement too.
    const needsSearch = typeof proof === 'object' && (proof.logs.length ? !step.spelled : depth > 0)
    if (proof && !(needsSearch && isReplaced(callee!, this.#user, this.#evaluator))) return named(proof, step.name)
    if (!depth) return undefined
    if (step.isConsole) return named(reachOf(this.#consoleLog(step.name)), undefined)
    if (!step.spelled) return step.runsCallback ? 'does-more' : undefined
    const topic = step.spelled === 'computed' ? undefined : { level: step.spelled }
    return { ...reachOf({ topic, is: 'spelled' }), isNamedAsLog: true }
  }

  #into(callee: Value | undefined, step: Step, frame: Frame | undefined, depth: number): Proof {
    const evaluator = this.#evaluator
    const known = callee?.isIndirect ? { args: [], hasSpread: true } : step
    if (callee?.kind === 'api') {
      const rule = callee.spec.site
      if (rule?.isTest || callee.spec.call?.(evaluator.argumentsOf(known, frame), callee.logger)?.isPure)
        return reachOf()
      if (!rule || rule.pair) return undefined
      const topic = rule.topic(evaluator.argumentsOf(known, frame), callee.logger)
      const isAnyLevel = 'among' in topic && topic.among === 'any'
      return reachOf({
        topic: isAnyLevel ? undefined : topic,
        logger: callee.logger,
        mayBeOutput: rule.isOutput === true,
      })
    }
    if (callee?.kind !== 'function' || callee.isBind || !callee.term.body) return undefined
    const { body, parameters } = callee.term
    if (body.doesMore) return body.isKept ? 'kept' : 'does-more'
    // An empty `onEvent() {}` is there to be replaced, perhaps out of sight.
    if (!body.steps.length && !body.returnsValue && !levelOfName(step.name)) return undefined
    const argumentAt = (index: number): Term => known.args[index] ?? { kind: 'unknown' }
    const args = parameters.map(
      (parameter, index) => [parameter, () => evaluator.evaluate(argumentAt(index), frame)] as const,
    )
    const inner = newFrame(new Map(args), callee.frame)

    const reach: Reach = { ...reachOf(), returnsValue: body.returnsValue, trustsNames: body.trustsNames }
    let isProved = true
    for (const next of body.steps) {
      const proof = this.follow(next, inner, depth + 1)
      // What `isEnabled()` stores is its own settings, made on first use. That proves nothing either way.
      if (typeof proof === 'string' && !next.asksIfEnabled) return proof
      isProved &&= typeof proof === 'object'
      if (typeof proof !== 'object') continue
      reach.logs.push(...chosenBy(proof.logs, next.passesLevel, levelOfName(body.name)))
      reach.isNamedAsLog ||= proof.isNamedAsLog && !next.isConsole
      reach.trustsNames ||= proof.trustsNames
      reach.returnsValue ||= next.isReturned && proof.returnsValue
    }
    if (!isProved) return undefined
    // `write(level, text)` has the level that it is given, and any if that is not known.
    if (body.takesLevel && reach.logs.length) {
      const topic = step.passesLevel && { level: step.passesLevel }
      reach.logs = reach.logs.map(log => ({ ...log, topic, mayBeOutput: false }))
    }
    return named(reach, body.name)
  }

  #consoleLog(method: string | undefined): ReachedLog {
    const rule = method === undefined ? undefined : consoleTable.globals!.console!.members![method]?.site
    const noArguments = this.#evaluator.argumentsOf({ args: [], hasSpread: true })
    const topic = rule?.topic(noArguments, { name: { text: '', rest: 'none' }, labels: {} })
    return { topic, is: 'console', mayBeOutput: rule?.isOutput === true }
  }
}

const reachOf = (...logs: ReachedLog[]): Reach => ({
  logs,
  isNamedAsLog: false,
  returnsValue: false,
  trustsNames: false,
})

/** No log is less severe than the function that it comes through: `error()` over a `debug` instance is an error. */
function named(proof: NonNullable<Proof>, name: string | undefined): Proof {
  if (typeof proof === 'string') return proof
  const level = levelOfName(name)
  const logs = proof.logs.map(log => {
    const own = levelOf(log)
    if (!level) return log
    const isRaised = !log.topic || (own ? levels[level] < levels[own] : levels[level] < levels.debug)
    return { ...log, mayBeOutput: false, topic: isRaised ? { level } : log.topic }
  })
  return { ...proof, logs, isNamedAsLog: proof.isNamedAsLog || isNamedAsLog(name) }
}

/** A function that writes at several levels is told which: by `write('debug', text)`, or by `debug(text) { write(7, text) }`. */
function chosenBy(logs: ReachedLog[], passed: LevelName | undefined, callerLevel: LevelName | undefined): ReachedLog[] {
  const all = new Set(logs.map(levelOf))
  const level = passed ?? callerLevel
  if (!level || (all.size < 2 && !(passed && all.has(undefined)))) return logs
  const canWriteIt = [...all].some(each => !each || levels[each] >= Math.min(levels[level], levels.debug))
  return canWriteIt ? logs.map(log => ({ ...log, topic: { level } })) : logs
}
