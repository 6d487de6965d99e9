import { createRequire } from 'node:module'
import type { Job } from './job.js'

const require = createRequire(import.meta.url)

function configOf(job: Job, rules: object[]): any {
  const config = {
    context: job.dir,
    mode: job.mode,
    entry: job.entries,
    target: [job.platform === 'node' ? 'node20' : 'web', 'es2022'],
    devtool: job.sourcemap && 'source-map',
    output: { path: job.outDir, filename: '[name].js', module: true },
    externals: job.external,
    resolve: { alias: job.alias, extensions: ['.ts', '.tsx', '.jsx', '...'] },
    module: { rules, parser: { javascript: { dynamicImportMode: 'eager' } } },
    optimization: { minimize: job.minify },
    performance: false,
    infrastructureLogging: { level: 'error' },
    plugins: job.plugins,
  }
  job.configure(config)
  return config
}

/** Runs a webpack or Rspack compiler once and closes it, which is when a persistent cache is written. */
async function runOnce(compiler: any): Promise<string[]> {
  const stats: any = await new Promise((resolve, reject) =>
    compiler.run((error: Error, result: unknown) => compiler.close(() => (error ? reject(error) : resolve(result)))),
  )
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
  const text = ({ moduleName = '', message }: any) => `${moduleName}\n${message}`.trim()
  if (errors.length) throw new Error(errors.map(text).join('\n'))
  return warnings.map(text)
}

export async function buildWithWebpack(job: Job): Promise<string[]> {
  const typescript = {
    test: /\.([cm]?ts|[jt]sx)$/,
    loader: require.resolve('esbuild-loader'),
    options: { target: 'es2022' },
  }
  return runOnce(require('webpack')(configOf(job, [typescript])))
}

export async function buildWithRspack(job: Job): Promise<string[]> {
  const { rspack } = await import('@rspack/core')
  const swc = (test: RegExp, tsx: boolean) => ({
    test,
    loader: 'builtin:swc-loader',
    options: { jsc: { target: 'es2022', parser: { syntax: 'typescript', tsx, decorators: true } } },
  })
  return runOnce(rspack(configOf(job, [swc(/\.[cm]?ts$/, false), swc(/\.[jt]sx$/, true)])))
}
