import { join } from 'node:path'
import { type AppWriter, createApp, writeBarrel, writeLongFile, writeSampleApp } from '../apps/apps.js'
import { buildSubject } from '../apps/subject.js'
import type { Benchmark, Comparison, Subject } from '../benchmark.js'
import type { BundlerName } from '../bundlers/driver.js'

const rows: [title: string, write: AppWriter, size: number, bundler: BundlerName][] = [
  // Not in Vite, which takes over 10 GB for this app even without a plugin.
  ['20,000 modules: esbuild', writeSampleApp, 20_000, 'esbuild'],
  ['One file with 20,000 sites: Vite', writeLongFile, 20_000, 'vite'],
  ['A barrel of 5,000 exports: Vite', writeBarrel, 5000, 'vite'],
  ['A barrel of 5,000 exports: esbuild', writeBarrel, 5000, 'esbuild'],
]

export const scaling: Benchmark = {
  name: 'scaling',
  columns: ['A tenth', 'The whole'],
  prepare: async ({ dir, isTiny }) =>
    rows.map(([title, write, size, bundler]): Comparison => {
      const subject = (name: string, part: number): Subject => {
        const app = createApp(join(dir, bundler), write, (isTiny ? 20 : size) / part)
        // Without the imports, whose fixed cost would flatter the ratio.
        return buildSubject({ name, app, bundler, plugin: 'logshake', times: 'build' })
      }
      return {
        title,
        unit: 'ms',
        rounds: write === writeSampleApp ? 2 : 3,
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
