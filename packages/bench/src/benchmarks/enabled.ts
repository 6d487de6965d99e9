import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Benchmark, Comparison, Setting, Subject } from '../benchmark.js'
import { runWorker } from '../processes.js'
import type { WriteJob } from '../workers/write.js'

type Row = [title: string, work: WriteJob['work'], count: number, buffer: number]

const rows: Row[] = [
  ['JSON: a message', 'message', 100_000, 4096],
  ['JSON: a message, unbuffered', 'message', 40_000, 0],
  ['JSON: a format', 'format', 100_000, 4096],
  ['JSON: three fields', 'fields', 80_000, 4096],
  ['JSON: a nested object', 'nested', 20_000, 4096],
  ['JSON: an error', 'error', 30_000, 4096],
  ['Making a child', 'child', 300_000, 4096],
  ['A child and one line', 'request', 60_000, 4096],
]

function compare({ dir, isTiny }: Setting, [title, work, fullCount, buffer]: Row): Comparison {
  const count = isTiny ? 50 : fullCount
  const file = join(dir, 'lines.json')
  let expected: unknown

  const subject = (logger: WriteJob['logger']): Subject => ({
    name: logger,
    measure() {
      const value = runWorker<number>('write', { logger, work, file, buffer, count } satisfies WriteJob)
      const lines = readFileSync(file, 'utf8').trimEnd().split('\n')
      rmSync(file)
      assert.equal(lines.length, work === 'child' ? 1 : 2 * count)
      // Both loggers must have written the same.
      const last: unknown = { ...JSON.parse(lines.at(-1)!), time: 0 }
      assert.deepEqual(last, (expected ??= last))
      return { value }
    },
  })
  return {
    title,
    unit: 'ns',
    rounds: 5,
    subjects: [subject('pino'), subject('logshake')],
    targets: [{ subject: 'logshake', beside: ['pino'], atMost: 1.25 }],
  }
}

export const enabled: Benchmark = {
  name: 'enabled',
  columns: ['pino', 'logshake'],
  async prepare(setting) {
    mkdirSync(setting.dir)
    return rows.map(row => compare(setting, row))
  },
}
