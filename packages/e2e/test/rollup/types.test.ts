import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, e2eRoot, run } from '../support/index.js'

test("each entry fits its bundler's plugins, and a misspelt option does not", async () => {
  const use = (bundler: string, entry = bundler) => `import { defineConfig } from '${bundler}'
    import logshake from 'logshake/${entry}'
    // @ts-expect-error
    logshake({ stripBelov: 'warn' })
    export default defineConfig({ plugins: [logshake(), logshake({ stripBelow: 'warn' })] })`
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', skipLibCheck: true, types: [] }
  const dir = createProject({
    'tsconfig.json': { compilerOptions },
    'rollup.ts': use('rollup'),
    'rolldown.ts': use('rolldown'),
    'vite.ts': use('vite'),
    'vite7.ts': use('vite7', 'vite'),
  })
  const { stdout } = await run(join(e2eRoot, '../../node_modules/typescript/bin/tsc'), { cwd: dir }).catch(
    error => error,
  )
  expect(stdout).toBe('')
})
