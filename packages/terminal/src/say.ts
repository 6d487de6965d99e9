import type { Sink } from '@logshake/runtime'
import { state } from '@logshake/runtime/internal/state'
import { resolveThunk } from '@logshake/runtime/internal/thunk'
import { formatMessage, safeWriter, type Stream } from '@logshake/sinks/internal/format'
import type { NumberFormatter } from './numbers.js'
import { keepOwnStyles } from './styles.js'
import { MAX_VERBOSITY } from './values.js'

export type Verbosity = 0 | 1 | 2 | 3 | 4 | 5

/** Writes a line to stdout if the terminal's verbosity is at least this. A function is called only then. */
export type Say = (verbosity: Verbosity, ...args: unknown[]) => void

interface SayOptions {
  verbosity(): number
  stream(): Stream
  colors(): boolean
  formatNumber: NumberFormatter
  warn(message: string): void
}

export function createSay({ verbosity, stream, colors, formatNumber, warn }: SayOptions): Say {
  // Shaped as a sink, because those are what `flush()` waits for.
  const flusher: Sink = Object.assign(() => {}, { flush: () => safeWriter(stream()).flush() })

  const say = (needed: number, args: unknown[]): void => {
    if (needed > verbosity()) return
    const resolved = args.map(resolveThunk)
    const message = formatMessage(resolved, { formatNumber })
    safeWriter(stream()).write(keepOwnStyles(message, resolved[0], colors) + '\n')
    state.pending.add(flusher)
  }

  return (needed: unknown, ...args) => {
    if (Number.isInteger(needed) && (needed as number) >= 0 && (needed as number) <= MAX_VERBOSITY) {
      return say(needed as number, args)
    }
    // Output must not take the program down, so the nearest valid call is made.
    warn("logshake: say() takes a verbosity from 0 to 5 first, as in say(0, 'done').")
    if (typeof needed === 'number') say(Math.min(Math.max(needed || 0, 0), MAX_VERBOSITY), args)
    else say(0, needed === undefined ? args : [needed, ...args])
  }
}
