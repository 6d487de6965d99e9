// The arithmetic of BitLOGR's tables, for sound arguments. Each gives `undefined` where BitLOGR throws or is inconsistent.
import type { LabelTable } from '@logshake/runtime/internal/labels'

type Entry = [name: string, bit: number]

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0

/** Bits past the 31st wrap around, and BitLOGR treats these two names differently from one function to the next. */
const isSound = ([name, bit]: Entry): boolean =>
  isCount(bit) && bit <= 2 ** 30 && name !== '__proto__' && name !== 'constructor'

const tableOf = (entries: Entry[]): LabelTable | undefined =>
  entries.every(isSound) ? Object.fromEntries(entries) : undefined

const areSound = (...tables: LabelTable[]): boolean => tables.flatMap(table => Object.entries(table)).every(isSound)

const bitAbove = (table: LabelTable): number => 2 ** (32 - Math.clz32(Math.max(0, ...Object.values(table))))

export function fromNames(names: string[], start: unknown): LabelTable | undefined {
  return isCount(start) ? tableOf(names.map((name, index) => [name, start * 2 ** index])) : undefined
}

export function shifted(table: LabelTable, places: unknown, direction: 1 | -1): LabelTable | undefined {
  if (!isCount(places) || places > 30 || !areSound(table)) return undefined
  return tableOf(Object.entries(table).map(([name, bit]) => [name, Math.floor(bit * 2 ** (direction * places))]))
}

export function concatenated(base: LabelTable, more: LabelTable | string[]): LabelTable | undefined {
  const free = bitAbove(base)
  const added = Array.isArray(more) ? fromNames(more, free) : more
  if (!added || !areSound(base, added) || free > 2 ** 30) return undefined
  const lowest = Math.min(free, ...Object.values(added).filter(bit => bit > 0))
  const factor = 2 ** Math.floor(Math.log2(free / lowest))
  const fresh = Object.entries(added).filter(([name]) => !Object.hasOwn(base, name))
  return tableOf([...Object.entries(base), ...fresh.map(([name, bit]): Entry => [name, bit * factor])])
}

export function merged(first: LabelTable, second: LabelTable): LabelTable | undefined {
  if (!areSound(first, second)) return undefined
  const bits = new Map(Object.entries(first))
  const taken = new Set(bits.values())
  let free = bitAbove(first)
  for (const [name, wanted] of Object.entries(second)) {
    if (bits.has(name) && bits.get(name) !== wanted) return undefined
    if (bits.has(name)) continue
    let bit = wanted
    for (; taken.has(bit); free *= 2) bit = free
    bits.set(name, bit)
    taken.add(bit)
  }
  return tableOf([...bits])
}
