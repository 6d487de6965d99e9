import type { Host, Module } from '../../host.js'
import type { LibraryExport } from '../../libraries/registry.js'
import type { Arguments } from '../../libraries/arguments.js'
import type { Library } from '../../libraries/library.js'
import { named } from '../../libraries/logger-name.js'
import type { Answer } from '../modules/answers.js'
import type { Graph } from '../modules/graph.js'
import type { CallTerm, Exports, ModuleTerm, Term } from '../terms/term.js'
import { apiResult, mergeApis } from './api.js'
import { unsetInCycle } from './cycles.js'
import { declaredMethod } from './declared.js'
import { eitherOf, valueOrDefault } from './either.js'
import { type Entries, type Items, memberOf } from './members.js'
import { LazyArguments } from './operand.js'
import { operate } from './operations.js'
import { type CachePerGoal, type Frame, type Goal, marked, newCachePerGoal, newFrame, type Value } from './value.js'

const maxDepth = 400
const maxFunctionCalls = 200

/**
 * Works out what terms are, across modules. It never waits: what it lacks counts as unknown and is listed in
 * `pending`, and the caller tries again with a new evaluator when that has come.
 */
export class Evaluator {
  readonly pending: Set<Promise<unknown>>
  /** The ids of the modules that were read. */
  readonly dependencies: Set<string>
  /** It also follows the methods and getters of instances, as the search for wrappers does. */
  readonly followsMethods: boolean
  /** The entries of objects, so that spreads of spreads do not multiply the work. */
  readonly entries: CachePerGoal<Value, Entries> = newCachePerGoal()
  /** The same for the items of arrays. */
  readonly items: CachePerGoal<Value, Items> = newCachePerGoal()
  goal: Goal = 'loggers'
  readonly #top = newFrame(new Map(), undefined)
  /** For each name that is being searched for, the modules that the search has been to. */
  readonly #searches = new Map<string, Set<Exports>>()
  #depth = 0
  #functionCalls = 0

  constructor(
    readonly graph: Graph,
    readonly host: Host,
    plain?: Evaluator,
  ) {
    this.pending = plain?.pending ?? new Set()
    this.dependencies = plain?.dependencies ?? new Set()
    this.followsMethods = plain !== undefined
  }

  /** One that knows more, and adds to the `pending` and the `dependencies` of this one. */
  followingMethods(): Evaluator {
    return new Evaluator(this.graph, this.host, this)
  }

  evaluate(term: Term, frame: Frame = this.#top): Value | undefined {
    if (term.kind === 'unknown') return undefined
    if (term.kind === 'constant') return term
    if (term.kind === 'variable' && term.isTopLevel) frame = this.#top
    const known = frame.known[this.goal]
    if (known.has(term) || this.#depth > maxDepth) return known.get(term)
    if (this.#depth++ === 0) this.#functionCalls = 0
    // What depends on itself is unknown.
    known.set(term, undefined)
    const value = this.#compute(term, frame)
    known.set(term, value)
    this.#depth--
    return value
  }

  /** Runs a step that may recurse. Past the limit on depth, its result is unknown. */
  deeper<Result>(step: () => Result): Result | undefined {
    if (this.#depth > maxDepth) return undefined
    if (this.#depth++ === 0) this.#functionCalls = 0
    const result = step()
    this.#depth--
    return result
  }

  /** Looks for a name in the modules that this one re-exports. It visits each once, so a cycle of `export *` ends. */
  search(exports: Exports, name: string, find: (isStart: boolean) => Value | undefined): Value | undefined {
    const question = `${this.goal} ${name}`
    const visited = this.#searches.get(question) ?? new Set()
    if (visited.has(exports)) return undefined
    const isStart = visited.size === 0
    this.#searches.set(question, visited.add(exports))
    const found = this.deeper(() => find(isStart))
    if (isStart) this.#searches.delete(question)
    else if (found) visited.delete(exports)
    return found
  }

  withConstants<Result>(evaluate: () => Result): Result {
    const { goal } = this
    this.goal = 'constants'
    const result = evaluate()
    this.goal = goal
    return result
  }

  /** Evaluates without adding the modules that it reads to `dependencies`. While something is pending, gives a promise to wait for. */
  aside<Result>(evaluate: (separate: Evaluator) => Result): Result | Promise<unknown> {
    const separate = new Evaluator(this.graph, this.host)
    separate.goal = this.goal
    separate.#depth = this.#depth
    const result = evaluate(separate)
    return separate.pending.size ? Promise.all(separate.pending) : result
  }

  argumentsOf({ args, hasSpread }: Pick<CallTerm, 'args' | 'hasSpread'>, frame: Frame = this.#top): Arguments {
    return new LazyArguments(this, args.length, index => this.evaluate(args[index]!, frame), hasSpread)
  }

  /** The library of `import 'pino'`; none for `import './log.js'`, even if that file re-exports pino. */
  libraryAt({ specifier, importer, via }: ModuleTerm): Library | undefined {
    const resolution = this.now(this.graph.resolve(specifier, importer, via, this.host))
    return resolution && this.#entryFor(specifier, importer, resolution.value)?.library
  }

  /** What `require` gives for a module. */
  required(exports: Exports): Value | undefined {
    const module: Value = { kind: 'module', exports, asNamespace: false }
    if (!exports.whole || (exports.names.size && exports.whole.kind === 'object')) return module
    const whole = this.evaluate(exports.whole)
    if (!exports.names.size) return whole
    const isCallable = whole?.kind === 'api' || whole?.kind === 'function' || whole?.kind === 'class'
    return isCallable ? marked({ ...whole, exportedWith: exports }, { overwritten: [...exports.names.keys()] }) : module
  }

  #compute(term: Term, frame: Frame): Value | undefined {
    switch (term.kind) {
      case 'global-object':
        return term
      case 'module':
        return this.#module(term)
      case 'auto-import': {
        const { name, importer } = term
        const found = this.now(this.graph.autoImportOf(name, importer, this.host))?.value
        if (!found) return undefined
        const module = this.#module({
          kind: 'module',
          specifier: found.specifier,
          importer,
          via: 'import',
          asNamespace: true,
        })
        return module && found.name !== '*' ? memberOf(module, found.name, this) : module
      }
      case 'unread':
        return this.evaluate(term.read())
      case 'own-exports':
        return this.required(term.exports)
      case 'variable':
        return unsetInCycle(marked(this.evaluate(term.value, frame), term), term.exporter, this)
      case 'member': {
        const object = this.evaluate(term.object, frame)
        return object && this.#member(object, term.key, frame)
      }
      case 'call':
        return this.#call(term, frame)
      case 'operation':
        return operate(
          term.operator,
          term.operands.map(operand => this.evaluate(operand, frame)),
        )
      case 'either': {
        const options = term.options.map(option => this.evaluate(option, frame))
        return term.isDefault ? valueOrDefault(options[0], options[1]) : eitherOf(options)
      }
      case 'declared':
        return declaredMethod(term.target)
      case 'object':
        return { kind: 'object', term, frame }
      case 'function':
        return { kind: 'function', term, frame }
      case 'class':
        return { kind: 'class', term, frame }
      case 'instance': {
        const owner = this.evaluate(term.of, frame)
        return owner?.kind === 'class' ? { ...owner, kind: 'instance' } : undefined
      }
      case 'parameter':
        for (let caller: Frame | undefined = frame; caller; caller = caller.outer) {
          if (caller.args.has(term)) return caller.args.get(term)!()
        }
        return undefined
      default:
        return undefined
    }
  }

  #member(object: Value, term: Term, frame: Frame): Value | undefined {
    const key: Value | undefined =
      term.kind === 'constant' ? term : this.withConstants(() => this.evaluate(term, frame))
    const at = (one: Value | undefined): Value | undefined =>
      memberOf(object, one?.kind === 'constant' && !one.assumes?.length ? String(one.value) : undefined, this)
    return (key?.kind === 'choice' && mergeApis(key.options.map(at))) || at(key)
  }

