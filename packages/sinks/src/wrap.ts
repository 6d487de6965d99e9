import type { LogRecord, Sink } from '@logshake/runtime'
import { refuse } from './report.js'
import { inspect } from './values/inspect.js'

/** Refuses what is not a function. `usage` shows the right call. */
export function checkFunction(usage: string, role: string, value: unknown): void {
  if (typeof value !== 'function') refuse(usage, `${role} is ${inspect(value)}`, 'Pass a function')
}

/** Makes `write` a sink that flushes as `inner` does. */
export function wrap(usage: string, inner: Sink, write: (record: LogRecord) => unknown): Sink {
  checkFunction(usage, 'sink', inner)
  // The runtime holds on to each sink that has a `flush`, so none is made up.
  return inner.flush ? Object.assign(write, { flush: () => inner.flush!() }) : write
}
