import { build, type BuildOptions } from 'rolldown'
import type { Job } from './job.js'

export async function buildWithRolldown(job: Job): Promise<string[]> {
  const warnings: string[] = []
  const config: BuildOptions = {
    cwd: job.dir,
    input: job.entries,
    platform: job.platform,
    external: job.external,
    plugins: job.plugins,
    resolve: { alias: job.alias },
    checks: { pluginTimings: false },
    onLog: (level, log) => void (level === 'warn' && warnings.push(log.message)),
    output: { dir: job.outDir, sourcemap: job.sourcemap, ...(job.minify && { minify: true }) },
  }
  job.configure(config)
  await build(config)
  return warnings
}
