import type { WrittenArgument } from '../../libraries/arguments.js'
import type { File } from '../file.js'
import type { Candidates, ExportTest } from '../modules/flow.js'
import type { LookAlike } from '../own-loggers/look-alikes.js'
import { OwnLoggers } from '../own-loggers/sites.js'
import {
  type Call,
  calleeName,
  calleeOf,
  isFunction,
  type Member,
  type Node,
  leadingArguments,
  unwrap,
} from '../syntax/nodes.js'
import { calleeText } from '../syntax/paths.js'
import { isPlain } from '../syntax/plain.js'
import { isTypeOnly } from '../syntax/visit.js'
import { isInteropCall } from '../terms/builder.js'
import { isUseMemo, isVueUnref } from '../terms/frameworks.js'
import { type Term, unknown } from '../terms/term.js'
import { raiseTransports } from '../transports/reach.js'
import type { Evaluator } from '../values/evaluator.js'
import { LazyArguments } from '../values/operand.js'
import { afterReplacements } from '../values/replaced.js'
import type { Api, Value } from '../values/value.js'
import type { CallPatterns } from './calls.js'
import type { Candidate } from './candidates.js'
import { type RemovableDefinition, findRemovableDefinitions } from './definitions.js'
import type { Escape } from './escapes.js'
import { findReadSites } from './reads.js'
import type { FactoryCall, LogSite } from './site.js'
import { findTagSites } from './tags.js'

/** All that a file has to do with loggers. */
export interface LoggerUses {
  /** Outer sites come before the sites inside them. */
  sites: LogSite[]
  factoryCalls: FactoryCall[]
  /** Calls that make a logger or a table and have no effect. */
  pureCalls: Set<Node>
  /** The imports and `require` calls of libraries that do nothing when they load. */
  pureImports: Set<Node>
  /** Calls that change a logger's settings. */
  effectCalls: Set<Node>
  removable: RemovableDefinition[]
  escapes: Escape[]
  lookAlikes: LookAlike[]
}

/** What the config and the look ahead have to say while sites are looked for. */
export interface SiteRules {
  patterns: CallPatterns
  /** `adopt: 'auto'` */
  adoptsOwnLoggers: boolean
  /** Whether the call would be wrong for another logger: it may be removed, or its toggles go by the logger's name. */
  dependsOnLogger(site: LogSite): boolean
  mayBeLogger: Candidates
  mayGive: ExportTest
  mayHoldEscape: boolean
}

export function findLoggerUses(
  file: File,
  candidates: Candidate[],
  evaluator: Evaluator,
  { patterns, dependsOnLogger, adoptsOwnLoggers, mayBeLogger }: SiteRules,
): LoggerUses {
  const { terms } = file
  const ownLoggers = new OwnLoggers(file, evaluator, adoptsOwnLoggers)
  const loggerUses: LoggerUses = {
    sites: [],
    factoryCalls: [],
    pureCalls: new Set(),
    pureImports: new Set(),
    effectCalls: new Set(),
    removable: [],
    escapes: [],
    lookAlikes: ownLoggers.lookAlikes,
  }

  for (const candidate of candidates) {
    const { call } = candidate
    const callee = candidate.callee && evaluator.evaluate(candidate.callee.term)
    const api = callee?.kind === 'api' ? callee : undefined
    let own = api?.spec.site && call.type === 'CallExpression' ? siteAt(candidate, api, file, evaluator) : undefined
    // Searching the project for `service.log = other` is slow. A kept call works on any object, so it needs no search.
    if (own && api!.slots && !api!.uncertainty && dependsOnLogger(own))
      own = siteAt(candidate, afterReplacements(api!, file.module, evaluator), file, evaluator)
    // A call of `createDebug`, say, is known to be no log.
    const isOpen = own ? !!own.api.uncertainty : !api
    const site =
      own && !isOpen
        ? own
        : (patterns.siteAt(call) ?? (isOpen ? ownLoggers.siteAt(call, !!own, !!candidate.callee) : undefined) ?? own)
    if (site) loggerUses.sites.push(site)
    else noteOtherCall(call, callee, loggerUses, file, evaluator)
  }
  for (const node of file.tree.program.body) {
    if (node.type !== 'ImportDeclaration' || isTypeOnly(node)) continue
    if (isPureLibrary(terms.moduleNamed(node.source, 'import', true), evaluator)) loggerUses.pureImports.add(node)
  }

  raiseTransports(loggerUses.sites, file)
  loggerUses.sites.push(
    ...findReadSites(file, evaluator, mayBeLogger),
    ...findTagSites(file, evaluator, patterns, mayBeLogger),
  )
  loggerUses.sites.sort((first, second) => first.node.start - second.node.start || second.node.end - first.node.end)
  loggerUses.removable = findRemovableDefinitions(file, evaluator, loggerUses, mayBeLogger)
  return loggerUses
}

