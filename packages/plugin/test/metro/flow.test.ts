import { expect, test } from 'vitest'
import { diagnose } from '../../src/diagnostics.js'
import { withOneFlowWarning } from '../../src/metro/flow.js'

test("installed files with Flow types share one warning, and the project's own keep theirs", () => {
  const files = ['node_modules/a/1.js', 'node_modules/a/2.js', 'node_modules/.pnpm/x/node_modules/@b/c/3.js', 'own.js']
  const warnings = files.map(file => ({
    ...diagnose('import-unresolved', { file }, 'Flow is not supported', ''),
    code: 'parse-failed',
  }))
  expect(withOneFlowWarning(warnings)).toMatchObject([
    { file: 'own.js' },
    {
      message: expect.stringContaining('3 installed files'),
      fix: `To accept that, set exclude: ['node_modules/@b/c', 'node_modules/a'].`,
    },
  ])
})
