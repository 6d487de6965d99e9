import { join } from 'node:path'
import { build, type InlineConfig, type PluginOption, type Rolldown } from 'vite'
import type { Build, Driver } from './driver.js'
import { timeSecondBuild } from './watcher.js'

const configOf = ({ dir, outDir, plugins }: Build, isWatching: boolean): InlineConfig => ({
  root: dir,
  configFile: false,
  logLevel: 'error',
  plugins: plugins as PluginOption[],
  build: {
    outDir,
    sourcemap: true,
    modulePreload: false,
    reportCompressedSize: false,
    watch: isWatching ? {} : null,
    rolldownOptions: { input: join(dir, 'main.js'), output: { entryFileNames: 'main.js' } },
  },
})

export const driver: Driver = {
  build: async job => void (await build(configOf(job, false))),
  rebuild: async (job, edit) => timeSecondBuild((await build(configOf(job, true))) as Rolldown.RolldownWatcher, edit),
}
