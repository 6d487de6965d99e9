// `console.log` is how loggers print. Such a call has the most severe level that reaches it:
//
//   const write = (level, text) => console.log(`${level}: ${text}`)     ← error
//   const journal = { debug: text => write('debug', text), error: text => write('error', text) }
//
// Callers in other files cannot be seen. Any level may reach a function that they can call and that looks like a transport.
import { type LevelName, levels } from '@logshake/runtime/internal/levels'
import type { Topic } from '../../libraries/library.js'
import type { File } from '../file.js'
import type { LogSite } from '../sites/site.js'
import { isExported, nameOf, usesOf } from '../syntax/function-uses.js'
import {
  type AnyFunction,
  type Call,
  calleeName,
  callOf,
  closest,
  isFunction,
  type Node,
  parentOf,
  unwrap,
} from '../syntax/nodes.js'
import { calleeText } from '../syntax/paths.js'
import {
  borrowedCall,
  factoryOf,
  givesValue,
  handsOnAll,
  isCallback,
  isMadeInLoop,
  isPublicMember,
  namesAround,
  onlyCalls,
  onlyMakes,
  storedAs,
} from './functions.js'
import { type Message, messageOf } from './message.js'
import { isLevelName, isNamedAsTransport, isNamedForPrinting, levelInName, levelInValue } from './names.js'

type Reach = LevelName | undefined

const maxCalls = 200

const mostSevere = (all: Reach[]): Reach =>
  all.reduce((one, other) => (!one || (other && levels[other] < levels[one]) ? other : one), undefined)

/** Raises the level of each site that prints for a logger. */
export function raiseTransports(sites: LogSite[], file: File): void {
  // `const error = createDebug('app:error')` gives a function with no level of its own.
  for (const site of sites.filter(({ rule, call }) => rule.takesLevelOfName && call)) {
    const level = levelInName(calleeName(site.call!))
    if (level && level !== 'debug') site.topic = raised(site.topic, level)
  }
  const printing = sites.filter(({ rule, call }) => rule.mayBeTransport && call)
  const levelsIn = new Map<Node | undefined, Set<LevelName>>()
  for (const { node, topic } of printing) {
    const owner = closest(node, isFunction)
    if ('level' in topic) levelsIn.set(owner, (levelsIn.get(owner) ?? new Set<LevelName>()).add(topic.level))
  }
  for (const site of printing) {
    const call = site.call!
    let reach = new Search(file).from(call)
    // In `level === 'error' ? console.error(text) : console.log(text)`, errors never reach `console.log`.
    const beside = levelsIn.get(closest(call, isFunction))
    if (reach === 'fatal' && beside?.has('error') && isInBranch(call) && calleeName(call) !== 'error')
      reach = calleeName(call) === 'debug' ? undefined : beside.has('warn') ? 'info' : 'warn'
    // `const journal = { error: console.log }`
    const level = mostSevere([reach, levelInName(calleeName(call))])
    if (level && level !== 'debug') site.topic = raised(site.topic, level)
  }
}

function raised(topic: Topic, level: LevelName): Topic {
  if ('level' in topic) return { ...topic, level: mostSevere([topic.level, level])! }
  if (!('among' in topic) || !Array.isArray(topic.among)) return topic
  return { ...topic, among: topic.among.map(each => raised(each, level)) }
}

/** Goes from a call to the functions that feed it, and on to their callers. */
class Search {
  readonly #file: File
  readonly #seen = new Set<Node>()

  constructor(file: File) {
    this.#file = file
  }

