import type { WrittenArgument } from '../../libraries/arguments.js'
import type { File } from '../file.js'
import type { Candidates, ExportTest } from '../modules/flow.js'
import type { LookAlike } from '../own-loggers/look-alikes.js'
import { OwnLoggers } from '../own-loggers/sites.js'
import { type Call, calleeName, calleeOf, isFunction, type Node, leadingArguments, unwrap } from '../syntax/nodes.js'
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
import type { Api } from '../values/value.js'
import type { CallPatterns } from './calls.js'
import { type RemovableDefinition, findRemovableDefinitions } from './definitions.js'
import { type Escape, findEscapes } from './escapes.js'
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
}

export function findLoggerUses(
  file: File,
  evaluator: Evaluator,
  { patterns, dependsOnLogger, adoptsOwnLoggers, mayBeLogger, mayGive }: SiteRules,
  withEscapes: boolean,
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

  // Inner calls first, so that a long chain is followed one step at a time.
  for (const call of file.tree.calls.toReversed()) {
    const isFollowed = isCandidate(call, mayBeLogger)
    const callee = isFollowed ? evaluator.evaluate(terms.of(call.callee)) : undefined
    const api = callee?.kind === 'api' ? callee : undefined
    let own = api?.spec.site && call.type === 'CallExpression' ? siteAt(call, api, file, evaluator) : undefined
    // Searching the project for `service.log = other` is slow. A kept call works on any object, so it needs no search.
    if (own && api!.slots && !api!.uncertainty && dependsOnLogger(own))
      own = siteAt(call, afterReplacements(api!, file.module, evaluator), file, evaluator)
    // A call of `createDebug`, say, is known to be no log.
    const isOpen = own ? !!own.api.uncertainty : !api
    const site =
      own && !isOpen
        ? own
        : (patterns.siteAt(call) ?? (isOpen ? ownLoggers.siteAt(call, !!own, isFollowed) : undefined) ?? own)
    if (site) loggerUses.sites.push(site)
    else if (api?.spec.hasEffect) loggerUses.effectCalls.add(call)
    // Vue's `unref(log)`: a value that the compiler knows is no ref, so the call does nothing.
    else if (isVueUnref(call, terms) && evaluator.evaluate(terms.of(call))) loggerUses.pureCalls.add(call)
    // Tested first: `__toESM(require('debug'))` would also pass for a factory call.
    else if (isImportCall(call) && isPureLibrary(terms.of(call), evaluator)) loggerUses.pureImports.add(call)
    else if (api?.spec.call || (callee?.kind === 'function' && callee.term.calls) || isUseMemo(call, terms)) {
      const made = evaluator.evaluate(terms.of(call))
      if (made?.kind !== 'api' && made?.kind !== 'table') continue
      if (made.isPure) loggerUses.pureCalls.add(call)
      loggerUses.factoryCalls.push({
        call,
        made: made.kind === 'api' ? made : undefined,
        togglesArgument: api?.uncertainty ? undefined : api?.spec.togglesArgument,
      })
    }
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
  if (withEscapes) loggerUses.escapes = findEscapes(file, evaluator, mayBeLogger, mayGive)
  return loggerUses
}

/** A call that is named for a low level is worth following even into a package that declares no logger. */
export const isCandidate = (call: Call, mayBeLogger: Candidates): boolean =>
  mayBeLogger(call.callee) || mayBeLogger(call) || /^(?:debug|trace|verbose|silly)$/.test(calleeName(call) ?? '')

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

function siteAt(call: Call, api: Api, { terms }: File, evaluator: Evaluator): LogSite {
  const callee = calleeOf(call)
  const object = callee.type === 'MemberExpression' ? evaluator.evaluate(terms.of(callee.object)) : undefined
  const isMethod = callee.type === 'MemberExpression' && object?.kind === 'api' && !api.isIndirect

  const { nodes, hasSpread } = leadingArguments(call)
  const known = api.isIndirect ? [] : nodes
  // An argument that decides the site is dropped or replaced, so it must do nothing but give its value. An object's
  // other properties are checked for effects as any argument is.
  const onlyGives = (arg: Node): boolean =>
    arg.type === 'ObjectExpression' || isPlain(arg, inner => isVueUnref(inner, terms))
  const values = known.map(arg => () => evaluator.evaluate(onlyGives(arg) ? terms.of(arg) : unknown))
  const args = new LazyArguments(evaluator, values, hasSpread || api.isIndirect === true)
  const refined = api.spec.site!.refine?.(args, call.arguments.map(asWritten))
  const rule = refined ? { ...api.spec.site!, ...refined } : api.spec.site!
  const logger = refined?.name ? { ...api.logger, name: refined.name } : api.logger
  return {
    node: call,
    call,
    callee,
    receiver: isMethod ? callee.object : undefined,
    api: logger === api.logger ? api : { ...api, logger },
    rule,
    topic: rule.topic(args, logger),
    doesMore: rule.doesMore?.(args, call.arguments.map(asWritten)) ?? false,
  }
}
