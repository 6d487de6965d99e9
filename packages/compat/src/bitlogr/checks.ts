// The messages are BitLOGR's, which a program may match.
import type { Labels } from './types.js'

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

export function check(holds: boolean, message: string): asserts holds {
  if (!holds) throw new Error(message)
}

/** The bits of a table, which must all be numbers. */
export function bitsOf(table: Labels): number[] {
  check(isObject(table), 'obj_labels must be an object')
  const bits = Object.values(table)
  check(bits.every(Number.isFinite), 'All values must be finite numbers')
  return bits
}
