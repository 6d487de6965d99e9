import type { LibraryExport } from '../../libraries/registry.js'
import type { Node } from '../syntax/nodes.js'
import type { Body, CallTerm, Exports, ModuleTerm, Step, Term } from '../terms/term.js'

/** Whether an export of another module may lead to a logger. Without a name, whether any may. */
export type ImportTest = (from: ModuleTerm, name: string | undefined) => boolean

/** Whether an expression may lead to a logger. Evaluating any other would parse modules in vain. */
export type Candidates = (expression: Node) => boolean

/** The same for an export. */
export type ExportTest = (exports: Exports, name: string) => boolean

/** What lets fewer terms pass, where it is worth finding out. */
export interface Limits {
  /** Whether an imported function, or one of the module's top level, may hand back or call a logger that it is given. */
  mayUseArgument(callee: Term): boolean
  mayBeWrapper(body: Body): boolean
}

type Globals = ReadonlyMap<string, LibraryExport>

interface ImportUse {
  term: Term
  from: ModuleTerm
  name: string | undefined
}

/**
 * Passes "may lead to a logger" from the imports of a module to the terms that are made from them, without reading any
 * other module. To `const db = log.child('db')` it passes. To `function save() { log.debug('…') }` it does not, unless
 * wrappers are looked for. It errs towards passing.
 */
export class Flow {
  readonly #globals: Globals
  readonly #gives: ImportTest
  readonly #uses: ImportUse[] = []
  /** For each term, those that are made from it. */
  readonly #users = new Map<Term, Term[]>()
  readonly #marked = new Set<Term>()
  readonly #limits: Limits
  /** The calls that are given a logger, and are not known to use it. */
  readonly #heldBack = new Set<CallTerm>()

  constructor(globals: Globals, gives: ImportTest, limits: Limits) {
    this.#globals = globals
    this.#gives = gives
    this.#limits = limits
  }

  mayLeadToLogger(term: Term): boolean {
    if (!this.#users.has(term)) this.#add(term)
    return this.#marked.has(term)
  }

  /** For when more has become known about the imports. */
  askAgain(): void {
    for (const { term, from, name } of this.#uses) if (this.#gives(from, name)) this.#mark(term)
    for (const call of this.#heldBack) if (this.#limits.mayUseArgument(call.callee)) this.#mark(call)
  }

  #add(root: Term): void {
    this.#users.set(root, [])
    const added = [root]
    for (const term of added) {
      const use = importUseOf(term)
      if (use) this.#uses.push(use)
      if (use ? this.#gives(use.from, use.name) : isSource(term, this.#globals, this.#limits)) this.#mark(term)
      else if (!use && !endsAtGlobal(term, this.#globals)) {
        for (const part of partsOf(term)) {
          if (part.kind === 'unknown') continue
          const users = this.#users.get(part)
          if (users) users.push(term)
          else {
            this.#users.set(part, [term])
            added.push(part)
          }
          if (this.#marked.has(part) && this.#passes(part, term)) this.#mark(term)
        }
      }
    }
  }

  #mark(start: Term): void {
    const waiting = [start]
    for (let term = waiting.pop(); term; term = waiting.pop()) {
      if (this.#marked.has(term)) continue
      this.#marked.add(term)
      for (const user of this.#users.get(term)!) if (this.#passes(term, user)) waiting.push(user)
    }
  }

  #passes(part: Term, user: Term): boolean {
    if (user.kind !== 'call' || part === user.callee || !isFixed(user.callee)) return true
    if (this.#limits.mayUseArgument(user.callee)) return true
    this.#heldBack.add(user)
    return false
  }
}

/** Whether it is the same whatever the function around it is called with. */
function isFixed(term: Term): boolean {
  while (term.kind === 'member' && term.key.kind === 'constant') term = term.object
  return term.kind === 'variable' ? term.isTopLevel : /^(?:module|unknown|unread)$/.test(term.kind)
}

function importUseOf(term: Term): ImportUse | undefined {
  if (term.kind === 'module') return { term, from: term, name: undefined }
  if (term.kind !== 'member' || term.key.kind !== 'constant') return undefined
  const from = term.object.kind === 'variable' ? term.object.value : term.object
  return from.kind === 'module' ? { term, from, name: String(term.key.value) } : undefined
}

function isSource(term: Term, globals: Globals, limits: Limits): boolean {
  // `console` is the member of that name of the global object.
  if (term.kind === 'constant') return typeof term.value === 'string' && globals.has(term.value)
  if (term.kind !== 'function') return term.kind === 'declared'
  return !!term.body && !term.body.doesMore && limits.mayBeWrapper(term.body)
}

/** `console.createTask` is no log method, and `console.log(…)` gives nothing. */
function endsAtGlobal(term: Term, globals: Globals): boolean {
  const read = term.kind === 'call' ? term.callee : term
  if (read.kind !== 'member' || read.key.kind !== 'constant' || read.object.kind !== 'member') return false
  const { object, key } = read.object
  const isOfGlobalObject = object.kind === 'variable' && object.value.kind === 'global-object'
  const spec = isOfGlobalObject && key.kind === 'constant' ? globals.get(String(key.value))?.spec : undefined
  const member = spec?.members?.[String(read.key.value)]
  return !!spec && (term.kind === 'call' ? !member?.call : !member)
}

function partsOf(term: Term): Term[] {
  switch (term.kind) {
    case 'member':
      return [term.object, term.key]
    case 'call':
      return [term.callee, ...term.args]
    case 'operation':
      return term.operands
    case 'either':
      return term.options
    case 'variable':
      return [term.value]
    case 'object':
      return term.entries.map(({ value }) => value)
    case 'instance':
      return [term.of]
    case 'function': {
      const steps = term.body && !term.body.doesMore ? term.body.steps : []
      const callOf = ({ callee, args, hasSpread }: Step): Term => ({
        kind: 'call',
        callee,
        args,
        hasSpread,
        isNew: false,
      })
      return [term.result, ...steps.flatMap(step => [step.callee, callOf(step)])]
    }
    case 'class': {
      const { parent, fields, statics, methods } = term
      return [...(parent ? [parent] : []), ...fields.values(), ...statics.values(), ...methods.values()]
    }
    case 'own-exports': {
      const { names, stars, whole } = term.exports
      return [...names.values(), ...stars, ...(whole ? [whole] : [])]
    }
    case 'module':
    case 'unknown':
    case 'auto-import':
    case 'constant':
    case 'global-object':
    case 'parameter':
    case 'declared':
    case 'unread':
      return []
  }
}
