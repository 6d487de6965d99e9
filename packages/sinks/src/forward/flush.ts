// No logger has a `flush` that waits for its lines: pino's returns at once unless `minLength` is set, and winston and
// bunyan have none. So this follows the lines through the streams behind a logger, and waits for each in turn.
import { hostProcess } from '../host.js'
import { isObject } from '../values/kinds.js'

/** The members, of one library or another, that tell where lines are. */
interface Stage {
  destroyed?: boolean
  errored?: unknown
  flush?(done?: (error?: unknown) => void): unknown
  on?(event: string, listener: (value: never) => void): unknown
  off?(event: string, listener: (value: never) => void): unknown
  // Node's streams.
  writableLength?: number
  readableLength?: number
  bytesWritten?: number
  path?: unknown
  _readableState?: { pipes?: unknown }
  // pino's destination (sonic-boom), transport (thread-stream) and multistream.
  _len?: number
  _writing?: boolean
  minLength?: number
  worker?: unknown
  streams?: { stream?: unknown }[]
  // winston's transports, and bunyan's rotating file.
  name?: unknown
  _opening?: boolean
  _stream?: unknown
  stream?: unknown
  rotating?: boolean
}

const PATIENCE = 5000
const POLL = 2
/** A transport's worker answers once it has begun to write. This gives the write time to end. */
const WORKER_PAUSE = 20

const sleep = (milliseconds: number): Promise<void> => new Promise(resolve => setTimeout(resolve, milliseconds))

/** One flush. Its timers also keep the process alive, which a transport's worker does not. */
class Wait {
  readonly seen: Set<object> = new Set()
  #deadline = 0

  constructor() {
    this.extend()
  }

  extend(): void {
    this.#deadline = performance.now() + PATIENCE
  }

  async until(isDone: () => boolean): Promise<void> {
    while (!isDone()) {
      if (performance.now() > this.#deadline) {
        throw new Error(`flush() gave up on the other logger after ${PATIENCE / 1000} s. Its last lines may be lost.`)
      }
      await sleep(POLL)
    }
  }
}

async function callFlush(stage: Stage, wait: Wait): Promise<void> {
  let outcome: { error?: unknown } | undefined
  const done = (error?: unknown): void => void (outcome ??= { error })
  const result = stage.flush!(done) as PromiseLike<unknown> | undefined
  if (typeof result?.then === 'function') result.then(() => done(), done)
  else if (stage.flush!.length === 0) done()
  await wait.until(() => outcome !== undefined || stage.destroyed === true)
  if (outcome?.error) throw outcome.error
}

/** Counts bytes, because under load the destination is never empty. Its `flushSync` loops for ever on a full disk. */
async function drainSonicBoom(stage: Stage, wait: Wait): Promise<void> {
  let left = stage['_len']!
  let failure: unknown
  const onWrite = (bytes: number): void => {
    left -= bytes
    if (bytes) wait.extend()
  }
  const onError = (error: unknown): void => void (failure = error)
  stage.on!('write', onWrite)
  stage.on!('error', onError)
  try {
    await wait.until(() => {
      if (failure) throw failure
      if (left <= 0 || !stage['_len'] || stage.destroyed) return true
      if (stage['_writing']) return false
      // Without a `minLength`, it only holds bytes and rests after an error, which it has emitted.
      if (!stage.minLength) return true
      stage.flush!()
      return false
    })
  } finally {
    stage.off!('write', onWrite)
    stage.off!('error', onError)
  }
}

const pipesOf = (stage: Stage): unknown[] => [stage['_readableState']?.pipes ?? []].flat()

async function drainStream(stage: Stage, wait: Wait): Promise<void> {
  const hasEnded = (): boolean => !!(stage.destroyed || stage.errored)
  await wait.until(() => hasEnded() || !(stage['_opening'] || stage.rotating))
  // Under load a file stream is never empty, but it counts what it has written.
  const target = stage.path ? stage.bytesWritten! + stage.writableLength! : NaN
  await wait.until(() => hasEnded() || !stage.writableLength || stage.bytesWritten! >= target)
  await wait.until(() => hasEnded() || !stage.readableLength || !pipesOf(stage).length)
}

export const standardStreams = (): unknown[] => [hostProcess()?.stdout, hostProcess()?.stderr]

async function drain(value: unknown, wait: Wait): Promise<void> {
  if (!isObject(value) || wait.seen.has(value)) return
  wait.seen.add(value)
  const stage: Stage = value
  if (typeof stage['_len'] === 'number' && stage.flush && stage.off) return drainSonicBoom(stage, wait)
  await drainStream(stage, wait)
  if (typeof stage.flush === 'function' && !stage.destroyed) {
    await callFlush(stage, wait)
    if (stage.worker) await sleep(WORKER_PAUSE).then(() => callFlush(stage, wait))
  }
  const listed = Array.isArray(stage.streams) ? stage.streams.map(each => each?.stream) : []
  const behindConsole = stage.name === 'console' && !stage.streams ? standardStreams() : []
  await drainAll([...pipesOf(stage), ...listed, ...behindConsole, stage['_stream'], stage.stream], wait)
}

/** One that fails does not cut short the wait for the others. */
async function drainAll(stages: unknown[], wait: Wait): Promise<void> {
  for (const result of await Promise.allSettled(stages.map(stage => drain(stage, wait)))) {
    if (result.status === 'rejected') throw result.reason
  }
}

/** Resolves when the lines that these loggers or streams hold now are written. Rejects if they are stuck or fail. */
export const flushThrough = (...stages: unknown[]): Promise<void> => drainAll(stages, new Wait())
