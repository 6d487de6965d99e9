import type { File } from '../file.js'
import { type Call, calleeName, calleeOf, type Node, leadingArguments } from '../syntax/nodes.js'
import { isPlain } from '../syntax/plain.js'
import { isTypeOnly } from '../syntax/visit.js'
import { isInteropCall } from '../terms/builder.js'
import { isUseMemo, isVueUnref } from '../terms/frameworks.js'
import { type Term, unknown } from '../terms/term.js'
import { raiseTransports } from '../transports/reach.js'
import type { Evaluator } from '../values/evaluator.js'
import { Arguments } from '../values/operand.js'
import { afterReplacements } from '../values/replaced.js'
import type { Api } from '../values/value.js'
import type { CallPatterns } from './calls.js'
import { type Inert, findInertDefinitions } from './definitions.js'
import { type Escape, findEscapes } from './escapes.js'
import { findReadSites } from './reads.js'
import type { Maker, Site } from './site.js'

/** All that a file has to do with loggers. */
export interface Survey {
  /** Outer sites come before the sites inside them. */
  sites: Site[]
  makers: Maker[]
  /** Calls that make a logger or a table and have no effect. */
  pureCalls: Set<Node>
  /** The imports and `require` calls of libraries that do nothing when they load. */
  pureImports: Set<Node>
  /** Calls that change a logger's settings. */
  effectCalls: Set<Node>
  inert: Inert[]
  escapes: Escape[]
}

/** What the config has to say while sites are looked for. */
export interface SiteRules {
  patterns: CallPatterns
  /** Whether the call would be wrong for another logger: it may be removed, or its toggles go by the logger's name. */
  dependsOnLogger(site: Site): boolean
}

export function surveyFile(
  file: File,
  evaluator: Evaluator,
  { patterns, dependsOnLogger }: SiteRules,
  withEscapes: boolean,
): Survey {
  const { terms } = file
  const survey: Survey = {
    sites: [],
    makers: [],
    pureCalls: new Set(),
    pureImports: new Set(),
    effectCalls: new Set(),
    inert: [],
    escapes: [],
  }

  // Inner calls first, so that a long chain is followed one step at a time.
  for (const call of file.tree.calls.toReversed()) {
    const callee = evaluator.evaluate(terms.of(call.callee))
    const api = callee?.kind === 'api' ? callee : undefined
    let own = api?.shape.site && call.type === 'CallExpression' ? siteAt(call, api, file, evaluator) : undefined
    // The others are not worth a search through the project: a kept call is written so that it works on any object.
    if (own && api!.slots && !api!.doubt && dependsOnLogger(own))
      own = siteAt(call, afterReplacements(api!, file.module, evaluator), file, evaluator)
    const site = own && !own.api.doubt ? own : (patterns.siteAt(call) ?? own)
    if (site) survey.sites.push(site)
    else if (api?.shape.hasEffect) survey.effectCalls.add(call)
    // What the compiler knows the value of is no ref, so unwrapping it does nothing.
    else if (isVueUnref(call, terms) && evaluator.evaluate(terms.of(call))) survey.pureCalls.add(call)
    // Before the makers: an interop helper is a function that only forwards, too.
    else if (isImportCall(call) && isPureLibrary(terms.of(call), evaluator)) survey.pureImports.add(call)
    else if (api?.shape.call || (callee?.kind === 'function' && callee.term.calls) || isUseMemo(call, terms)) {
      const made = evaluator.evaluate(terms.of(call))
      if (made?.kind !== 'api' && made?.kind !== 'table') continue
      if (made.isPure) survey.pureCalls.add(call)
      survey.makers.push({
        call,
        made: made.kind === 'api' ? made : undefined,
        bindsAt: api?.doubt ? undefined : api?.shape.bindsAt,
      })
    }
  }
  for (const node of file.tree.program.body) {
    if (node.type !== 'ImportDeclaration' || isTypeOnly(node)) continue
    if (isPureLibrary(terms.moduleNamed(node.source, 'import', true), evaluator)) survey.pureImports.add(node)
  }

  raiseTransports(survey.sites, file)
  survey.sites.push(...findReadSites(file, evaluator))
  survey.sites.sort((first, second) => first.node.start - second.node.start || second.node.end - first.node.end)
  survey.inert = findInertDefinitions(file, evaluator, survey)
  if (withEscapes) survey.escapes = findEscapes(file, evaluator)
  return survey
}

const isImportCall = (call: Call): boolean => calleeName(call) === 'require' || isInteropCall(call)

function isPureLibrary(term: Term, evaluator: Evaluator): boolean {
  return (
    term.kind === 'module' &&
    evaluator.graph.libraries.names(term.specifier) &&
    evaluator.libraryAt(term)?.isPure === true
  )
}

function siteAt(call: Call, api: Api, { terms }: File, evaluator: Evaluator): Site {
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
  const args = new Arguments(evaluator, values, hasSpread || api.isIndirect === true)
  const refined = api.shape.site!.refine?.(args, call.arguments)
  const rule = refined ? { ...api.shape.site!, ...refined } : api.shape.site!
  const logger = refined?.name ? { ...api.logger, name: refined.name } : api.logger
  return {
    node: call,
    call,
    callee,
    receiver: isMethod ? callee.object : undefined,
    api: logger === api.logger ? api : { ...api, logger },
    rule,
    topic: rule.topic(args, logger),
    doesMore: rule.doesMore?.(args, call.arguments) ?? false,
  }
}
