import { nodeProcess } from './node.js'

/** For how many milliseconds a check waits for a record to come back. */
const DURATION = 2000
/** A check picks one record in so many. */
const PICK = 7
/** The records between two checks. The number doubles each time, from the fewest to the most. */
const FEWEST_BETWEEN = 100
const MOST_BETWEEN = 100_000
/** After so many milliseconds, the fewest records are enough for the next check. */
const LONGEST_REST = 60_000

export interface SpotChecks {
  isRunning: boolean
  /** Counts a record, and says whether to follow it. */
  picks(time: number): boolean
}

/** Picks a few records now and then: rarely enough to cost little, but soon once a loop floods the log. */
export function spotChecks(onEnd: () => unknown): SpotChecks {
  let records = 0
  let between = FEWEST_BETWEEN
  let lastStart = 0

  const end = (): void => {
    checks.isRunning = false
    records = 0
    between = Math.min(2 * between, MOST_BETWEEN)
    try {
      onEnd()
    } catch {
      // Not every host can switch its storage off.
    }
  }
  const checks: SpotChecks = {
    isRunning: false,
    picks(time) {
      records++
      if (checks.isRunning) return records % PICK === 0
      if (records < (time - lastStart > LONGEST_REST ? FEWEST_BETWEEN : between)) return false
      lastStart = time
      // Not the global timer, which a test may have replaced.
      nodeProcess()?.getBuiltinModule?.('timers')?.setTimeout(end, DURATION).unref?.()
      return (checks.isRunning = true)
    },
  }
  return checks
}
