import { expect, test } from 'vitest'
import { reportedSites } from '../support/apps.js'
import { allBundlers, build, createProject, run } from '../support/index.js'

const files = {
  'auto/log.js': `import { createLogger } from 'logshake'
console.log('loaded')
export const log = createLogger('app', { sink: ({ args }) => console.log(...args) })`,
  'auto/database.js': `export default log.child('db')`,
  'auto/tool.js': `export const tool = { debug: text => console.log(text) }`,
  'main.js': `log.debug('GONE_main')\ndatabase.debug('GONE_child')\nlog.warn('kept')\ntool.debug('no log')`,
  'quiet.ts': `log.debug('GONE_quiet' as string)`,
}

async function buildWith(bundler, dir, settings = {}, entry = 'main.js') {
  const autoImport = (await import(/* @vite-ignore */ `unplugin-auto-import/${bundler}`)).default
  const plugin = autoImport({ dirs: [`${dir}/auto`], dts: false, ...settings })
  return build(bundler, { dir, entry, after: [plugin], options: { report: 'report.json' } })
}

test.each(allBundlers)('%s: an auto-imported logger is followed, and nothing else is taken for one', async bundler => {
  // Under esbuild the compiler sees the added imports of the file at hand, but not those of other files.
  const written = { 'auto/database.js': `import { log } from './log.js'\n${files['auto/database.js']}` }
  const dir = createProject({ ...files, ...(bundler === 'esbuild' && written) })
  const { code, file } = await buildWith(bundler, dir)
  expect(code).not.toContain('GONE')
  expect((await run(file)).lines).toEqual(['loaded', 'kept', 'no log'])
  expect(reportedSites(dir)).toEqual(['main.js:1:1 removed', 'main.js:2:1 removed', 'main.js:3:1 guarded'])
})

test.each(allBundlers)('%s: a module that only a removed call brought in still runs', async bundler => {
  const { code, file } = await buildWith(bundler, createProject(files), {}, 'quiet.ts')
  expect(code).not.toContain('GONE')
  expect((await run(file)).lines).toEqual(['loaded'])
})

test.each(allBundlers)('%s: in a file that gets no auto-imports, the name is a global', async bundler => {
  const dir = createProject({
    ...files,
    'main.js': `import './legacy.js'\nlog.warn('kept')`,
    'legacy.js': `globalThis.database = { debug: console.log }\ndatabase.debug(1)`,
  })
  const { file } = await buildWith(bundler, dir, { exclude: [/legacy/, /node_modules/] })
  expect((await run(file)).lines).toContain('1')
})
