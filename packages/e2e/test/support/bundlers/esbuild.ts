import { build, type BuildOptions, formatMessages } from 'esbuild'
import type { Job } from './job.js'

/** In an ES module, esbuild leaves it to the user to give CommonJS code a way to load Node's built-in modules. */
const requireBanner = `import { createRequire as __createRequire } from 'node:module';const require = __createRequire(import.meta.url);`

export async function buildWithEsbuild(job: Job): Promise<string[]> {
  const config: BuildOptions = {
    absWorkingDir: job.dir,
    entryPoints: job.entries,
    outdir: job.outDir,
    bundle: true,
    format: 'esm',
    platform: job.platform,
    banner: job.platform === 'node' ? { js: requireBanner } : {},
    minify: job.minify,
    sourcemap: job.sourcemap,
    external: job.external,
    alias: job.alias,
    plugins: job.plugins,
    logLevel: 'silent',
  }
  job.configure(config)
  const { warnings } = await build(config)
  return formatMessages(warnings, { kind: 'warning' })
}
