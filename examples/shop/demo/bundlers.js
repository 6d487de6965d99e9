import { basename, dirname, resolve } from 'node:path'

const entry = resolve('src/main.js')

/**
 * Each writes the shop, minified, to one file.
 * @type {Record<string, (file: string, plugins: any[]) => Promise<unknown>>}
 */
export const bundlers = {
  async vite(file, plugins) {
    const { build } = await import('vite')
    const rolldownOptions = { output: { entryFileNames: basename(file) } }
    const options = { ssr: entry, minify: true, outDir: dirname(file), emptyOutDir: false, rolldownOptions }
    await build({ configFile: false, logLevel: 'warn', plugins, build: options, ssr: { noExternal: true } })
  },

  async rollup(file, plugins) {
    const { rollup } = await import('rollup')
    const { nodeResolve } = await import('@rollup/plugin-node-resolve')
    const { default: terser } = await import('@rollup/plugin-terser')
    const bundle = await rollup({ input: entry, logLevel: 'warn', plugins: [...plugins, nodeResolve(), terser()] })
    await bundle.write({ file })
    await bundle.close()
  },

  async esbuild(outfile, plugins) {
    const { build } = await import('esbuild')
    await build({
      entryPoints: [entry],
      outfile,
      bundle: true,
      minify: true,
      format: 'esm',
      logLevel: 'error',
      plugins,
    })
  },

  async webpack(file, plugins) {
    const { default: webpack } = await import('webpack')
    const output = { path: dirname(file), filename: basename(file) }
    const config = { mode: 'production', entry, plugins, output, infrastructureLogging: { level: 'warn' } }
    const stats = await new Promise((done, fail) =>
      webpack(config, (error, result) => (error ? fail(error) : done(result))),
    )
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
  },
}
