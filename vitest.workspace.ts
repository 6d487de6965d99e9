import { availableParallelism } from 'node:os'
import { configDefaults, defineConfig } from 'vitest/config'
import { onPackedProduct, onSource, slowEndToEnd } from './build/test-projects.js'

const unitTested = ['runtime', 'compiler', 'plugin', 'sinks', 'compat', 'terminal', 'testing']

// `frameworks`, `oldest` and `bench` have a command of their own: npm run test:frameworks.
export default defineConfig({
  test: {
    // Vitest would leave a core free, which on two cores doubles the time.
    maxWorkers: availableParallelism(),
    projects: [
      ...unitTested.map(name => onSource(name)),
      onPackedProduct('e2e', { exclude: [...configDefaults.exclude, ...slowEndToEnd] }),
    ],
  },
})
