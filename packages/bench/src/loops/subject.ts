import assert from 'node:assert/strict'
import { join } from 'node:path'
import type { Setting, Subject } from '../benchmark.js'
import { bundle } from '../bundlers/bundle.js'
import { folderFor, writeFiles } from '../files.js'
import { runWorker } from '../processes.js'
import type { LoopAnswer, LoopJob } from '../workers/loop.js'
import { loggers } from './loggers.js'

export const checkedPasses = 200

export interface Loop {
  /** The source of a module that exports `run(passes)`, with these statements in its loop. */
  source(logs: string): string
  /** What `run(checkedPasses)` gives. */
  result: number
  /** How many of the reported unit a nanosecond is. */
  perNanosecond: number
}

export interface Variant {
  name: string
  logger: keyof typeof loggers
  logs: string
  /** The plugin's options. Without them, it is not used. */
  plugin?: object
  /** The verdict that the build must show. */
  built?: { has?: RegExp; lacks?: RegExp }
  wasOn?: boolean
  /** How many records `checkedPasses` passes write: as timed, and with all logs switched on. */
  records: [timed: number, on: number]
}

/** Every variant goes through the same build, so that only its logs differ. */
async function loopSubject({ dir, isTiny }: Setting, loop: Loop, variant: Variant): Promise<Subject> {
  const { name, logger, logs, plugin, built, wasOn = false, records } = variant
  const folder = folderFor(dir, name)
  writeFiles(folder, {
    'log.js': loggers[logger],
    'loop.js': `${logs && `import { log } from './log.js'`}\n${loop.source(logs)}`,
    'main.js': `export { run } from './loop.js'\nexport { output, setOn } from './log.js'`,
  })
  const code = await bundle(folder, { plugin, platform: 'node' })
  if (built?.has) assert.match(code, built.has)
  if (built?.lacks) assert.doesNotMatch(code, built.lacks)
  writeFiles(folder, { 'built.js': code })

  const job: LoopJob = { file: join(folder, 'built.js'), milliseconds: isTiny ? 1 : 100, wasOn, checkedPasses }
  return {
    name,
    measure() {
      const { nanoseconds, timed, on } = runWorker<LoopAnswer>('loop', job)
      assert.deepEqual(
        [timed, on],
        records.map(count => ({ result: loop.result, records: count })),
      )
      return { value: nanoseconds * loop.perNanosecond }
    },
  }
}

export async function loopSubjects(setting: Setting, loop: Loop, variants: Variant[]): Promise<Subject[]> {
  const subjects: Subject[] = []
  for (const variant of variants) subjects.push(await loopSubject(setting, loop, variant))
  return subjects
}
