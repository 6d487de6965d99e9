// A sink that logs later, after an `await` or from a timer, gets that record too, logs again, and so on without end.
import { printRecord } from './console.js'
import { NEVER_LOGS } from './never-logs.js'
import { type AsyncStorage, nodeProcess } from './node.js'
import { warnOnce } from './problems.js'
import type { Sink } from './record.js'
import { type CallSink, shared } from './shared.js'
import { spotChecks } from './spot-checks.js'

const NO_CAUSES: readonly Sink[] = []

const reportLoop = (): void =>
  warnOnce('logshake: a sink logs to itself without end, and was cut off. Give the logger that it uses another sink.')

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function'

/**
 * A sink gets what it logs about a record, but not what it logs about that. So "could not send" still arrives, and so
 * do the logs of code that merely runs on a connection which the sink has opened.
 */
const MAX_OWN_CALLS = 2

/**
 * Follows records through what their sink starts. The storage holds the sinks that led to the running code. It slows
 * every promise of the program down, so it stays on only for a sink that has returned a promise or has been caught
 * logging to itself. Other sinks get spot checks.
 */
function cutByCause(causes: AsyncStorage<Sink[]>): CallSink {
  let followed: WeakSet<Sink> | undefined
  const checks = spotChecks(() => followed ?? causes.disable())

  return (sink, record) => {
    if (NEVER_LOGS in sink) return sink(record)
    const isPicked = checks.picks(record.time)
    const before = (followed || checks.isRunning ? causes.getStore() : undefined) ?? NO_CAUSES
    if (before.includes(sink)) {
      ;(followed ??= new WeakSet()).add(sink)
      if (before.filter(cause => cause === sink).length >= MAX_OWN_CALLS) return reportLoop()
    }
    // A record that another sink has caused is followed too: the two may log to each other.
    const isFollowed = isPicked || before.length > 0 || followed?.has(sink)
    const result = isFollowed ? causes.run([...before, sink], sink, record) : sink(record)
    if (isThenable(result)) (followed ??= new WeakSet()).add(sink)
    return result
  }
}

const MAX_ROUNDS = 1000
const MAX_UNFINISHED = 100_000

/**
 * Browsers cannot tell who logs, but a loop shows as round after round of writes without one idle moment or, if it
 * branches, as ever more unfinished writes. The record that breaks it may be anyone's, so it goes to the console.
 */
function cutByCount(): CallSink {
  let unfinished = 0
  let rounds = 0
  let isDraining = false
  return (sink, record) => {
    isDraining ||= unfinished > MAX_UNFINISHED
    if (isDraining || rounds > MAX_ROUNDS) {
      rounds = 0
      reportLoop()
      return printRecord(record)
    }
    const round = rounds + 1
    const result = sink(record)
    if (result instanceof Promise) {
      unfinished++
      const finish = (): void => {
        rounds = --unfinished ? round : 0
        isDraining &&= unfinished > 0
      }
      result.then(finish, finish)
    }
    return result
  }
}

/** From now on, every copy of the runtime cuts such loops off. */
export function cutSinkLoops(): void {
  if (shared.callSink) return
  const Storage = nodeProcess()?.getBuiltinModule?.('async_hooks')?.AsyncLocalStorage
  shared.callSink = Storage ? cutByCause(new Storage()) : cutByCount()
}
