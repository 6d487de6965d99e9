import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import type { Run } from './generate/program.js'
import { stripTypes } from './strip-types.js'

export interface Outcome {
  /** Results, effects and records, in the order in which they came. */
  events: string[]
  crashes: string[]
  sites: { file: string; line: number; column: number; tag: string | undefined }[]
}

/** Node never frees some of what a module from text holds, so a worker is replaced after this many runs. */
const runsPerWorker = 4000

export class Runner {
  #worker: Worker | undefined
  #runs = 0

  async run(program: Run): Promise<Outcome> {
    if (++this.#runs % runsPerWorker === 0) await this.close()
    this.#worker ??= new Worker(new URL('worker.js', import.meta.url), {
      execArgv: ['--experimental-vm-modules', '--no-warnings'],
    })
    this.#worker.postMessage({ ...program, files: await stripTypes(program.files) })
    return (await once(this.#worker, 'message'))[0]
  }

  async close(): Promise<void> {
    await this.#worker?.terminate()
    this.#worker = undefined
  }
}
