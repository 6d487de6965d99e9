import { type AppWriter, createApp } from '../apps/apps.js'
import { writeInstalled, writeSources } from '../apps/published.js'
import { buildSubject, serveSubject } from '../apps/subject.js'
import type { Benchmark, Comparison, Target } from '../benchmark.js'
import type { BundlerName } from '../bundlers/driver.js'
import type { PluginName } from '../workers/build.js'
import { spelt } from './builds.js'

interface Variant {
  name: string
  plugin: PluginName
  options?: object
  /** Default: all, and the dev server too. */
  bundlers?: BundlerName[]
  atMost?: number
}

const variants: Variant[] = [
  { name: 'no plugin', plugin: 'none' },
  { name: 'logshake', plugin: 'logshake', atMost: 1.25 },
  { name: '… beside another plugin', plugin: 'logshakeAndOther', bundlers: ['vite'], atMost: 1.25 },
  { name: '… `console` adopted', plugin: 'logshake', options: { adopt: ['console'] }, atMost: 1.6 },
  { name: '… `auto` adopted', plugin: 'logshake', options: { adopt: 'auto' }, bundlers: ['vite'], atMost: 1.6 },
  { name: '… `strict`', plugin: 'logshake', options: { strict: true }, bundlers: ['vite'], atMost: 2 },
  { name: '… a report file', plugin: 'logshake', options: { report: 'report.json' }, bundlers: ['vite'], atMost: 2 },
  { name: '@rollup/plugin-strip', plugin: 'strip', bundlers: ['vite', 'rollup'] },
  { name: "evlog's strip plugin", plugin: 'evlog', bundlers: ['vite'] },
  { name: 'unplugin-remove', plugin: 'remove', bundlers: ['vite', 'esbuild', 'rollup', 'webpack'] },
]

const rounds: Record<BundlerName, number> = { vite: 21, esbuild: 5, rollup: 3, webpack: 3 }

function onPublishedCode(name: string, matrix: string, write: AppWriter): Benchmark {
  return {
    name,
    matrix,
    async prepare({ dir, isTiny }) {
      const app = createApp(dir, write, isTiny ? 0 : 1)
      const builds = (Object.keys(rounds) as BundlerName[]).map((bundler): Comparison => {
        const chosen = variants.filter(({ bundlers }) => bundlers?.includes(bundler) ?? true)
        const targets = chosen.flatMap(({ name: subject, atMost }): Target[] =>
          atMost ? [{ subject, beside: ['no plugin'], atMost }] : [],
        )
        if (bundler === 'vite') targets.push({ subject: 'logshake', beside: ['no plugin'], atMost: 1.2, of: 'memory' })
        const subjects = chosen.map(variant => buildSubject({ ...variant, app, bundler, times: 'cold' }))
        return { title: spelt[bundler], unit: 'ms', rounds: rounds[bundler], subjects, targets }
      })
      const subjects = variants.flatMap(variant => (variant.bundlers ? [] : serveSubject({ ...variant, app })))
      return [...builds, { title: 'First page', unit: 'ms', rounds: 5, subjects }]
    },
  }
}

export const sources: Benchmark = onPublishedCode('sources', "three's source, as project files", writeSources)
export const installed: Benchmark = onPublishedCode('installed', 'date-fns, installed', writeInstalled)
