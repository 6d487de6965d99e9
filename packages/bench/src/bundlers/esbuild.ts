import { build, type BuildOptions, context, type Plugin } from 'esbuild'
import { type Build, type Driver, millisecondsOf } from './driver.js'

const configOf = ({ dir, outDir, plugins }: Build): BuildOptions => ({
  absWorkingDir: dir,
  entryPoints: ['main.js'],
  outdir: outDir,
  bundle: true,
  format: 'esm',
  minify: true,
  sourcemap: true,
  plugins: plugins as Plugin[],
})

export const driver: Driver = {
  build: async job => void (await build(configOf(job))),
  async rebuild(job, edit) {
    const builder = await context(configOf(job))
    try {
      await builder.rebuild()
      edit()
      return await millisecondsOf(builder.rebuild)
    } finally {
      await builder.dispose()
    }
  },
}
