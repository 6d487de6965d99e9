// The ways in which apps make their loggers. With the last call gone, none may keep the runtime in the bundle.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { build, createProject, mainBundlers, run } from '../support/index.js'

const imports = `import { createLogger, defineLabels, levels, mergeLabels } from 'logshake'
import { jsonSink, redact, textSink } from 'logshake/sinks'
`

const cases = readFileSync(new URL('fixtures/logger-modules.txt', import.meta.url), 'utf8')
  .split(/^=== /m)
  .slice(1)
  .map(text => {
    const [name] = /^\S+/.exec(text)!
    const [log, user = `import { log } from './log'\nlog.debug('GONE')`] = text.slice(name.length).split(/^---$/m)
    return { name, files: { [`${name}/log.ts`]: imports + log, [`${name}/user.ts`]: user } }
  })

const dir = createProject(
  Object.assign(
    {
      'main.ts': ['work.ts', ...cases.map(({ name }) => `${name}/user.ts`)]
        .map(path => `import './${path}'`)
        .join('\n'),
      'work.ts': 'globalThis.work = value => (console.log(value), value)',
    },
    ...cases.map(({ files }) => files),
  ),
)

test.each(mainBundlers)('%s drops the runtime and the sinks, and keeps the effects of options', async bundler => {
  const { file, code } = await build(bundler, {
    dir,
    entry: 'main.ts',
    minify: true,
    options: { labels: { '*': false } },
  })
  expect(code).not.toMatch(/GONE|logshake|\$write/i)
  const { lines } = await run(file)
  expect(lines.toSorted()).toEqual(['agent', 'child', 'field', 'info', 'methods', 'spread'])
})
