// What passes between a search and the thread that skims files for it.
import type { MessagePort } from 'node:worker_threads'
import type { Skim, SkimRules } from '@logshake/compiler'

export interface WorkerData {
  port: MessagePort
  /** Shared memory with one number: how many jobs either side has claimed. */
  claimed: Int32Array
}

/** A virtual module has no file. */
export type Job = [file: string | undefined, isDependency: boolean]

/** The rules come first, and once. */
export type Order = SkimRules | Job[]

/** With the job's place among all. Sent in lists, as JSON, which is read faster than a structured clone. */
export type Result = [place: number, skim: Skim | null]

/** Gives the place of the first job that neither side has claimed, if it is among the first `count`. */
export function claim(claimed: Int32Array, count: number): number | undefined {
  for (let place = Atomics.load(claimed, 0); place < count; place = Atomics.load(claimed, 0))
    if (Atomics.compareExchange(claimed, 0, place, place + 1) === place) return place
  return undefined
}
