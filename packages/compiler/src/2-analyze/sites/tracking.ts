// Signals, refs and observables subscribe whoever reads them inside an effect. A log's read can be the only one:
//
//   watchEffect(() => { log.debug(page.value); scrollToTop() })
//
// This finds the code that runs inside such an effect. It goes by names, since a wrong guess only keeps a read.
import type { File } from '../file.js'
import {
  type AnyFunction,
  type Call,
  calleeName,
  callOf,
  closest,
  isCall,
  isFunction,
  keyOf,
  type Node,
  parentOf,
  wrapped,
} from '../syntax/nodes.js'
import { isExported, nameOf, usesOf } from '../syntax/function-uses.js'
import type { Term } from '../terms/term.js'

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/))

/** These run their first argument again when something that it read changes. */
const effects =
  words(`effect $effect $effect.pre user_effect user_pre_effect watchEffect watchPostEffect watchSyncEffect
  createEffect createRenderEffect createComputed useSignalEffect afterRenderEffect autorun`)

/** So do these, and they use its result. */
const derivations = words(`computed $derived $derived.by derived watch createMemo createResource createSelector
  useComputed linkedSignal computedAsync watchDebounced watchThrottled whenever reaction when observer useObserver
  computedFn Computed`)

/** These run a callback later, or hide its reads. */
const untracked =
  /^(?:set(?:Timeout|Interval|Immediate)|request\w+|queueMicrotask|nextTick|then|catch|finally|addEventListener|addListener|subscribe|once|on(?:[A-Z]\w*)?|untrack(?:ed)?|action|runInAction|use\w*Effect|useCallback)$/

/** An exported function, or one that an exported `useCart()` or `createCart()` makes, can run in another module's effect. */
export function isInExportedFunction(node: Node, file: File): boolean {
  const owner = !file.isComponent && closest(node, isFunction)
  if (!owner) return false
  const isComposable = (outer: Node): boolean =>
    isFunction(outer) && /^(?:use|create)[A-Z]/.test(nameOf(outer) ?? '') && isExported(outer, file)
  return isExported(owner, file) || !!closest(owner, isComposable)
}

const mobxWords = ['makeAutoObservable', 'makeObservable', 'observable']

export const trackingWords: string[] = [...effects, ...derivations, ...mobxWords, 'getters']

/** `{{ total() }}`, `:title="total()"`, `{total()}` and `{@attach total}`, but not `@click="save()"` or an arrow's body. */
const readByTemplate = (name: string): RegExp =>
  new RegExp(`(?:\\{[^{}>]*|(?:\\s:|v-(?!on))[\\w.:-]*="[^">]*)(?<![\\w$.])${name}\\(|(?:\\{@attach\\s+)${name}\\b`)

const isCalledTwice = (node: Node): boolean => !!callOf(node) && !!callOf(callOf(node)!)

/** The whole of `a ? run : other`, `run ?? other` or `(0, run)`, or else the node itself. */
function choiceAround(node: Node): Node {
  while (/^(?:Conditional|Logical|Sequence)Expression$/.test(parentOf(wrapped(node)).type))
    node = parentOf(wrapped(node))
  return node
}

export class Tracking {
  readonly #file: File
  readonly #isPossible: boolean
  readonly #known = new Map<Node, boolean>()
  #markup: string | undefined

  constructor(file: File) {
    this.#file = file
    const { names } = file.tree
    this.#isPossible = file.isComponent || trackingWords.some(name => names.has(name))
  }

