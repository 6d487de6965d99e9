import { type App, createApp, writeMixedApp, writeSampleApp } from '../apps/apps.js'
import { buildSubject } from '../apps/subject.js'
import type { Benchmark, Comparison, Setting } from '../benchmark.js'
import type { BundlerName } from '../bundlers/driver.js'

export const spelt: Record<BundlerName, string> = {
  vite: 'Vite',
  esbuild: 'esbuild',
  rollup: 'Rollup',
  webpack: 'webpack',
}

const sampleApp = ({ dir, isTiny }: Setting): App => createApp(dir, writeSampleApp, isTiny ? 8 : 2000)

export const vite: Benchmark = {
  name: 'vite',
  async prepare(setting) {
    const build = { app: sampleApp(setting), bundler: 'vite', times: 'cold' } as const
    const mixed = { ...build, app: createApp(setting.dir, writeMixedApp, setting.isTiny ? 8 : 2000) }
    return [
      {
        title: 'A cold Vite build of 2,000 modules',
        unit: 'ms',
        rounds: 15,
        subjects: [
          buildSubject({ ...build, name: 'no plugin', plugin: 'none' }),
          buildSubject({ ...build, name: 'logshake', plugin: 'logshake' }),
          buildSubject({ ...build, name: '@rollup/plugin-strip', plugin: 'strip' }),
          buildSubject({ ...build, name: "evlog's strip plugin", plugin: 'evlog' }),
        ],
        targets: [
          { subject: 'logshake', beside: ['@rollup/plugin-strip', "evlog's strip plugin"], atMost: 1 },
          { subject: 'logshake', beside: ['no plugin'], atMost: 1.05 },
        ],
      },
      {
        title: '… with a warning in each that logs',
        unit: 'ms',
        rounds: 15,
        subjects: [
          buildSubject({ ...mixed, name: "evlog's strip plugin", plugin: 'evlog' }),
          buildSubject({ ...mixed, name: 'logshake', plugin: 'logshake' }),
        ],
      },
    ]
  },
}

function withAndWithout(
  name: string,
  times: 'cold' | 'rebuild',
  rounds: Partial<Record<BundlerName, number>>,
): Benchmark {
  return {
    name,
    columns: ['No plugin', 'logshake'],
    async prepare(setting) {
      const app = sampleApp(setting)
      return (Object.keys(rounds) as BundlerName[]).map((bundler): Comparison => ({
        title: `${times === 'cold' ? 'A cold build' : 'A rebuild'}: ${spelt[bundler]}`,
        unit: 'ms',
        rounds: rounds[bundler]!,
        subjects: (['none', 'logshake'] as const).map(plugin =>
          buildSubject({ name: plugin, app, bundler, plugin, times }),
        ),
      }))
    },
  }
}

export const bundlers = withAndWithout('bundlers', 'cold', { esbuild: 5, rollup: 3, webpack: 3 })
export const rebuild = withAndWithout('rebuild', 'rebuild', { vite: 5, esbuild: 5, rollup: 3, webpack: 3 })
