import commonjs from '@rollup/plugin-commonjs'
import json from '@rollup/plugin-json'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import { type Loader, transform } from 'esbuild'
import { type OutputOptions, type Plugin, rollup, type RollupOptions } from 'rollup'
import type { Job } from './job.js'

const typescript: Plugin = {
  name: 'typescript',
  transform(code, id) {
    const loader = /\.[cm]?(tsx?|jsx)$/.exec(id)?.[1] as Loader | undefined
    return loader && transform(code, { loader, sourcemap: true, sourcefile: id, target: 'es2022' })
  },
}

const terser: Plugin = {
  name: 'terser',
  async renderChunk(code, _chunk, { sourcemap }) {
    const { minify } = await import('terser')
    return (await minify(code, { module: true, sourceMap: Boolean(sourcemap) })) as { code: string }
  },
}

const alias = (paths: Job['alias']): Plugin => ({
  name: 'alias',
  resolveId(specifier, importer, options) {
    const key = Object.keys(paths).find(start => specifier === start || specifier.startsWith(`${start}/`))
    return key && this.resolve(paths[key] + specifier.slice(key.length), importer, options)
  },
})

export async function buildWithRollup(job: Job): Promise<string[]> {
  const warnings: string[] = []
  const browser = job.platform === 'browser'
  const config: RollupOptions = {
    input: job.entries,
    external: job.external,
    plugins: [
      ...job.plugins,
      alias(job.alias),
      nodeResolve({
        browser,
        preferBuiltins: !browser,
        exportConditions: browser ? [] : ['node'],
        extensions: ['.mjs', '.js', '.json', '.ts', '.tsx', '.jsx'],
      }),
      typescript,
      commonjs(),
      json(),
      job.minify && terser,
    ],
    onLog: (level, log) => void (level === 'warn' && warnings.push(log.message)),
    output: { dir: job.outDir, sourcemap: job.sourcemap },
  }
  job.configure(config)
  const bundle = await rollup(config)
  await bundle.write(config.output as OutputOptions)
  await bundle.close()
  return warnings
}
