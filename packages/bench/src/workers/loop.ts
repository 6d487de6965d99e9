// One hot loop in a new process.
import { pathToFileURL } from 'node:url'
import { median } from '../measure.js'

export interface LoopJob {
  file: string
  /** How long to warm up, and then how long to measure. */
  milliseconds: number
  /** The logs are on for a while first, so that the engine has compiled their code. */
  wasOn: boolean
  checkedPasses: number
}

export interface LoopAnswer {
  nanoseconds: number
  /** The loop's result and the number of records, for `checkedPasses` passes as timed and then with all logs on. */
  timed: Outcome
  on: Outcome
}

export interface Outcome {
  result: number
  records: number
}

interface Program {
  run(passes: number): number
  setOn(isOn: boolean): void
  output: { records: number }
}

const { file, milliseconds, wasOn, checkedPasses } = JSON.parse(process.argv[2]!) as LoopJob
const { run, setOn, output } = (await import(pathToFileURL(file).href)) as Program

/** The nanoseconds of a pass in each batch. Batches grow until they last a millisecond. */
function runFor(duration: number): number[] {
  const times: number[] = []
  for (let passes = 100, end = performance.now() + duration; performance.now() < end || times.length === 0;) {
    const start = performance.now()
    run(passes)
    const elapsed = performance.now() - start
    if (elapsed < 1) passes *= 2
    else times.push((elapsed * 1e6) / passes)
  }
  return times
}

function outcome(): Outcome {
  output.records = 0
  return { result: run(checkedPasses), records: output.records }
}

if (wasOn) {
  setOn(true)
  runFor(milliseconds)
  setOn(false)
}
runFor(milliseconds)
const nanoseconds = median(runFor(milliseconds))
const timed = outcome()
setOn(true)
const answer: LoopAnswer = { nanoseconds, timed, on: outcome() }
console.log(JSON.stringify(answer))
