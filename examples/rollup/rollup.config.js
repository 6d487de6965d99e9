import { nodeResolve } from '@rollup/plugin-node-resolve'
import logshake from 'logshake/rollup'

export default {
  input: 'src/main.js',
  output: { dir: 'dist', sourcemap: true },
  // Rollup has no mode, so logshake takes NODE_ENV, else production.
  plugins: [logshake(), nodeResolve()],
}
