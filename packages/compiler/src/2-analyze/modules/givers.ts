// Which exports of a module may lead to a logger, given which of its imports may.
import type { Host, Module } from '../../host.js'
import type { Call } from '../syntax/nodes.js'
import type { Exports, Term } from '../terms/term.js'
import { Evaluator } from '../values/evaluator.js'
import type { Abridged, Growth } from './abridged.js'
import { loggerWordsIn, needsBlocks } from './excerpts.js'
import { Flow, type Limits } from './flow.js'
import type { Graph } from './graph.js'
import { bringsLogger, type Giver, keyOf, library, type Link, targetsOf, testOf } from './links.js'

export interface LinkedModule extends Giver {
  module: Module
  links: Link[]
  /** Kept between the calls of `passOn`. */
  parsed: { exports: Exports; flow: Flow; callees: Callees } | undefined
  /** Set if `passOn` needed only an excerpt. */
  abridged?: Abridged | undefined
}

/** What the text of a module, or of a piece of it, says about logs that need no import. */
export interface OwnLogs {
  mayBeWrapper: Limits['mayBeWrapper']
  areIn(text: string): boolean
  namesRemovableLevel: (call: Call) => boolean
  /** Not a variable that holds the console. */
  areOnlyFunctions: boolean
}

/** Adds to what a module gives, by what is known of its imports so far. */
export async function passOn(giver: LinkedModule, graph: Graph, host: Host, ownLogs: OwnLogs): Promise<void> {
  const { id } = giver.module
  const withWholeModule = (): Promise<void> => {
    graph.readWhole([id])
    giver.parsed = giver.abridged = undefined
    return passOn(giver, graph, host, ownLogs)
  }
  if (!giver.parsed) {
    const exports = await graph.exportsOf(giver.module, host).promise
    if (!exports) return
    const abridged = exports.isAbridged ? graph.files.abridged(id) : undefined
    // It was read whole, or edited, while this waited.
    if (exports.isAbridged && abridged?.exports !== exports) return withWholeModule()
    const callees = new Callees(graph, host)
    const flow = new Flow(graph.libraries.globals, testOf(giver.links), {
      mayUseArgument: callee => callees.mayUseArgument(callee),
      mayBeWrapper: ownLogs.mayBeWrapper,
    })
    giver.parsed = { exports, flow, callees }
    giver.abridged = abridged
    abridged?.want(ownLogs.areIn, ownLogs.areOnlyFunctions)
  }
  const { parsed, abridged } = giver
  const { flow, callees } = parsed
  const giving = abridged ? giver.links.filter(bringsLogger) : []
  let { exports } = parsed
  let growth: Growth | undefined
  do {
    flow.askAgain()
    abridged?.wantWords(loggerWordsIn(abridged.excerpt!, giving, flow))
    abridged?.wantBlocks(range => needsBlocks(abridged.excerpt!, range, flow, ownLogs.namesRemovableLevel))
    growth = abridged?.grow()
    if (growth === 'needs-whole') return withWholeModule()
    exports = abridged?.excerpt!.terms.exports ?? exports
    for (const [name, term] of exports.names) if (flow.mayLeadToLogger(term)) giver.names.add(name)
    giver.givesAny ||= !!exports.whole && flow.mayLeadToLogger(exports.whole)
  } while ((await callees.learnMore()) || growth === 'grown')
  const targets = exports.stars.length ? targetsOf(giver.links) : undefined
  for (const star of exports.stars) {
    const target = star.kind === 'module' ? targets!.get(keyOf(star)) : library
    giver.givesAny ||= !!target?.givesAny
    for (const name of target?.names ?? []) giver.names.add(name)
  }
  // CommonJS also gives all its exports as its default.
  giver.givesAny ||= !exports.isEsModule && giver.names.size > 0
}

/** Without this, one `register(console)` would make a logger of all that is built on its result. */
class Callees {
  /** The ids of those that were read. */
  readonly modules: Set<string> = new Set()
  #evaluator: Evaluator

  constructor(graph: Graph, host: Host) {
    this.#evaluator = new Evaluator(graph, host).followingMethods()
  }

  /** Says no while the callee's module has not been read. */
  mayUseArgument(callee: Term): boolean {
    const value = this.#evaluator.evaluate(callee)
    if (value?.kind !== 'function') return value?.kind === 'api'
    const { result, body } = value.term
    return result.kind !== 'unknown' || !!value.isBind || (!!body && !body.doesMore)
  }

  /** Reads the modules that the answers lacked. Gives `false` if there were none. */
  async learnMore(): Promise<boolean> {
    const { pending, dependencies, graph, host } = this.#evaluator
    for (const id of dependencies) this.modules.add(id)
    if (!pending.size) return false
    await Promise.all(pending)
    this.#evaluator = new Evaluator(graph, host).followingMethods()
    return true
  }
}
