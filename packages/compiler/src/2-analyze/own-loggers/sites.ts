// Finds the logs that go to people's own loggers: through a wrapper, or by nothing but their spelling.
import type { LoggerFacts, Topic } from '../../libraries/library.js'
import { type LevelName, levelNames, levels } from '@logshake/runtime/internal/levels'
import { anyName, named } from '../../libraries/logger-name.js'
import type { File } from '../file.js'
import type { LogSite } from '../sites/site.js'
import { type Call, calleeName, calleeOf, type Node, unwrap } from '../syntax/nodes.js'
import { calleeText } from '../syntax/paths.js'
import { isNamedAsLogger, isText, spelledLevel } from '../syntax/spelling.js'
import { isValueUsed } from '../syntax/value-use.js'
import { stepOf } from '../terms/bodies.js'
import { isNamedForPrinting } from '../transports/names.js'
import type { Evaluator } from '../values/evaluator.js'
import { isLikeConsoleLog } from './console-like.js'
import { asLookAlike, type LookAlike, lookAlikeWord } from './look-alikes.js'
import { isNamedAsLog, type Proof, type Reach, WrapperSearch } from './wrappers.js'

/** A call that is a log by its spelling, or a look-alike, has one of these in its name. */
export const logWord: RegExp = new RegExp(`${lookAlikeWord.source}|${levelNames.join('|')}`, 'i')

export class OwnLoggers {
  readonly lookAlikes: LookAlike[] = []
  readonly #file: File
  readonly #evaluator: Evaluator
  readonly #isAdopted: boolean

  constructor(file: File, evaluator: Evaluator, isAdopted: boolean) {
    this.#file = file
    this.#evaluator = evaluator.followingMethods()
    this.#isAdopted = isAdopted
  }

  /** Gives a site only under `adopt: 'auto'`. With `isListed`, the call is in the report already and is no look-alike. */
  siteAt(call: Call, isListed: boolean, mayLeadToLogger: boolean): LogSite | undefined {
    if (!mayLeadToLogger && !logWord.test(calleeName(call) ?? '')) return undefined
    if (call.type !== 'CallExpression' || !call.arguments.length || (isListed && !this.#isAdopted))
      return this.#note(call, isListed)
    const { scopes } = this.#file
    const level = spelledLevel(call, scopes)
    // Where no logger arrives, a proof can only speak against a call's name.
    const needsProof = level || mayLeadToLogger || asLookAlike(call, scopes) || calleeName(call) === 'log'
    const proof = needsProof ? this.#proofFor(call) : undefined
    const wrapper = typeof proof === 'object' ? this.#wrapperSite(call, proof) : undefined
    const onlyComputes = typeof proof === 'object' && proof.returnsValue && !proof.logs.length
    const isContrary = typeof proof === 'string' || onlyComputes
    const site = wrapper ?? (isContrary ? undefined : this.#spelledSite(call, level, proof))
    if (!site) return this.#note(call, isListed, proof === 'kept' || onlyComputes)
    if (this.#isAdopted) return site
    const isPlain = level !== undefined || call.arguments.some(arg => isText(arg))
    this.lookAlikes.push({ call, topic: site.topic, logger: site.api.logger, decidedBy: 'auto', isPlain })
    return undefined
  }

  #wrapperSite(call: Call, reach: Reach): LogSite | undefined {
    // A `log` that only hands on to `console.log` is as likely the program's output: `completions.log(words)`.
    const isOutput = reach.logs.some(({ mayBeOutput }) => mayBeOutput)
    const receiver = receiverOf(call)
    const isOnLogger = !receiver || receiver.type === 'ThisExpression' || isNamedAsLogger(receiver, this.#file.scopes)
    if (isOutput && (reach.logs.some(log => log.is === 'console' && log.mayBeOutput) || !isOnLogger)) return undefined
    const isLogByName = isNamedAsLog(calleeName(call)) || (!!receiver && isNamedAsLogger(receiver, this.#file.scopes))
    return reach.trustsNames && !isLogByName ? undefined : wrapperSite(call, reach)
  }

  #spelledSite(call: Call, level: LevelName | undefined, proof: Proof): LogSite | undefined {
    if (level) return isValueUsed(call) ? undefined : siteOf(call, 'spelling', { level })
    if (proof || !isLikeConsoleLog(call, this.#file, this.#evaluator) || isValueUsed(call)) return undefined
    return asOutput(siteOf(call, 'spelling', { level: 'debug' }))
  }

  #proofFor(call: Call): Proof {
    const { terms, module } = this.#file
    const mayLog = isNamedAsLog(calleeName(call)) || call.arguments.some(arg => isText(arg))
    if (!terms.describesFunctions || !mayLog) return undefined
    return new WrapperSearch(this.#evaluator, module).follow(stepOf(call, undefined, terms))
  }

  #note(call: Call, isListed: boolean, passesStrict = false): undefined {
    const found = !isListed && asLookAlike(call, this.#file.scopes)
    if (found) this.lookAlikes.push({ call, logger: loggerOf(call), ...found, isPlain: found.isPlain && !passesStrict })
  }
}

function wrapperSite(call: Call, { logs, isNamedAsLog: isLog, returnsValue }: Reach): LogSite | undefined {
  const topics = logs.map(({ topic }) => topic)
  if (!logs.length || returnsValue || topics.includes(undefined)) return undefined
  // What ends in the console may be the program's own output.
  if (
    !isLog &&
    logs.some(log => log.is === 'console' || (log.mayBeOutput && isNamedForPrinting(calleeName(call) ?? '')))
  )
    return undefined
  const names = new Set(logs.map(({ logger }) => logger?.name.text))
  const logger = logs[0]!.logger && (names.size === 1 ? logs[0]!.logger : { name: anyName, labels: undefined })
  const site = siteOf(call, 'wrapper', mostSevere(topics as Topic[]), logger)
  return logs.some(({ mayBeOutput }) => mayBeOutput) ? asOutput(site) : site
}

/** It stays wherever a `console.log` would. */
const asOutput = (site: LogSite): LogSite => ({ ...site, rule: { ...site.rule, isOutput: true, mayBeTransport: true } })

function receiverOf(call: Call): Node | undefined {
  const callee = calleeOf(call)
  return callee.type === 'MemberExpression' ? unwrap(callee.object) : undefined
}

function mostSevere(topics: Topic[]): Topic {
  const distinct = [...new Map(topics.map(topic => [JSON.stringify(topic), topic])).values()]
  const byLevel = distinct.flatMap(topic => ('level' in topic ? topic : []))
  if (distinct.length === 1) return distinct[0]!
  if (byLevel.length < distinct.length) return { unknown: 'computed-method', among: distinct }
  return byLevel.reduce((one, other) => (levels[other.level] < levels[one.level] ? other : one))
}

/** For `overrides`, such a logger goes by the text before the last dot. */
function loggerOf(call: Call): LoggerFacts {
  const callee = calleeOf(call)
  return { name: named(calleeText(callee.type === 'MemberExpression' ? callee.object : callee)), labels: {} }
}

function siteOf(call: Call, by: 'wrapper' | 'spelling', topic: Topic, logger: LoggerFacts = loggerOf(call)): LogSite {
  const callee = calleeOf(call)
  return {
    node: call,
    call,
    callee,
    receiver: callee.type === 'MemberExpression' ? callee.object : undefined,
    api: { library: { name: by }, logger, mayBeUnset: true },
    rule: { topic: () => topic },
    topic,
    doesMore: false,
    by,
  }
}
