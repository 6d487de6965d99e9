import { build } from 'esbuild'
import logshake from 'logshake/esbuild'

await build({
  entryPoints: ['src/main.ts'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  format: 'esm',
  platform: 'node',
  // The config's keys are options too, so a small project needs no config file.
  plugins: [logshake({ stripBelow: 'info', labels: { steps: false, cache: 'runtime' } })],
})