  /** `inner` is the message of the call that this one leads to. */
  from(call: Call, inner?: Message): Reach {
    if (this.#seen.has(call) || this.#seen.size > maxCalls) return undefined
    this.#seen.add(call)
    const named = inner && mostSevere(call.arguments.map(levelInValue))
    if (named) return named
    const message = messageOf(call.arguments, this.#file.scopes)
    message.hasWords ||= inner?.hasWords === true
    const branch = levelOfBranch(call, message)
    if (branch) return branch

    const found: Reach[] = []
    const nearest = closest(call, isFunction)
    for (let owner = nearest; owner; owner = closest(owner, isFunction)) {
      const names = this.#namesOf(owner)
      const isFed = message.feeders.has(owner)
      const level =
        isCallback(owner, names) || (message.hasWords && givesValue(owner))
          ? undefined
          : mostSevere(names.map(levelInName))
      const isOwnText = owner === nearest && !inner && calleeName(call) === 'log'
      if (level && (isFed || isOwnText)) return mostSevere([level, ...found])
      const printsStored = owner === nearest && !message.hasWords && names.some(isNamedForPrinting)
      if (isFed || printsStored) found.push(this.#throughCallers(owner, names, call, message))
    }
    return mostSevere(found)
  }

  #throughCallers(owner: AnyFunction, names: string[], call: Call, message: Message): Reach {
    const uses = usesOf(owner, this.#file)
    const isPublic = isExported(owner, this.#file)
    const prints =
      names.some(isNamedForPrinting) ||
      isMadeInLoop(owner) ||
      ((isPublic || (names.length > 0 && handsOnAll(call))) && onlyMakes(owner, call))
    const signs = Number(prints) + Number(!message.hasWords) + Number(message.hasLevel)
    const isTransport = signs > 1 || [...names, ...namesAround(owner, prints)].some(isNamedAsTransport)
    const isOpen = isPublic || isPublicMember(owner) || !uses.length || !uses.every(callOf)
    if (isTransport && isOpen) return 'fatal'
    // `function reset(state) { console.log('resetting', state); … }` logs for itself, whoever calls it.
    if (message.hasWords && !prints && !isTransport && !onlyCalls(owner)) return undefined
    return mostSevere(
      uses.map(use => {
        const caller = callOf(use) ?? borrowedCall(use)
        // A level that is only known at run time can be any.
        return caller && (this.from(caller, message) ?? (isTransport && message.hasLevel ? 'fatal' : undefined))
      }),
    )
  }

  /** Its own name, those that it is stored under, and for one that a factory returns, those of what the factory makes. */
  #namesOf(owner: AnyFunction): string[] {
    const factory = factoryOf(owner)
    const made = factory ? usesOf(factory, this.#file).flatMap(use => callOf(use) ?? []) : []
    const stored = [owner, ...usesOf(owner, this.#file), ...made].map(use => storedAs(borrowedCall(use) ?? use))
    return [nameOf(owner) ?? (factory && nameOf(factory)), ...stored].filter(name => name !== undefined)
  }
}

const isInBranch = (call: Call): boolean =>
  !isFunction(
    closest(call, node => isFunction(node) || /^(?:IfStatement|SwitchCase|ConditionalExpression)$/.test(node.type))!,
  )

/** The level of `case 'error':` or `if (level === Level.ERROR)` around a call. */
function levelOfBranch(call: Call, { hasWords }: Message): Reach {
  for (let child: Node = call, node = parentOf(call); node && !isFunction(node); child = node, node = parentOf(node)) {
    const counts = (subject: Node): boolean => !hasWords || isLevelName(calleeText(subject).split('.').at(-1))
    const around = parentOf(node)
    if (node.type === 'SwitchCase' && around.type === 'SwitchStatement' && counts(around.discriminant)) {
      // The empty cases above fall through to this one.
      const index = around.cases.indexOf(node)
      const first = around.cases.findLastIndex((each, at) => at < index && each.consequent.length > 0) + 1
      const named = around.cases.slice(first, index + 1).map(({ test }) => levelInValue(test))
      if (!named.includes(undefined)) return mostSevere(named)
    }
    const test =
      (node.type === 'IfStatement' || node.type === 'ConditionalExpression') &&
      node.consequent === child &&
      unwrap(node.test)
    const level =
      test &&
      test.type === 'BinaryExpression' &&
      /^===?$/.test(test.operator) &&
      counts(test.left) &&
      levelInValue(test.right)
    if (level) return level
  }
  return undefined
}
