import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

// These have a command of their own: npm run test:frameworks.
const slow = ['frameworks', 'oldest']
const packages = readdirSync(new URL('packages', import.meta.url)).filter(name => !slow.includes(name))

// One project per package. Tests import the built package, as users do, so `dist` is left to Node.
export default defineConfig({
  test: {
    // Vitest would leave a core free, which on two cores doubles the time.
    maxWorkers: availableParallelism(),
    projects: packages.map(name => ({
      test: {
        name,
        include: [`packages/${name}/test/**/*.test.ts`],
        testTimeout: 120_000,
        hookTimeout: 120_000,
        server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
      },
    })),
  },
})
