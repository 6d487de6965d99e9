/** Levels of nesting. */
export const MAX_DEPTH = 20
/** Items of one array, Map or Set, or keys of one object. */
export const MAX_ENTRIES = 1000
/** Characters of one string, or of a message. */
export const MAX_STRING = 100_000
/** Characters of one value with all that it holds. Shared references can make a small graph print without end. */
export const MAX_SIZE = 1_000_000

/** The state of one descent into a value. */
export interface Walk {
  ancestors: object[]
  /** At zero, the rest of the value is cut. */
  charactersLeft: number
  /** JSON only: write a `Map` and its like as an object, so that a path can name its keys. */
  mapsAsObjects?: boolean
}

export const startWalk = (): Walk => ({ ancestors: [], charactersLeft: MAX_SIZE })

/** Stands for what was cut: `more(5, 'item')` is `... 5 more items`. */
export const more = (count: number, noun: string): string => `... ${count} more ${noun}${count === 1 ? '' : 's'}`

export const cutString = (text: string): string =>
  text.length > MAX_STRING ? text.slice(0, MAX_STRING) + more(text.length - MAX_STRING, 'character') : text
