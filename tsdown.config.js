// The one build step. It makes both published packages: `logshake` in dist, `@logshake/runtime` in packages/runtime/dist.
import { defineConfig } from 'tsdown'
import { forLoggers, forPlugin } from './build/configs.js'

const runtime = {
  index: 'packages/runtime/src/index.ts',
  browser: 'packages/runtime/src/browser.ts',
  sinks: 'packages/sinks/src/index.ts',
  terminal: 'packages/terminal/src/index.ts',
  testing: 'packages/testing/src/index.ts',
}

const dropIns = {
  'log-lazy': 'packages/compat/src/log-lazy/index.ts',
  bitlogr: 'packages/compat/src/bitlogr/index.ts',
}

export default defineConfig([
  ...forLoggers(runtime, 'packages/runtime/dist', { unbundle: false }),
  ...forLoggers({ ...runtime, ...dropIns }, 'dist', { unbundle: true }),
  ...forPlugin('dist/plugin'),
])
