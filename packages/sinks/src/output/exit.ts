import { hostProcess } from '../host.js'

const tasks = /* @__PURE__ */ new Set<() => void>()
let listening = false

/** True once `exit` listeners run: from then on nothing may be put off. */
export const isExiting = (): boolean => (hostProcess() as { _exiting?: boolean } | undefined)?._exiting === true

function runTasks(): void {
  for (const task of tasks) {
    tasks.delete(task)
    task()
  }
}

/** Runs a task if the process ends, or the page is left, before `cancelAtExit`. */
export function atExit(task: () => void): void {
  tasks.add(task)
  if (listening) return
  listening = true
  // `beforeExit` comes while a socket can still send; `exit` also follows `process.exit()` and an uncaught error.
  hostProcess()?.on?.('beforeExit', runTasks)
  hostProcess()?.on?.('exit', runTasks)
  ;(globalThis as Partial<EventTarget>).addEventListener?.('pagehide', runTasks)
}

export const cancelAtExit = (task: () => void): void => void tasks.delete(task)