  /** Whether reading a signal here can subscribe to it. */
  covers(node: Node): boolean {
    if (!this.#isPossible) return false
    const seen = new Set<Node>()
    const places = [node]
    for (const place of places) {
      const owner = closest(place, outer => isFunction(outer) || (isCall(outer) && calleeName(outer) === '$derived'))
      if (!owner || seen.has(owner) || this.#known.get(owner) === false) continue
      if (!isFunction(owner) || this.#isTracked(owner)) return true
      seen.add(owner)
      places.push(...this.#callsOf(owner))
    }
    for (const owner of seen) this.#known.set(owner, false)
    return false
  }

  /** The effect whose callback is this very function. Nothing sees its result. */
  isEffect(callback: Node): boolean {
    return effects.has(this.#takerOf(callback) ?? '')
  }

  #isTracked(node: AnyFunction): boolean {
    const holder = parentOf(node)
    const isGetter = 'kind' in holder && holder.kind === 'get'
    const { names } = this.#file.tree
    // Any effect can call a method of a MobX store, and its getters are computed values.
    const isMember = isGetter || (holder.type === 'MethodDefinition' && holder.kind === 'method')
    if ((isMember && mobxWords.some(name => names.has(name))) || (isGetter && names.has('computed'))) return true
    if (this.#isCalledByTemplate(node)) return true
    const uses = [node, ...usesOf(node, this.#file)]
    if (holder.type === 'Property') {
      // `computed({ get() {} })`, Vue's `computed: { total() {} }` and Pinia's `getters`.
      const outer = parentOf(wrapped(parentOf(holder)))
      if (outer.type === 'Property' && /^(?:computed|getters)$/.test(keyOf(outer) ?? '')) return true
      if (keyOf(holder) !== 'set') uses.push(parentOf(holder))
    }
    return uses.map(use => this.#takerOf(use) ?? '').some(name => effects.has(name) || derivations.has(name))
  }

  #isCalledByTemplate(node: AnyFunction): boolean {
    const { isComponent, code } = this.#file
    const name = isComponent && nameOf(node)
    if (!name || !/^\w+$/.test(name)) return false
    this.#markup ??= code.replace(/<(script|style)\b[^]*?<\/\1\s*>/g, '')
    return readByTemplate(name).test(this.#markup)
  }

  /** The places that run this function at once: its calls, and those that are handed it, as `forEach` is. */
  #callsOf(node: AnyFunction): Node[] {
    const isGetter = (parentOf(node) as { kind?: string }).kind === 'get'
    return [node, ...usesOf(node, this.#file)].flatMap(use => {
      if (isGetter) return use === node ? [] : use
      const choice = choiceAround(use)
      const parent = parentOf(wrapped(choice))
      if (callOf(choice)) return parent
      // `run.call(this)`, and `(() => () => …)()()`.
      if (parent.type === 'MemberExpression' && /^(?:call|apply)$/.test(keyOf(parent) ?? '')) return parent
      if (parent.type === 'ArrowFunctionExpression' && isCalledTwice(parent)) return wrapped(choice)
      if (!isCall(parent) || untracked.test(this.#nameOf(parent) ?? '')) return []
      // The second callback of `watch` and `reaction` is not tracked.
      return derivations.has(this.#nameOf(parent) ?? '') ? [] : parent
    })
  }

  /** The name of the function that this node is the first argument of. */
  #takerOf(node: Node): string | undefined {
    const parent = parentOf(wrapped(node))
    // `watch([() => a, () => b], …)`
    const argument = parent.type === 'ArrayExpression' ? parent : wrapped(node)
    const call = parentOf(argument)
    return isCall(call) && call.arguments[0] === argument ? this.#nameOf(call) : undefined
  }

  /** As the library exports it, also where the import renames it. */
  #nameOf(call: Call): string | undefined {
    const { callee } = call
    if (callee.type === 'MemberExpression' && callee.object.type === 'Identifier' && /^\$\w/.test(callee.object.name))
      return `${callee.object.name}.${keyOf(callee)}`
    let term: Term = this.#file.terms.of(callee)
    if (term.kind === 'variable') term = term.value
    const imported = term.kind === 'member' && term.key.kind === 'constant' && term.key.value
    return typeof imported === 'string' && imported !== 'default' ? imported : calleeName(call)
  }
}
