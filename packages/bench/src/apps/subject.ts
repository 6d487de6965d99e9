import assert from 'node:assert/strict'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Subject } from '../benchmark.js'
import type { BundlerName } from '../bundlers/driver.js'
import { runNode, runWorker, warmMemory } from '../processes.js'
import type { BuildAnswer, BuildJob, PluginName } from '../workers/build.js'
import type { App } from './apps.js'

export interface BuildVariant {
  name: string
  app: App
  bundler: BundlerName
  plugin: PluginName
  options?: object | undefined
  /** `cold` is the build and the imports of the bundler and the plugin. `rebuild` needs the sample app. */
  times: 'cold' | 'build' | 'rebuild'
}

export function buildSubject({ name, app, bundler, plugin, options, times }: BuildVariant): Subject {
  const outDir = `${app.dir}-out`
  const file = join(outDir, 'main.js')
  const addition = `log.debug('GONE too')\nconsole.log('edited')\n`
  const edit = times === 'rebuild' ? { file: join(app.dir, 'm0.js'), addition } : undefined
  let lastMemory = 0
  return {
    name,
    measure() {
      if (bundler === 'vite' && lastMemory) warmMemory(1.5 * lastMemory)
      const job: BuildJob = { bundler, plugin, options, dir: app.dir, outDir, edit }
      const { loading, building, memory } = runWorker<BuildAnswer>('build', job)
      lastMemory = memory
      assert.equal(runNode(file), (edit ? 'edited\n' : '') + app.prints)
      // unplugin-remove knows only the console.
      const mark = plugin === 'remove' ? 'CHATTY' : 'GONE'
      assert.equal(readFileSync(file, 'utf8').includes(mark), plugin === 'none', 'only a plugin removes the logs')
      assert.ok(existsSync(`${file}.map`), 'there is a source map')
      rmSync(outDir, { recursive: true })
      return { value: building + (times === 'cold' ? loading : 0), memory }
    },
  }
}

/** Vite's dev server, from its import until it has served every module of the first page. */
export function serveSubject({ name, app, plugin, options }: Omit<BuildVariant, 'bundler' | 'times'>): Subject {
  const outDir = `${app.dir}-out`
  return {
    name,
    measure() {
      const job: BuildJob = { bundler: 'vite', plugin, options, dir: app.dir, outDir, serves: true }
      const { loading, building } = runWorker<BuildAnswer>('build', job)
      rmSync(outDir, { recursive: true, force: true })
      return { value: loading + building }
    },
  }
}
