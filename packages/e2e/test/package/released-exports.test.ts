import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, run } from '../support/index.js'

const bundlers = ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack', 'rsbuild', 'bun']

// What version 0.1.0 exported. Never take a name off these lists.
const inBoth = {
  '': 'configure consoleSink createLogger defineLabels flush levels mergeLabels',
  '/sinks': 'addFields jsonSink map redact tee textSink toBunyan toDebug toLog4js toPino toWinston when',
  '/terminal': 'UsageError absorbArgs closeQuietly createTerminal log reset say settings sink usage',
  '/testing': 'captureLogs captureOutput failingStream matchers steppingClock',
}
const inLogshake = {
  ...inBoth,
  ...Object.fromEntries(bundlers.map(name => [`/${name}`, 'default module.exports'])),
  '/loader': 'default module.exports raw',
  '/config': 'defineConfig',
  '/log-lazy': 'default defaultLog getLevelOrDefault levelNames levels log makeLog postprocessors preprocessors',
  '/bitlogr': 'LOGR _create_Referenced_l lRef l_LL l_RR l_array l_assert l_concat l_length l_merge',
}

test.each([
  ['logshake', inLogshake],
  ['@logshake/runtime', inBoth],
])('%s has every export of the first release', async (name, entries) => {
  const dir = createProject({
    'main.js': `for (const entry of ${JSON.stringify(Object.keys(entries))})
      console.log(Object.keys(await import('${name}' + entry)).join(' '))`,
  })
  const { lines } = await run(join(dir, 'main.js'))
  expect(lines.map(line => line.split(' '))).toEqual(
    Object.values(entries).map(names => expect.arrayContaining(names.split(' '))),
  )
})
