import { drainConsole } from './drain.js'
import { warnOnce } from './problems.js'
import type { Sink } from './record.js'
import { state } from './state.js'

/** Waits for some work of a sink's, and reports its failure. */
async function settle(sink: Sink | undefined, work: () => unknown): Promise<void> {
  try {
    await work()
  } catch (error) {
    warnOnce('logshake: sink failed', sink, error)
  }
}

/** Starts to note what has been written but not flushed, and gives the function that waits for it. */
export function createFlush(): () => Promise<void> {
  const { pending } = state
  const waitFor = (written: Promise<unknown>): void => {
    pending.add(written)
    void written.then(() => pending.delete(written))
  }

  state.watch ??= (sink, written) => {
    if (sink?.flush) pending.add(sink)
    if (written) waitFor(settle(sink, () => written))
  }

  const flushPending = async (): Promise<void> => {
    // Promises first: an asynchronous sink may not have handed its record to a buffer yet.
    await Promise.all([...pending].filter(item => typeof item !== 'function'))
    const sinks = [...pending].filter(item => typeof item === 'function')
    for (const sink of sinks) pending.delete(sink)
    await Promise.all([...new Set([state.sink, ...sinks])].map(sink => settle(sink, () => sink?.flush?.())))
    await settle(undefined, drainConsole)
  }

  return () => {
    const flushed = flushPending()
    // This call takes the sinks off the list, so one that overlaps it has to wait for it.
    waitFor(flushed)
    return flushed
  }
}
