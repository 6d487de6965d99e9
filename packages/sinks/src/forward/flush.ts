// No logger has a `flush` that waits for its lines: pino's returns at once unless `minLength` is set, and winston and
// bunyan have none. So this follows the lines through the streams behind a logger, and waits for each in turn.
import { hostProcess } from '../host.js'
import { isObject } from '../values/kinds.js'
import { sleep, until } from './wait.js'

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
  _handle?: { bytesWritten?: number; writeQueueSize?: number } | null
  _readableState?: { pipes?: unknown }
  // pino's destination (sonic-boom), transport (thread-stream) and multistream.
  _len?: number
  _writing?: boolean
  minLength?: number
  worker?: { performance?: { eventLoopUtilization?(): { active: number } } }
  streams?: { stream?: unknown }[]
  // winston's transports, and bunyan's rotating file.
  name?: unknown
  _opening?: boolean
  _stream?: unknown
  stream?: unknown
  rotating?: boolean
}

/** A worker is at rest if it runs for less than `busy` ms in a `pause`. pino retries a full pipe every 100 ms. */
const REST = { pause: 120, busy: 0.05, mostPauses: 15 }

/** The milliseconds for which a transport's worker has run, which is all that it shows. */
const workerTime = ({ worker }: Stage): number => worker?.performance?.eventLoopUtilization?.().active ?? 0

/** A worker answers a flush once it has begun to write. Under load it never rests, so this wait has an end. */
async function letWorkerFinish(stage: Stage): Promise<void> {
  for (let pauses = 0; pauses < REST.mostPauses; pauses++) {
    const before = workerTime(stage)
    await sleep(REST.pause)
    if (workerTime(stage) - before < REST.busy) return
  }
}

const pipesOf = (stage: Stage): unknown[] => [stage['_readableState']?.pipes ?? []].flat()

export const standardStreams = (): unknown[] => [hostProcess()?.stdout, hostProcess()?.stderr]

/** Where the lines go next. */
function stagesAfter(stage: Stage): Stage[] {
  const listed = Array.isArray(stage.streams) ? stage.streams.map(each => each?.stream) : []
  const behindConsole = stage.name === 'console' && !stage.streams ? standardStreams() : []
  return [...pipesOf(stage), ...listed, ...behindConsole, stage['_stream'], stage.stream].filter(isObject)
}

/** The bytes that a file or a socket has handed to the system. Other streams do not count them. */
function bytesOut({ path, bytesWritten, _handle: handle }: Stage): number | undefined {
  if (handle?.writeQueueSize !== undefined) return handle.bytesWritten! - handle.writeQueueSize
  return path ? bytesWritten : undefined
}

/** A number that changes while this stage, or one after it, is at work. */
function activityFrom(start: Stage): number {
  const reached = new Set([start])
  let sum = 0
  for (const stage of reached) {
    sum += bytesOut(stage) || Math.round(workerTime(stage))
    // A file stream shows nothing while the system works on one large write.
    if (stage.path && stage.writableLength) sum += performance.now()
    for (const next of stagesAfter(stage)) reached.add(next)
  }
  return sum
}

async function callFlush(stage: Stage): Promise<void> {
  let outcome: { error?: unknown } | undefined
  const done = (error?: unknown): void => void (outcome ??= { error })
  const result = stage.flush!(done) as PromiseLike<unknown> | undefined
  if (typeof result?.then === 'function') result.then(() => done(), done)
  else if (stage.flush!.length === 0) done()
  await until(() => outcome !== undefined || stage.destroyed === true, { activity: () => activityFrom(stage) })
  if (outcome?.error) throw outcome.error
}

/** Counts bytes, because under load the destination is never empty. Its `flushSync` loops for ever on a full disk. */
async function drainSonicBoom(stage: Stage): Promise<void> {
  let left = stage['_len']!
  let failure: unknown
  const onWrite = (bytes: number): void => void (left -= bytes || 0)
  const onError = (error: unknown): void => void (failure = error)
  const isDone = (): boolean => {
    if (failure) throw failure
    if (left <= 0 || !stage['_len'] || stage.destroyed) return true
    if (stage['_writing']) return false
    // Without a `minLength`, it only holds bytes and rests after an error, which it has emitted.
    if (!stage.minLength) return true
    stage.flush!()
    return false
  }
  stage.on!('write', onWrite)
  stage.on!('error', onError)
  try {
    await until(isDone, { progress: () => left })
  } finally {
    stage.off!('write', onWrite)
    stage.off!('error', onError)
  }
}

/** Makes the function that tells how much of what a queue holds now is still in it, however much is added later. */
function remainderOf(length: () => number | undefined): () => number {
  let last = length() ?? 0
  let left = last
  return () => {
    const now = length() ?? 0
    left = Math.min(now, left - Math.max(last - now, 0))
    last = now
    return left
  }
}

function unwrittenOf(stage: Stage): () => number {
  if (!stage.writableLength || bytesOut(stage) === undefined) return remainderOf(() => stage.writableLength)
  // A socket's `bytesWritten` includes its queue, and a file's does not.
  const target = stage.bytesWritten! + (stage['_handle'] ? 0 : stage.writableLength)
  return () => (stage.writableLength ? target - (bytesOut(stage) ?? target) : 0)
}

async function drainStream(stage: Stage): Promise<void> {
  const hasEnded = (): boolean => !!(stage.destroyed || stage.errored)
  const untilNone = (left: () => number): Promise<void> =>
    until(() => hasEnded() || left() <= 0, { progress: left, activity: () => activityFrom(stage) })
  await untilNone(() => (stage['_opening'] || stage.rotating ? 1 : 0))
  await untilNone(unwrittenOf(stage))
  await untilNone(remainderOf(() => (pipesOf(stage).length ? stage.readableLength : 0)))
}

async function drain(stage: Stage, seen: Set<Stage>): Promise<void> {
  if (seen.has(stage)) return
  seen.add(stage)
  if (typeof stage['_len'] === 'number' && stage.flush && stage.off) return drainSonicBoom(stage)
  await drainStream(stage)
  if (typeof stage.flush === 'function' && !stage.destroyed) {
    await callFlush(stage)
    if (stage.worker) await letWorkerFinish(stage).then(() => callFlush(stage))
  }
  await drainAll(stagesAfter(stage), seen)
}

/** One that fails does not cut short the wait for the others. */
async function drainAll(stages: Stage[], seen: Set<Stage>): Promise<void> {
  for (const result of await Promise.allSettled(stages.map(stage => drain(stage, seen)))) {
    if (result.status === 'rejected') throw result.reason
  }
}

/** Resolves when the lines that these loggers or streams hold now are written. Rejects if they are stuck or fail. */
export const flushThrough = (...stages: unknown[]): Promise<void> => drainAll(stages.filter(isObject), new Set())
