import { createApp } from '../apps/apps.js'
import { writeInstalled, writeSources } from '../apps/published.js'
import { buildSubject } from '../apps/subject.js'
import type { Benchmark, Comparison } from '../benchmark.js'
import type { BundlerName } from '../bundlers/driver.js'
import { spelt } from './builds.js'

const apps = { "three's source": writeSources, 'date-fns, installed': writeInstalled }
const rounds: Record<BundlerName, number> = { vite: 5, esbuild: 5, rollup: 1, webpack: 1 }

export const published: Benchmark = {
  name: 'published',
  columns: ['No plugin', 'logshake'],
  prepare: async ({ dir, isTiny }) =>
    Object.entries(apps).flatMap(([name, write]) => {
      const app = createApp(dir, write, isTiny ? 0 : 1)
      return (Object.keys(rounds) as BundlerName[]).map((bundler): Comparison => ({
        title: `${name}: ${spelt[bundler]}`,
        unit: 'ms',
        rounds: rounds[bundler],
        subjects: (['none', 'logshake'] as const).map(plugin =>
          buildSubject({ name: plugin, app, bundler, plugin, times: 'cold' }),
        ),
        // esbuild's own memory is in another process.
        targets: [
          { subject: 'logshake', beside: ['none'], atMost: 1.25 },
          ...(bundler === 'esbuild'
            ? []
            : [{ subject: 'logshake', beside: ['none'], atMost: 1.2, of: 'memory' as const }]),
        ],
      }))
    }),
}
