/** The error that a failing stream or reader is given, or one made from a code such as `'EPIPE'`. */
export const errorFor = (cause: Error | string, caller: string): Error =>
  typeof cause === 'string' ? Object.assign(new Error(`${cause}: ${caller} failed`), { code: cause }) : cause

export function checkByteCount(afterBytes: number): void {
  if (afterBytes !== Infinity && !(Number.isInteger(afterBytes) && afterBytes >= 0)) {
    throw new TypeError(`logshake: a stream cannot fail after ${afterBytes} bytes. Pass a whole number from 0.`)
  }
}
