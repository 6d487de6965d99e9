import type { File } from '../file.js'
import type { Candidates } from '../modules/flow.js'
import { logWord } from '../own-loggers/sites.js'
import { type Call, calleeName, calleeOf, type Node, parentOf } from '../syntax/nodes.js'
import { pathCode, rootOf } from '../syntax/paths.js'
import { interopHelper, type Terms } from '../terms/builder.js'
import { type Term, unknown } from '../terms/term.js'
import type { CallPatterns } from './calls.js'

/** A call that is worth a look. */
export interface Candidate {
  call: Call
  /** Absent if no logger can arrive there. */
  callee: Callee | undefined
}

export interface Callee {
  term: Term
  /** That of the first call with this term. */
  node: Node
}

/** A call of this name is worth following even into a package that declares no logger. */
const lowLevel = /^(?:debug|trace|verbose|silly)$/

/** A call that leads to no logger can still look like a log, import a library, or be a framework's way to pass one on. */
const notableName = new RegExp(`${logWord.source}|${interopHelper.source}|^_$|require|unref|useMemo`, 'i')

/** Inner calls come first, so that a long chain is followed one step at a time. */
export function findCandidates({ tree, terms }: File, mayBeLogger: Candidates, patterns: CallPatterns): Candidate[] {
  const callees = new Callees(terms)
  const candidates: Candidate[] = []
  for (let index = tree.calls.length - 1; index >= 0; index--) {
    const call = tree.calls[index]!
    const name = calleeName(call) ?? ''
    if (mayBeLogger(call.callee) || mayBeLogger(call) || lowLevel.test(name))
      candidates.push({ call, callee: callees.of(call) })
    else if (patterns.words.length > 0 || notableName.test(name)) candidates.push({ call, callee: undefined })
  }
  return candidates
}

/** Gives all `log.debug(…)` statements on one variable the same terms, so that they are evaluated once. */
class Callees {
  readonly #terms: Terms
  readonly #byRoot = new Map<Term, Map<string, Callee>>()

  constructor(terms: Terms) {
    this.#terms = terms
  }

  of(call: Call): Callee {
    // Any other call can be part of a variable's term, where a cycle may hide its value.
    const path = parentOf(call).type === 'ExpressionStatement' ? pathCode(call.callee) : undefined
    // In `log[level]`, the key can be another variable each time.
    const root = path && !path.includes('[') ? this.#terms.of(rootOf(call.callee)) : unknown
    if (root === unknown) return this.#make(call)
    let byPath = this.#byRoot.get(root)
    if (!byPath) this.#byRoot.set(root, (byPath = new Map()))
    let callee = byPath.get(path!)
    if (!callee) byPath.set(path!, (callee = this.#make(call)))
    return callee
  }

  #make(call: Call): Callee {
    return { term: this.#terms.of(call.callee), node: calleeOf(call) }
  }
}
