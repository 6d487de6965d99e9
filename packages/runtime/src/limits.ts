// In a file of their own, where minifiers put the numbers in place of the names.

export const LEVEL_COUNT = 8

/** The bits of a 32-bit integer, without its sign. */
export const MAX_LABELS = 31

/** The shared list keeps its masks alive, so it must not grow with a program that makes a logger for each request. */
export const MAX_LISTED_MASKS = 500
