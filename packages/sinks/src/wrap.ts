import type { LogRecord, Sink } from '@logshake/runtime'
import { NEVER_LOGS } from '@logshake/runtime/internal/never-logs'
import { refuse } from './report.js'
import { inspect } from './values/inspect.js'

/** Refuses what is not a function. `usage` shows the right call. */
export function checkFunction(usage: string, role: string, value: unknown): void {
  if (typeof value !== 'function') refuse(usage, `${role} is ${inspect(value)}`, 'Pass a function')
}

/** A sink that passes records on to others, and with them `flush`, `reopen` and `close`. */
export interface WrappingSink extends Sink {
  /** Opens the `file` of each sink inside again, after a rotation. */
  reopen(): void
  /** Closes the `file` of each sink inside. */
  close(): void
}

/** Spares a sink the runtime's checks for loops, unless one of the sinks inside it needs them. */
export function neverLogs<Marked extends Sink>(sink: Marked, ...inner: Sink[]): Marked {
  return inner.every(each => NEVER_LOGS in each) ? Object.assign(sink, { [NEVER_LOGS]: true }) : sink
}

/** Makes `write` a sink that flushes, reopens and closes as `inner` does. */
export function wrap(
  usage: string,
  inner: Sink & Partial<WrappingSink>,
  write: (record: LogRecord) => unknown,
): WrappingSink {
  checkFunction(usage, 'sink', inner)
  // The runtime holds on to each sink that has a `flush`, so none is made up.
  const flush = inner.flush && { flush: () => inner.flush!() }
  return Object.assign(write, { ...flush, reopen: () => inner.reopen?.(), close: () => inner.close?.() })
}
