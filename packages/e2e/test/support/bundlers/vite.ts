import { build, createLogger, type InlineConfig } from 'vite'
import type { Job } from './job.js'

export async function buildWithVite(job: Job): Promise<string[]> {
  const warnings: string[] = []
  const warn = (message: string) => void warnings.push(message)
  const config: InlineConfig = {
    root: job.dir,
    mode: job.mode,
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...createLogger('silent'), warn, warnOnce: warn },
    plugins: job.plugins,
    resolve: { alias: job.alias },
    ssr: { noExternal: true },
    build: {
      ssr: job.platform === 'node',
      outDir: job.outDir,
      emptyOutDir: false,
      target: 'esnext',
      minify: job.minify && 'oxc',
      sourcemap: job.sourcemap,
      modulePreload: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: {
        input: job.entries,
        external: job.external,
        checks: { pluginTimings: false },
        output: { entryFileNames: '[name].js', chunkFileNames: 'chunk-[hash].js' },
      },
    },
  }
  job.configure(config)
  await build(config)
  return warnings
}
