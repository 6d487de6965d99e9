import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import { onPackedProduct, onSource, slowEndToEnd } from '../../build/test-projects.js'

const test = {
  env: { NEXT_TELEMETRY_DISABLED: '1', ASTRO_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1' },
  testTimeout: 300_000,
  hookTimeout: 300_000,
}

export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    projects: [
      onPackedProduct('frameworks', test),
      onPackedProduct('oldest', test),
      onPackedProduct('e2e', { ...test, include: slowEndToEnd }),
      onSource('bench', { ...test, globalSetup: 'test/build.js' }),
    ],
  },
})
