import { type AppWriter, createApp, writeBarrel, writeLongFile, writeSampleApp } from '../apps/apps.js'
import { buildSubject } from '../apps/subject.js'
import type { Benchmark, Comparison, Subject } from '../benchmark.js'

const rows: [title: string, write: AppWriter, size: number][] = [
  ['20,000 modules', writeSampleApp, 20_000],
  ['One file with 20,000 sites', writeLongFile, 20_000],
  ['A barrel of 5,000 exports', writeBarrel, 5000],
]

export const scaling: Benchmark = {
  name: 'scaling',
  columns: ['A tenth', 'The whole'],
  prepare: async ({ dir, isTiny }) =>
    rows.map(([title, write, size]): Comparison => {
      const subject = (name: string, part: number): Subject => {
        const app = createApp(dir, write, (isTiny ? 20 : size) / part)
        // Without the imports, whose fixed cost would flatter the ratio.
        return buildSubject({ name, app, bundler: 'vite', plugin: 'logshake', times: 'build' })
      }
      return {
        title,
        unit: 'ms',
        rounds: 3,
        subjects: [subject('a tenth', 10), subject('the whole', 1)],
        targets: (['value', 'memory'] as const).map(of => ({
          subject: 'the whole',
          beside: ['a tenth'],
          atMost: 12,
          of,
        })),
      }
    }),
}