  #call(term: CallTerm, frame: Frame): Value | undefined {
    const callee = this.evaluate(term.callee, frame)
    const marks = { uncertainty: callee?.uncertainty, mayBeUnset: callee?.mayBeUnset, slots: callee?.slots }
    if (callee?.kind === 'api') return marked(apiResult(callee, this.argumentsOf(term, frame)), marks)
    if (callee?.kind === 'class' && term.isNew)
      return { kind: 'instance', term: callee.term, frame: callee.frame, ...marks }
    if (callee?.kind === 'function' && callee.isIndirect)
      return callee.isBind ? { ...callee, isBind: false } : undefined
    if (callee?.kind !== 'function' || term.isNew || ++this.#functionCalls > maxFunctionCalls) return undefined

    const { parameters, result, calls } = callee.term
    const missing: Term = term.hasSpread ? { kind: 'unknown' } : { kind: 'constant', value: undefined }
    const args = new Map(
      parameters.map((parameter, index) => [parameter, () => this.evaluate(term.args[index] ?? missing, frame)]),
    )
    const inner = newFrame(args, callee.frame)
    const value = this.evaluate(result, inner)
    const isPure = !!value && !callee.uncertainty && calls?.every(call => this.evaluate(call, inner)?.isPure)
    return value && marked({ ...value, isPure }, marks)
  }

  #module({ specifier, importer, via, asNamespace }: ModuleTerm): Value | undefined {
    const resolution = this.now(this.graph.resolve(specifier, importer, via, this.host))
    if (!resolution) return undefined
    const module = resolution.value
    const entry = this.#entryFor(specifier, importer, module)
    if (entry)
      return { kind: 'api', ...entry, logger: { name: named(entry.spec.name ?? ''), labels: {} }, isModule: true }
    if (!module) return undefined
    this.dependencies.add(module.id)
    if (
      module.isDependency &&
      this.goal === 'loggers' &&
      !this.now(this.graph.reachesLibrary(module, this.host))?.value
    )
      return undefined
    const exports = this.now(this.graph.exportsOf(module, this.host))?.value
    return exports && (asNamespace ? { kind: 'module', exports, asNamespace } : this.required(exports))
  }

  #entryFor(specifier: string, importer: Module, resolved: Module | undefined): LibraryExport | undefined {
    return this.graph.libraries.entryFor(specifier, resolved, name => this.host.installedVersion?.(name, importer))
  }

  /** Gives `undefined`, and notes the wait, while the answer has not come. */
  now<Result>(answer: Answer<Result>): { value: Result } | undefined {
    if (!answer.settled) this.pending.add(answer.promise)
    return answer.settled
  }
}
