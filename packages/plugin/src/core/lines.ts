/** Splits at each of JavaScript's line ends, as the compiler does when it counts lines. */
export const splitLines = (text: string): string[] => text.split(/\r\n?|[\n\u2028\u2029]/)
