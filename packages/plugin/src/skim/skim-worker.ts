// The script of the thread that skims files.
import { receiveMessageOnPort, workerData } from 'node:worker_threads'
import { type Skim, skimmerFor } from '@logshake/compiler'
import { readScript } from '../config/text.js'
import { claim, type Job, type Order, type Result, type WorkerData } from './messages.js'

const resultsPerMessage = 8

const { port, claimed } = workerData as WorkerData
const jobs: Job[] = []
const results: Result[] = []
let skim: ReturnType<typeof skimmerFor>

function accept(order: Order): void {
  if (Array.isArray(order)) for (const job of order) jobs.push(job)
  else skim = skimmerFor(order)
}

function claimNext(): number | undefined {
  for (;;) {
    const place = claim(claimed, jobs.length)
    const order = place === undefined && receiveMessageOnPort(port)
    if (!order) return place
    accept(order.message)
  }
}

function skimFile([file, isDependency]: Job): Skim | null {
  try {
    return file ? skim(readScript(file), { isDependency }) : null
  } catch {
    // The search then reads the file itself, and deals with the failure.
    return null
  }
}

function send(): void {
  if (results.length > 0) port.postMessage(JSON.stringify(results.splice(0)))
}

port.on('message', (order: Order) => {
  accept(order)
  for (let place = claimNext(); place !== undefined; place = claimNext()) {
    results.push([place, skimFile(jobs[place]!)])
    if (results.length >= resultsPerMessage) send()
  }
  send()
})
