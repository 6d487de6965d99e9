import { hostProcess } from '../host.js'
import { reportOnce } from '../report.js'
import { escapeControls } from '../safe-text.js'
import { isError, read } from '../values/kinds.js'
import { inspect } from '../values/inspect.js'

/** Anything with `write(text)`. */
export interface Stream {
  write(text: string): unknown
  isTTY?: boolean | undefined
}

/** Writes text to one stream or file. Neither method throws. */
export interface Writer {
  /** False if the text was dropped because the reader is too far behind. */
  write(text: string): boolean
  /** Resolves when all text so far is written, or has failed. */
  flush(): Promise<void> | void
}

/** How many characters may wait in memory for one destination. */
export const MAX_BACKLOG = 16_000_000

export const isStandard = (stream: object): boolean => {
  // By descriptor first, because reading `process.stdout` creates it.
  const { fd } = stream as { fd?: unknown }
  return (fd === 1 && stream === hostProcess()?.stdout) || (fd === 2 && stream === hostProcess()?.stderr)
}

export const codeOf = (error: unknown): unknown => (isError(error) ? read(error, 'code') : undefined)

/** Reports the first failure of a destination. `app | head` is no failure: the reader has what it wanted. */
export function reportFailure(destination: object, error: unknown): void {
  if (codeOf(error) === 'EPIPE' && isStandard(destination)) return
  const { path, fd } = destination as { path?: unknown; fd?: unknown }
  const place = typeof path === 'string' ? path : fd === 1 ? 'stdout' : fd === 2 ? 'stderr' : 'a stream'
  const cause = isError(error) ? read(error, 'message') : error
  const words = typeof cause === 'string' ? cause : inspect(cause)
  reportOnce(destination, escapeControls(`cannot write to ${place} (${words}). Lines are lost while this lasts.`))
}
