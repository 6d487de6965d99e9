/** How long a flush waits while nothing happens. */
const PATIENCE = 5000
/** How long it waits while something happens that may or may not be the writing of its lines. */
const PATIENCE_WHILE_BUSY = 60_000
const POLL = 2
/** A longer gap between two polls is time in which the program was blocked, and the streams could not go on. */
const MAX_GAP = 250

export const sleep = (milliseconds: number): Promise<void> => new Promise(resolve => setTimeout(resolve, milliseconds))

/** Each of these gives a number that changes when something happens. */
export interface Signs {
  /** Some of the awaited lines have been written. */
  progress?(): number
  /** Something is at work, further on. */
  activity?(): number
}

/** Polls, and throws if the wait seems to be in vain. Its timers keep the process alive, which a transport does not. */
export async function until(isDone: () => boolean, { progress, activity }: Signs = {}): Promise<void> {
  let last = { progress: progress?.(), activity: activity?.(), time: performance.now() }
  let sinceProgress = 0
  let sinceActivity = 0
  while (!isDone()) {
    if (sinceActivity > PATIENCE || sinceProgress > PATIENCE_WHILE_BUSY) {
      const seconds = (sinceActivity > PATIENCE ? PATIENCE : PATIENCE_WHILE_BUSY) / 1000
      throw new Error(`flush() gave up on the other logger after ${seconds} s without progress. Lines may be lost.`)
    }
    await sleep(POLL)
    const now = { progress: progress?.(), activity: activity?.(), time: performance.now() }
    const gap = Math.min(now.time - last.time, MAX_GAP)
    sinceProgress = Object.is(now.progress, last.progress) ? sinceProgress + gap : 0
    sinceActivity = sinceProgress && Object.is(now.activity, last.activity) ? sinceActivity + gap : 0
    last = now
  }
}
