// Which exports of a module may lead to a logger, given which of its imports may.
import type { NamedImport } from '../../1-parse/outline.js'
import type { Host, Module } from '../../host.js'
import type { Exports, ModuleTerm, Term } from '../terms/term.js'
import { Evaluator } from '../values/evaluator.js'
import { Flow, type ImportTest, type Limits } from './flow.js'
import type { Graph } from './graph.js'

/** The exports of a module that may lead to a logger. */
export interface Giver {
  names: Set<string>
  givesAny: boolean
}

export interface Link {
  imported: NamedImport
  target: Giver
}

export interface LinkedModule extends Giver {
  module: Module
  links: Link[]
  /** Kept between the calls of `passOn`. */
  parsed: { exports: Exports; flow: Flow; callees: Callees } | undefined
}

export const library: Giver = { names: new Set(), givesAny: true }

/** A module that may never be loaded. It is only read if a call leads into it. */
export const unread: Giver = { names: new Set(), givesAny: true }

export const givesMore = (now: Giver, before: Giver): boolean =>
  !before.givesAny && (now.givesAny || [...now.names].some(name => !before.names.has(name)))

/** Whether one of these names, or without them any, may lead to a logger. */
export const gives = (giver: Giver | undefined, names: NamedImport['names']): boolean =>
  !!giver && (giver.givesAny || (giver.names.size > 0 && (names?.()?.some(name => giver.names.has(name)) ?? true)))

/** A text that differs whenever a logger may arrive through another import, or under another name. */
export function arrivalsThrough(links: Link[]): string {
  const arrivals = links.flatMap(({ target, imported: { kind, specifier, names } }) => {
    if (!gives(target, names)) return []
    const given = target.givesAny ? [] : (names?.() ?? [...target.names]).filter(name => target.names.has(name))
    return JSON.stringify([kind, specifier, ...given.sort()])
  })
  return arrivals.sort().join()
}

const keyOf = ({ via, specifier }: Pick<ModuleTerm, 'via' | 'specifier'>): string => `${via} ${specifier}`

const targetsOf = (links: Link[]): Map<string, Giver> =>
  new Map(links.map(({ imported: { kind, specifier }, target }) => [keyOf({ via: kind, specifier }), target]))

export function testOf(links: Link[]): ImportTest {
  const targets = targetsOf(links)
  return (from, name) => gives(targets.get(keyOf(from)), () => (name === undefined ? undefined : [name]))
}

/** Adds to what a module gives, by what is known of its imports so far. */
export async function passOn(
  giver: LinkedModule,
  graph: Graph,
  host: Host,
  mayBeWrapper: Limits['mayBeWrapper'],
): Promise<void> {
  if (!giver.parsed) {
    const exports = await graph.exportsOf(giver.module, host).promise
    if (!exports) return
    const callees = new Callees(graph, host)
    const flow = new Flow(graph.libraries.globals, testOf(giver.links), {
      mayUseArgument: callee => callees.mayUseArgument(callee),
      mayBeWrapper,
    })
    giver.parsed = { exports, flow, callees }
  }
  const { exports, flow, callees } = giver.parsed
  do {
    flow.askAgain()
    for (const [name, term] of exports.names) if (flow.mayLeadToLogger(term)) giver.names.add(name)
    giver.givesAny ||= !!exports.whole && flow.mayLeadToLogger(exports.whole)
  } while (await callees.learnMore())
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
