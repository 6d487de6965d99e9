// Starts and ends the thread that skims files. A build goes on without it if anything fails.
import { readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads'
import type { Order, Result, WorkerData } from './messages.js'

/** How long a thread that was started early waits for a search. */
const maxIdleMilliseconds = 1000

export interface SkimThread {
  send(order: Order): void
  /** Gives the next list that has arrived. */
  receive(): Result[] | undefined
  /** As in `WorkerData`. */
  claimed: Int32Array
  end(): void
}

let early: { thread: SkimThread | undefined } | undefined

/** For the first build of a process: the thread then starts up while the bundler does. */
export function startThreadEarly(): void {
  if (early) return
  early = { thread: startThread() }
  setTimeout(() => takeEarly()?.end(), maxIdleMilliseconds).unref()
}

export const takeThread = (): SkimThread | undefined => takeEarly() ?? startThread()

function takeEarly(): SkimThread | undefined {
  const thread = early?.thread
  if (early) early.thread = undefined
  return thread
}

/** Under `ulimit -v` or `-d`, what a thread reserves may be what the parser lacks, and that ends the process. */
function hasMemoryLimit(): boolean {
  try {
    return /^Max (?:address space|data size) +\d/m.test(readFileSync('/proc/self/limits', 'latin1'))
  } catch {
    // Only Linux has that file.
    return false
  }
}

function startThread(): SkimThread | undefined {
  // Other runtimes have only a part of Node's threads.
  const { bun, deno, webcontainer } = process.versions
  if (bun || deno || webcontainer || availableParallelism() < 2 || hasMemoryLimit()) return undefined
  try {
    const { port1: port, port2 } = new MessageChannel()
    const claimed = new Int32Array(new SharedArrayBuffer(4))
    const worker = new Worker(new URL('skim-worker.cjs', import.meta.url), {
      workerData: { port: port2, claimed } satisfies WorkerData,
      transferList: [port2],
      // Without the process's flags and preloads, and without pipes to its output.
      execArgv: [],
      env: {},
      stdout: true,
      stderr: true,
    })
    worker.on('error', () => {}).unref()
    return {
      send: order => port.postMessage(order),
      receive() {
        const received = receiveMessageOnPort(port)
        return received && JSON.parse(received.message)
      },
      claimed,
      end() {
        port.close()
        void worker.terminate()
      },
    }
  } catch {
    // Node's permission model forbids threads, or the system has none left.
    return undefined
  }
}
