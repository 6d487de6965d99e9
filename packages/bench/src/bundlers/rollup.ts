import { join } from 'node:path'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import { type OutputOptions, type Plugin, rollup, type RollupOptions, watch } from 'rollup'
import type { Build, Driver } from './driver.js'
import { timeSecondBuild } from './watcher.js'

const configOf = ({ dir, outDir, plugins }: Build): RollupOptions & { output: OutputOptions } => ({
  input: join(dir, 'main.js'),
  plugins: [...(plugins as Plugin[]), nodeResolve()],
  output: { dir: outDir, sourcemap: true },
})

export const driver: Driver = {
  async build(job) {
    const config = configOf(job)
    const bundle = await rollup(config)
    await bundle.write(config.output)
    await bundle.close()
  },
  rebuild: (job, edit) => timeSecondBuild(watch(configOf(job)), edit),
}
