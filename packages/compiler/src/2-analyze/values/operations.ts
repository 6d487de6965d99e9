import type { Primitive } from '../../libraries/arguments.js'
import { labelsOf, type Value } from './value.js'

const binary: Record<string, (left: number, right: number) => number> = {
  '|': (left, right) => left | right,
  '&': (left, right) => left & right,
  '^': (left, right) => left ^ right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '>>>': (left, right) => left >>> right,
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '**': (left, right) => left ** right,
}

const unary: Record<string, (operand: number) => number> = { '~': operand => ~operand, '-': operand => -operand }

export const isFolded = (operator: string): boolean => operator in binary || operator in unary

const maxTextLength = 1000

/** The arithmetic of masks, and the joining of names. */
export function operate(operator: string, operands: (Value | undefined)[]): Value | undefined {
  const values: Primitive[] = []
  for (const operand of operands) {
    if (operand?.kind !== 'constant') break
    values.push(operand.value)
  }
  const assumes = [...new Set(operands.flatMap(operand => (operand?.kind === 'constant' && operand.assumes) || []))]
  const isComplete = values.length === operands.length
  const [first] = operands
  if (operator === '+' && first?.kind === 'text') return operands.length > 1 ? first : undefined
  if (operator === '+' && typeof values[0] === 'string' && operands.length > 1) {
    const text = values.map(String).join('')
    if (text.length > maxTextLength) return undefined
    return isComplete ? { kind: 'constant', value: text, assumes } : { kind: 'text', start: text }
  }
  const parts =
    operator === '|' ? operands.map(operand => (operand?.uncertainty ? undefined : labelsOf(operand))) : [undefined]
  const labels = parts.every(part => part !== undefined) ? [...new Set(parts.flat())] : undefined
  if (labels && !isComplete) return { kind: 'mask', labels }
  if (!isComplete || !values.every(value => typeof value === 'number')) return undefined
  const value = values.length === 1 ? unary[operator]?.(values[0]!) : binary[operator]?.(values[0]!, values[1]!)
  const isFromTable = operands.some(operand => operand?.kind === 'constant' && operand.isFromTable)
  return value === undefined ? undefined : { kind: 'constant', value, assumes, isFromTable, labels }
}
