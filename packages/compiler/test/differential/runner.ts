import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { Worker } from 'node:worker_threads'
import { buildSync } from 'esbuild'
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

/** The runtime's source as one module, since a worker cannot load TypeScript. */
const runtime = buildSync({
  entryPoints: ['@logshake/runtime'],
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  conditions: ['logshake-source'],
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles[0]!.text

export class Runner {
  #worker: Worker | undefined
  #runs = 0

  async run(program: Run): Promise<Outcome> {
    if (++this.#runs % runsPerWorker === 0) await this.close()
    // Before the worker starts, so that a failure to start reaches `once`.
    const files = await stripTypes(program.files)
    this.#worker ??= new Worker(new URL('worker.js', import.meta.url), {
      workerData: { runtime },
      execArgv: ['--experimental-vm-modules', '--no-warnings'],
    })
    this.#worker.postMessage({ ...program, files })
    return (await once(this.#worker, 'message'))[0]
  }

  async close(): Promise<void> {
    await this.#worker?.terminate()
    this.#worker = undefined
  }
}
