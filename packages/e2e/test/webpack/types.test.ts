import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, e2eRoot, run } from '../support/index.js'

const tsc = join(createRequire(join(e2eRoot, '../../package.json')).resolve('typescript/package.json'), '../bin/tsc')

const bundlers = [
  ['webpack', 'webpack', 'Configuration'],
  ['rspack', '@rspack/core', 'Configuration'],
  ['rsbuild', '@rsbuild/core', 'RsbuildConfig'],
  ['esbuild', 'esbuild', 'BuildOptions'],
]

test("each plugin fits its bundler's config type, imported or required, and a wrong option does not", async () => {
  const files = bundlers.flatMap(([entry, bundler, type]) => {
    const use = `import type { ${type} } from '${bundler}'
      export const config: ${type} = { plugins: [logshake(), logshake({ stripBelow: 'warn' })] }
      // @ts-expect-error
      logshake({ stripBelow: 'wran' })`
    return [
      [`${entry}.mts`, `import logshake from 'logshake/${entry}'\n${use}`],
      [`${entry}.cts`, `import logshake = require('logshake/${entry}')\n${use}`],
    ]
  })
  const compilerOptions = { module: 'nodenext', strict: true, noEmit: true, skipLibCheck: true, types: [] }
  const dir = createProject({ ...Object.fromEntries(files), 'tsconfig.json': { compilerOptions } })
  expect(await run(tsc, { cwd: dir }).catch(error => error.stdout || error)).toMatchObject({ stdout: '' })
})
