import type { LevelName } from '@logshake/runtime/internal/levels'
import type { ImportKind, Module } from '../../host.js'
import type { Primitive } from '../../libraries/arguments.js'
import type { Reason } from '../../reasons.js'

/**
 * How a value comes about, as far as one file can say. Terms hold no syntax, so a module's exports can be kept
 * after its tree is gone.
 */
export type Term =
  | { kind: 'unknown' }
  | { kind: 'constant'; value: Primitive }
  | { kind: 'global-object' }
  /** A name that the file never declares, for which another tool may add an import. */
  | { kind: 'auto-import'; name: string; importer: Module }
  | ModuleTerm
  | { kind: 'own-exports'; exports: Exports }
  | { kind: 'member'; object: Term; key: Term }
  | CallTerm
  | { kind: 'operation'; operator: string; operands: Term[] }
  /** With `isDefault`, the second option is only taken if the first is `undefined`. */
  | { kind: 'either'; options: Term[]; isDefault?: boolean }
  | VariableTerm
  | ObjectTerm
  | FunctionTerm
  | { kind: 'parameter' }
  /** What has the comment `@logshake debug`. `target` is a level, a label or `false`. */
  | { kind: 'declared'; target: string }
  | ClassTerm
  | { kind: 'instance'; of: Term }
  /** A declaration of an abridged module, which is parsed once its value is needed. */
  | { kind: 'unread'; read(): Term }

/** Gives the variables that a part of a module takes from the rest. */
export type OuterNames = (name: string) => Term | undefined

export interface ModuleTerm {
  kind: 'module'
  importer: Module
  specifier: string
  via: ImportKind
  /** A namespace has CommonJS exports as its `default`; what `require` gives is those exports. */
  asNamespace: boolean
}

export interface CallTerm {
  kind: 'call'
  callee: Term
  isNew: boolean
  args: Term[]
  /** The arguments from a spread on are not in `args`. */
  hasSpread: boolean
}

/** A class, or without a name the exports of a CommonJS module. */
export interface Holder {
  module: Module
  className?: string
  /** The specifiers that the module imports or requires. */
  loads?: string[]
}

/** A member that other files can set: a public field of a class, or an export of CommonJS. */
export interface Slot {
  holder: Holder
  key: string
}

/** A variable, a class field or a CommonJS export. */
export interface VariableTerm {
  kind: 'variable'
  value: Term
  /** It may be read while it is still unset, or be set from outside the file. */
  mayBeUnset: boolean
  /** Its value does not depend on a function's arguments. */
  isTopLevel: boolean
  /** The members that the file assigns to, as dotted paths with `*` for a computed key. */
  overwritten: string[]
  uncertainty?: Reason | undefined
  slots?: Slot[] | undefined
  /** Set for an export that other modules can read before it has its value. */
  exporter?: Holder
}

/** An object or an array. */
export interface ObjectTerm {
  kind: 'object'
  /** In order. An entry without a key is a spread. */
  entries: { key: string | undefined; value: Term }[]
  isArray: boolean
  /** No other code can change it. */
  isSealed: boolean
  isEnum?: boolean
  /** Set if other files can change it. */
  holder?: Holder | undefined
}

/** What a function does, as far as it bears on whether it is a wrapper around a log. */
export interface Body {
  name: string | undefined
  /** It plainly counts, stores or throws. */
  doesMore: boolean
  /** It holds a `logshake-keep`, so its author wants its calls to stay. */
  isKept: boolean
  /** It gives a value of its own making. */
  returnsValue: boolean
  /** Only its name says that one of its calls formats: `parts.join(' ')` does, and `room.join(user)` does not. */
  trustsNames: boolean
  /** It has a parameter with a name like `level`. */
  takesLevel: boolean
  /** Its calls, without those that only format. */
  steps: Step[]
}

/** One call, with what its syntax says. */
export interface Step extends Pick<CallTerm, 'callee' | 'args' | 'hasSpread'> {
  name: string | undefined
  isConsole: boolean
  /** The level that it is spelt as; `computed` for `logger[level](…)`. */
  spelled: LevelName | 'computed' | undefined
  /** The level that an argument names, as in `write('debug', text)`. */
  passesLevel: LevelName | undefined
  runsCallback: boolean
  /** As `if (isEnabled())` does. */
  asksIfEnabled: boolean
  isReturned: boolean
}

/** A function. Its `result` is only known if it has one `return`, at its end. */
export interface FunctionTerm {
  kind: 'function'
  parameters: Term[]
  result: Term
  /** If it does nothing but compute values: the calls that it makes, which have to be pure for it to be. */
  calls: Term[] | undefined
  body?: Body | undefined
}

export interface ClassTerm {
  kind: 'class'
  holder: Holder
  parent: Term | undefined
  fields: Map<string, Term>
  statics: Map<string, Term>
  /** The methods and getters of an instance. Only the search for wrappers follows them. */
  methods: Map<string, Term>
}

export interface Exports {
  holder: Holder
  names: Map<string, Term>
  /** The modules of `export * from`. */
  stars: Term[]
  /** What `module.exports` is set to. */
  whole: Term | undefined
  /** True for an ES module, and for CommonJS that says it was one. */
  isEsModule: boolean
  isAbridged?: boolean
}

export const unknown: Term = { kind: 'unknown' }

export const constant = (value: Primitive): Term => ({ kind: 'constant', value })

export const member = (object: Term, key: string): Term =>
  object === unknown ? unknown : { kind: 'member', object, key: constant(key) }

export const either = (...options: Term[]): Term =>
  options.every(option => option === unknown) ? unknown : { kind: 'either', options }

export const withDefault = (value: Term, fallback: Term): Term =>
  value.kind === 'parameter' ? { kind: 'either', options: [value, fallback], isDefault: true } : either(value, fallback)
