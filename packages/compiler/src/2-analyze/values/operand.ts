import type { LabelTable } from '@logshake/runtime/internal/labels'
import type { Arguments, Operand, Primitive } from '../../libraries/arguments.js'
import { anyName, type LoggerName, named } from '../../libraries/logger-name.js'
import type { Evaluator } from './evaluator.js'
import { entriesOf, itemsOf, propertyOf } from './members.js'
import { labelsOf, marked, marksOfMember, type Value } from './value.js'

/** The arguments of a call, for a library's table to read. Only those that are read get evaluated. */
export class LazyArguments implements Arguments {
  readonly #evaluator: Evaluator
  readonly #count: number
  readonly #valueAt: (index: number) => Value | undefined

  constructor(
    evaluator: Evaluator,
    count: number,
    valueAt: (index: number) => Value | undefined,
    readonly isOpen: boolean,
  ) {
    this.#evaluator = evaluator
    this.#count = count
    this.#valueAt = valueAt
  }

  get known(): Operand[] {
    return Array.from({ length: this.#count }, (_, index) => this.at(index))
  }

  get all(): Operand[] | undefined {
    return this.isOpen ? undefined : this.known
  }

  at(index: number): Operand {
    if (index >= 0 && index < this.#count) return new LazyOperand(this.#evaluator, () => this.#valueAt(index))
    return new LazyOperand(this.#evaluator, () => (this.isOpen ? undefined : absent))
  }
}

const absent: Value = { kind: 'constant', value: undefined }

export class LazyOperand implements Operand {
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

  get isFunction(): boolean {
    return this.value?.kind === 'function'
  }

  get isMaskWithoutBits(): boolean {
    return this.value?.kind === 'mask'
  }

  get isText(): boolean {
    return this.value?.kind === 'text' || this.text !== undefined
  }

  get constant(): Primitive {
    const { value } = this
    return value?.kind === 'constant' && !value.assumes?.length ? value.value : undefined
  }

  get text(): string | undefined {
    const { value } = this
    return value?.kind === 'constant' && typeof value.value === 'string' ? value.value : undefined
  }

  get name(): LoggerName {
    const { value, text } = this
    if (text !== undefined) return named(text)
    return value?.kind === 'text' ? { text: value.start, rest: 'any' } : anyName
  }

  get table(): LabelTable | undefined {
    const { value } = this
    if (value?.kind === 'table') return value.overwritten?.length ? undefined : value.table
    if (value?.kind === 'api') return value.spec.isLabelView ? value.logger.labels : undefined
    const entries = this.#evaluator.withConstants(() => entriesOf(value, this.#evaluator))
    const bits = entries?.map(([key, bit]) => [key, bit?.kind === 'constant' ? bit.value : undefined] as const)
    return bits?.every(([, bit]) => typeof bit === 'number') ? (Object.fromEntries(bits) as LabelTable) : undefined
  }

  get enumTable(): LabelTable | undefined {
    const { value } = this
    if (value?.kind !== 'object' || !value.term.isEnum) return undefined
    const term = { ...value.term, entries: value.term.entries.slice(1) }
    return new LazyOperand(this.#evaluator, () => ({ ...value, term })).table
  }

  get choices(): Operand[] | undefined {
    const { value } = this
    return value?.kind === 'choice' ? value.options.map(one => new LazyOperand(this.#evaluator, () => one)) : undefined
  }

  get labels(): string[] | undefined {
    return labelsOf(this.value)
  }

  get keys(): string[] | undefined {
    return this.#evaluator.withConstants(() => entriesOf(this.value, this.#evaluator))?.map(([key]) => key)
  }

  get items(): Operand[] | undefined {
    const items = this.#evaluator.withConstants(() => itemsOf(this.value, this.#evaluator))
    return items?.map(item => new LazyOperand(this.#evaluator, () => item))
  }

  get(key: string): Operand {
    return new LazyOperand(this.#evaluator, () => {
      const { value } = this
      if (value?.kind !== 'object') return this.isAbsent ? absent : undefined
      return marked(propertyOf(value, key, this.#evaluator), marksOfMember(value, key))
    })
  }

  maskIn(table: LabelTable | undefined): number | undefined {
    const { value } = this
    if (value?.kind !== 'constant' || typeof value.value !== 'number') return undefined
    return (value.assumes ?? []).every(([key, bit]) => table?.[key] === bit) ? value.value : undefined
  }
}
