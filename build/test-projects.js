import { join } from 'node:path'
import { inlineText } from './inline-text.js'

/** @import { TestProjectInlineConfiguration as TestProject } from 'vitest/config' */

/**
 * The tests of one package. `@logshake/…` leads to the source, so they need no build.
 *
 * @type {(name: string, test?: TestProject['test']) => TestProject}
 */
export const onSource = (name, test) => ({
  root: join(import.meta.dirname, '../packages', name),
  plugins: [inlineText()],
  ssr: { resolve: { conditions: ['logshake-source', 'module', 'node'] } },
  test: { name, include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000, ...test },
})

/**
 * The same, with the packed `logshake` and `@logshake/runtime` installed.
 *
 * @type {typeof onSource}
 */
export const onPackedProduct = (name, test) =>
  onSource(name, { globalSetup: join(import.meta.dirname, 'install-packed.js'), ...test })

/** The end-to-end tests that install packages or build many times over. They run with the frameworks. */
export const slowEndToEnd = [
  'call-sites/call-sites',
  'cli/verify',
  'package/both-packages',
  'package/install',
  'package/types',
  'examples/*',
  'residue/*',
  'webpack/caches',
  'webpack/loaders',
].map(name => `test/${name}.test.ts`)
