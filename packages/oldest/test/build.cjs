// Usage: node build.cjs PEER OPTIONS, in a project. Bundles main.js into out/, with the peer as this package installs it.
const { resolve } = require('node:path')

const [peer, options] = process.argv.slice(2)
const entry = resolve('main.js')
const outDir = resolve('out')
const plugin = name => require(`logshake/${name}`)(JSON.parse(options))

async function runCompiler(create, name) {
  const output = { path: outDir, filename: 'main.js' }
  const cache = name === 'webpack' && { type: 'filesystem', cacheDirectory: resolve('.cache') }
  const compiler = create({ mode: 'production', target: 'node', entry, output, cache, plugins: [plugin(name)] })
  const stats = await new Promise((done, fail) => compiler.run((error, result) => (error ? fail(error) : done(result))))
  await new Promise(done => compiler.close(done))
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
}

const builds = {
  webpack: () => runCompiler(require('webpack'), 'webpack'),
  '@rspack/core': () => runCompiler(require('@rspack/core').rspack, 'rspack'),
  async '@rsbuild/core'() {
    const output = { target: 'node', distPath: { root: outDir } }
    const rsbuildConfig = { source: { entry: { main: entry } }, output, plugins: [plugin('rsbuild')] }
    await (await require('@rsbuild/core').createRsbuild({ rsbuildConfig })).build()
  },
  esbuild: () =>
    require('esbuild').build({
      entryPoints: [entry],
      outdir: outDir,
      bundle: true,
      platform: 'node',
      plugins: [plugin('esbuild')],
    }),
  async rollup() {
    const external = ['logshake', 'debug']
    const bundle = await require('rollup').rollup({ input: entry, external, plugins: [plugin('rollup')] })
    await bundle.write({ dir: outDir, format: 'cjs' })
  },
  async rolldown() {
    const { build } = await import('rolldown')
    await build({
      input: entry,
      platform: 'node',
      plugins: [plugin('rolldown')],
      output: { dir: outDir, format: 'cjs' },
    })
  },
  async vite() {
    const { build } = await import('vite')
    const rollupOptions = { output: { format: 'cjs', entryFileNames: 'main.js' } }
    await build({ configFile: false, plugins: [plugin('vite')], build: { ssr: entry, outDir, rollupOptions } })
  },
}

builds[peer]().catch(error => {
  console.error(error)
  process.exitCode = 1
})
