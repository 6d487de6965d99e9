import type { LabelTable } from '@logshake/runtime/internal/labels'
import { anyName, type LoggerName, named } from '../../libraries/logger-name.js'
import type { Primitive } from '../terms/term.js'
import type { Evaluator } from './evaluator.js'
import { entriesOf, itemsOf, propertyOf } from './members.js'
import { labelsOf, marked, marksOfMember, type Value } from './value.js'

/** The arguments of a call, for a library's table to read. Only those that are read get evaluated. */
export class Arguments {
  readonly #operands: Operand[]

  constructor(
    readonly evaluator: Evaluator,
    values: (() => Value | undefined)[],
    /** More arguments may follow these. */
    readonly isOpen: boolean,
  ) {
    this.#operands = values.map(value => new Operand(evaluator, value))
  }

  /** Those before the first spread. */
  get known(): Operand[] {
    return this.#operands
  }

  get all(): Operand[] | undefined {
    return this.isOpen ? undefined : this.#operands
  }

  at(index: number): Operand {
    return this.#operands[index] ?? new Operand(this.evaluator, () => (this.isOpen ? undefined : absent))
  }
}

const absent: Value = { kind: 'constant', value: undefined }

/** An argument, or a part of one. Each getter gives `undefined` or `false` for what is not known. */
export class Operand {
  readonly #evaluator: Evaluator
  readonly #evaluate: () => Value | undefined

  constructor(evaluator: Evaluator, evaluate: () => Value | undefined) {
    this.#evaluator = evaluator
    this.#evaluate = evaluate
  }

  get value(): Value | undefined {
    const value = this.#evaluator.withConstants(this.#evaluate)
    return value?.uncertainty || value?.mayBeUnset ? undefined : value
  }

  get isAbsent(): boolean {
    const { value } = this
    return value?.kind === 'constant' && value.value === undefined
  }

  get isObject(): boolean {
    return this.value?.kind === 'object'
  }

  /** A string, though perhaps not all of it is known. */
  get isText(): boolean {
    return this.value?.kind === 'text' || this.text !== undefined
  }

  /** A value that no code can change. */
  get constant(): Primitive {
    const { value } = this
    return value?.kind === 'constant' && !value.assumes?.length ? value.value : undefined
  }

  /** For what is read once, when a logger is made: it may come from an object that is not frozen. */
  get text(): string | undefined {
    const { value } = this
    return value?.kind === 'constant' && typeof value.value === 'string' ? value.value : undefined
  }

  get name(): LoggerName {
    const { value, text } = this
    if (text !== undefined) return named(text)
    return value?.kind === 'text' ? { text: value.start, rest: 'any' } : anyName
  }

  /** A table of labels, or any object of numbers. */
  get table(): LabelTable | undefined {
    const { value } = this
    if (value?.kind === 'table') return value.overwritten?.length ? undefined : value.table
    if (value?.kind === 'api') return value.spec.isLabelView ? value.logger.labels : undefined
    const entries = this.#evaluator.withConstants(() => entriesOf(value, this.#evaluator))
    const bits = entries?.map(([key, bit]) => [key, bit?.kind === 'constant' ? bit.value : undefined] as const)
    return bits?.every(([, bit]) => typeof bit === 'number') ? (Object.fromEntries(bits) as LabelTable) : undefined
  }

  /** A TypeScript enum as a table. Its object also has a key for each number, which no mask can match. */
  get enumTable(): LabelTable | undefined {
    const { value } = this
    if (value?.kind !== 'object' || !value.term.isEnum) return undefined
    const term = { ...value.term, entries: value.term.entries.slice(1) }
    return new Operand(this.#evaluator, () => ({ ...value, term })).table
  }

  /** The constants of which it is one. */
  get choices(): Operand[] | undefined {
    const { value } = this
    return value?.kind === 'choice' ? value.options.map(one => new Operand(this.#evaluator, () => one)) : undefined
  }

  /** The labels that a mask was spelt with, as in `L.net | L.db`. */
  get labels(): string[] | undefined {
    return labelsOf(this.value)
  }

  /** All the keys of an object. */
  get keys(): string[] | undefined {
    return this.#evaluator.withConstants(() => entriesOf(this.value, this.#evaluator))?.map(([key]) => key)
  }

  get items(): Operand[] | undefined {
    const items = this.#evaluator.withConstants(() => itemsOf(this.value, this.#evaluator))
    return items?.map(item => new Operand(this.#evaluator, () => item))
  }

  /** An option. It is absent if the options are. */
  get(key: string): Operand {
    return new Operand(this.#evaluator, () => {
      const { value } = this
      if (value?.kind !== 'object') return this.isAbsent ? absent : undefined
      return marked(propertyOf(value, key, this.#evaluator), marksOfMember(value, key))
    })
  }

  /** A constant mask. It may be read from a plain object, if that object agrees with the logger's own table. */
  maskIn(table: LabelTable | undefined): number | undefined {
    const { value } = this
    if (value?.kind !== 'constant' || typeof value.value !== 'number') return undefined
    return (value.assumes ?? []).every(([key, bit]) => table?.[key] === bit) ? value.value : undefined
  }
}
