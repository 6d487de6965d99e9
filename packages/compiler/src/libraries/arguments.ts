// What a table can ask about the arguments of a call. The evaluator answers, in 2-analyze/values/operand.ts.
import type { LabelTable } from '@logshake/runtime/internal/labels'
import type { LoggerName } from './logger-name.js'

export type Primitive = string | number | bigint | boolean | null | undefined

/** The values of a call's arguments. One is only evaluated when it is read, which can mean following imports. */
export interface Arguments {
  /** Those before the first spread. */
  readonly known: Operand[]
  /** Absent if there may be more than the `known` ones. */
  readonly all: Operand[] | undefined
  /** More may follow the `known` ones, as in `log(a, ...rest)`. */
  readonly isOpen: boolean
  /** Past the last argument it gives an absent operand; past a spread, an unknown one. */
  at(index: number): Operand
}

/** An argument, or a part of one. Each member gives `undefined` or `false` for what is not known. */
export interface Operand {
  /** It is known to be missing or `undefined`. An unknown operand is not absent. */
  readonly isAbsent: boolean
  /** An object or an array. */
  readonly isObject: boolean
  readonly isFunction: boolean
  /** A string, though perhaps only its start is known, as in `'db:' + id`. */
  readonly isText: boolean
  /** A mask whose labels are known but not their bits, since its table is set at run time. */
  readonly isMaskWithoutBits: boolean
  /** A value that no code can change. */
  readonly constant: Primitive
  /** A string that is read once, when a logger is made. Unlike `constant`, it may come from an unfrozen object. */
  readonly text: string | undefined
  /** As a logger's name: `'db:' + id` gives `db:*`, and an unknown operand `*`. */
  readonly name: LoggerName
  /** A table of labels, or any object of numbers. */
  readonly table: LabelTable | undefined
  /** A TypeScript enum as a table, without the keys that lead from a number back to its name. */
  readonly enumTable: LabelTable | undefined
  /** The constants that it can be: `failed ? 'warn' : 'info'` has two. */
  readonly choices: Operand[] | undefined
  /** The labels that a mask was spelt with: `L.net | L.db` gives `['net', 'db']`. */
  readonly labels: string[] | undefined
  /** All the keys of an object. */
  readonly keys: string[] | undefined
  /** All the items of an array. */
  readonly items: Operand[] | undefined
  /** A property. If the object is absent, so is each of its properties. */
  get(key: string): Operand
  /** A constant mask. It may be read from an unfrozen object, if that object agrees with the logger's `table`. */
  maskIn(table: LabelTable | undefined): number | undefined
}

/** How an argument is written in the call, whatever its value. A spread counts as one argument. */
export interface WrittenArgument {
  isFunctionLiteral: boolean
  isObjectLiteral: boolean
  /** `this.done` for `this.done`, and `…` for what is no chain of names. */
  path: string
}
