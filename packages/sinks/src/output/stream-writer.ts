// oxlint-disable-next-line no-restricted-imports -- only a type
import type { Writable } from 'node:stream'
import { reportOnce } from '../report.js'
import { MAX_BACKLOG, type Writer, reportFailure, type Stream } from './writer.js'

/** Writes through the stream's own `write`, which may throw, return a promise or emit an error later. */
export function streamWriter(stream: Stream): Writer {
  const node = stream as Partial<Writable>
  // Only a Node stream is sure to call back, and not when a test has replaced its `write`.
  const callsBack = (): boolean =>
    typeof node.writableLength === 'number' && stream.write === Object.getPrototypeOf(stream)?.write
  let backlog = 0
  let sent = 0
  let settled = 0
  let waiting: { until: number; resolve: () => void }[] = []

  const wake = (): void => {
    for (const { until, resolve } of waiting) if (until <= settled) resolve()
    waiting = waiting.filter(({ until }) => until > settled)
  }
  const fail = (error: unknown): void => reportFailure(stream, error)
  const track = (length: number): ((error?: unknown) => void) => {
    backlog += length
    sent++
    return error => {
      if (error) fail(error)
      backlog -= length
      settled++
      if (waiting.length) wake()
    }
  }
  node.on?.('error', fail)
  node.on?.('close', () => {
    settled = Infinity
    wake()
  })

  return {
    write(text) {
      // A stream that wrote at once still calls back later, so its own count is the true one.
      const isNode = callsBack()
      if ((isNode && !node.writableObjectMode ? node.writableLength! : backlog) > MAX_BACKLOG) {
        reportOnce(stream, 'a stream is read too slowly. Lines are dropped until it catches up.')
        return false
      }
      const done = isNode ? track(text.length) : undefined
      try {
        const result = (done ? node.write!(text, done) : stream.write(text)) as PromiseLike<unknown> | undefined
        if (typeof result?.then === 'function') {
          const settle = track(text.length)
          result.then(
            () => settle(),
            error => settle(error || 'rejected'),
          )
        }
      } catch (error) {
        fail(error)
        done?.()
      }
      return true
    },
    flush: () => (settled < sent ? new Promise(resolve => waiting.push({ until: sent, resolve })) : undefined),
  }
}