function noteOtherCall(
  call: Call,
  callee: Value | undefined,
  loggerUses: LoggerUses,
  { terms }: File,
  evaluator: Evaluator,
): void {
  const api = callee?.kind === 'api' ? callee : undefined
  if (api?.spec.hasEffect) loggerUses.effectCalls.add(call)
  // Vue's `unref(log)`: a value that the compiler knows is no ref, so the call does nothing.
  else if (isVueUnref(call, terms) && evaluator.evaluate(terms.of(call))) loggerUses.pureCalls.add(call)
  // Tested first: `__toESM(require('debug'))` would also pass for a factory call.
  else if (isImportCall(call) && isPureLibrary(terms.of(call), evaluator)) loggerUses.pureImports.add(call)
  else if (api?.spec.call || (callee?.kind === 'function' && callee.term.calls) || isUseMemo(call, terms)) {
    const made = evaluator.evaluate(terms.of(call))
    if (made?.kind !== 'api' && made?.kind !== 'table') return
    if (made.isPure) loggerUses.pureCalls.add(call)
    loggerUses.factoryCalls.push({
      call,
      made: made.kind === 'api' ? made : undefined,
      togglesArgument: api?.uncertainty ? undefined : api?.spec.togglesArgument,
    })
  }
}

const isImportCall = (call: Call): boolean => calleeName(call) === 'require' || isInteropCall(call)

function isPureLibrary(term: Term, evaluator: Evaluator): boolean {
  return (
    term.kind === 'module' &&
    evaluator.graph.libraries.names(term.specifier) &&
    evaluator.libraryAt(term)?.isPure === true
  )
}

const asWritten = (argument: Node): WrittenArgument => ({
  isFunctionLiteral: isFunction(unwrap(argument)),
  isObjectLiteral: argument.type === 'ObjectExpression',
  path: calleeText(argument),
})

/** An argument that decides a site is dropped or replaced, so it must do nothing but give its value. */
function termOfArgument(argument: Node, { terms }: File): Term {
  // An object's other properties are checked for effects as any argument is.
  const onlyGives = argument.type === 'ObjectExpression' || isPlain(argument, inner => isVueUnref(inner, terms))
  return onlyGives ? terms.of(argument) : unknown
}

function siteAt(candidate: Candidate, api: Api, file: File, evaluator: Evaluator): LogSite {
  const { call } = candidate
  const { node } = candidate.callee!
  const callee = calleeOf(call)
  const object = node.type === 'MemberExpression' ? evaluator.evaluate(file.terms.of(node.object)) : undefined
  const isMethod = object?.kind === 'api' && !api.isIndirect

  const { nodes, hasSpread } = leadingArguments(call)
  const valueAt = (index: number): Value | undefined => evaluator.evaluate(termOfArgument(nodes[index]!, file))
  const args = new LazyArguments(evaluator, api.isIndirect ? 0 : nodes.length, valueAt, hasSpread || !!api.isIndirect)
  const refined = api.spec.site!.refine?.(args, call.arguments.map(asWritten))
  const rule = refined ? { ...api.spec.site!, ...refined } : api.spec.site!
  const logger = refined?.name ? { ...api.logger, name: refined.name } : api.logger
  return {
    node: call,
    call,
    callee,
    receiver: isMethod ? (callee as Member).object : undefined,
    api: logger === api.logger ? api : { ...api, logger },
    rule,
    topic: rule.topic(args, logger),
    doesMore: rule.doesMore?.(args, call.arguments.map(asWritten)) ?? false,
  }
}
