import { bitsOf, check, isObject } from './checks.js'
import type { Labels, Untyped } from './types.js'

const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0

/** The position of the lowest bit above all of these. */
function nextPosition(bits: number[]): number {
  const highest = Math.max(0, ...bits)
  return highest && Math.floor(Math.log2(highest)) + 1
}

/** The start of a combined table. It has no prototype, so that `in` finds only labels. */
function copyOf(table: Labels): Labels {
  const copy = Object.assign(Object.create(null), table)
  delete copy.__proto__
  delete copy.constructor
  return copy
}

function shiftAll(table: Labels, places: number, shift: (bit: number) => number): Labels {
  check(isObject(table), 'obj must be an object')
  check(isCount(places), 'Shift value must be a safe, non-negative integer')
  const shifted: Labels = {}
  for (const [name, bit] of Object.entries(table)) if (Number.isFinite(bit)) shifted[name] = shift(bit)
  return Object.freeze(shifted)
}

/** The first bit above all of a table's. */
/* @__NO_SIDE_EFFECTS__ */
export function l_length(table: Untyped): number {
  return 1 << nextPosition(bitsOf(table))
}

/** A table with one bit for each name, from the bit `start` upward. */
/* @__NO_SIDE_EFFECTS__ */
export function l_array(names: Untyped, start: number = 1): Untyped {
  check(Array.isArray(names), 'arr_labels must be an array')
  check(isCount(start), 'start must be a safe, non-negative integer')
  const table: Labels = {}
  names.forEach((name: string, index) => (table[name] = start << index))
  return Object.freeze(table)
}

/** Adds names, or a table, above the bits of `base`. A name that `base` has keeps its bit. */
/* @__NO_SIDE_EFFECTS__ */
export function l_concat(base: Untyped, more: Untyped): Untyped {
  const firstFree = l_length(base)
  check(isObject(more), 'arg must be an object or array')
  const added = Object.entries<number>(Array.isArray(more) ? l_array(more, firstFree) : more)
  const lowest = Math.min(...added.map(([, bit]) => bit).filter(bit => Number.isFinite(bit) && bit > 0))
  const places = lowest < firstFree ? Math.floor(Math.log2(firstFree / lowest)) : 0
  const table = copyOf(base)
  for (const [name, bit] of added) table[name] ??= bit << places
  return Object.freeze(table)
}

/** Joins two tables. A new name whose bit is taken gets a free one; the same name with two bits throws. */
/* @__NO_SIDE_EFFECTS__ */
export function l_merge(first: Untyped, second: Untyped): Untyped {
  const taken = new Set(bitsOf(first))
  bitsOf(second)
  let position = nextPosition([...taken])
  const freeBit = (): number => {
    for (let tries = 0; tries < 32; tries++) {
      const bit = 1 << position++
      if (!taken.has(bit)) return bit
    }
    throw new Error('Too many collisions in l_merge_')
  }

  const table = copyOf(first)
  for (const [name, bit] of Object.entries<number>(second)) {
    if (name in table) {
      const conflict = `${table[name]} (obj_labels1) vs ${bit} (obj_labels2)`
      check(table[name] === bit, `Key '${name}' has conflicting values: ${conflict}`)
    } else {
      taken.add((table[name] = taken.has(bit) ? freeBit() : bit))
    }
  }
  return Object.freeze(table)
}

/** A table with every bit shifted left. */
/* @__NO_SIDE_EFFECTS__ */
export function l_LL(table: Untyped, places: Untyped): Untyped {
  return shiftAll(table, places, bit => bit << places)
}

/** A table with every bit shifted right. */
/* @__NO_SIDE_EFFECTS__ */
export function l_RR(table: Untyped, places: Untyped): Untyped {
  return shiftAll(table, places, bit => bit >> places)
}

/** Whether `actual` has each of the distinct bits in `required`: under the same name, if it has that name. */
/* @__NO_SIDE_EFFECTS__ */
export function l_assert(actual: Labels, required: Labels): boolean {
  if (!isObject(actual) || !isObject(required)) return false
  const present = Object.values(actual)
  const wanted = Object.values(required)
  return (
    [...present, ...wanted].every(Number.isFinite) &&
    new Set(wanted).size === wanted.length &&
    Object.entries(required).every(([name, bit]) => (name in actual ? actual[name] === bit : present.includes(bit)))
  )
}
