// An asynchronous sink that logs after an `await` gets that record too, logs again, and so on without end.
import { printRecord } from './console.js'
import { type AsyncStorage, nodeProcess } from './node.js'
import { warnOnce } from './problems.js'
import type { Sink } from './record.js'
import { type CallSink, shared } from './shared.js'

const reportLoop = (): void =>
  warnOnce('logshake: a sink logs to itself without end, and was cut off. Give the logger that it uses another sink.')

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function'

/**
 * A sink gets what it logs about a record, but not what it logs about that. So "could not send" still arrives, and so
 * do the logs of code that merely runs on a connection which the sink has opened.
 */
const MAX_OWN_CALLS = 2

/** Follows each record through the `await`s of its sink. The storage holds the sinks that led to the running code. */
function cutByCause(causes: AsyncStorage<Sink[]>): CallSink {
  // The storage slows every promise of the program down, so it is first used when a sink has returned one.
  let asyncSinks: WeakSet<Sink> | undefined
  return (sink, record) => {
    if (!asyncSinks?.has(sink)) {
      const result = sink(record)
      if (isThenable(result)) (asyncSinks ??= new WeakSet()).add(sink)
      return result
    }
    const before = causes.getStore() ?? []
    if (before.filter(cause => cause === sink).length >= MAX_OWN_CALLS) return reportLoop()
    return causes.run([...before, sink], sink, record)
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
