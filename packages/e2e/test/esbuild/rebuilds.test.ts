import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { type BuildResult, context, type Plugin } from 'esbuild'
import logshake from 'logshake/esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { effectModule, impostorModule, loggerModule, reportedSites, smallApp } from '../support/apps.js'
import { editsOfQuietApp, quietApp, textsIn } from '../support/edits.js'
import { createProject, type Files, writeFiles } from '../support/index.js'

async function openWith(dir: string, plugins: Plugin[]) {
  const opened = await context({
    absWorkingDir: dir,
    entryPoints: ['main.js'],
    bundle: true,
    write: false,
    logLevel: 'silent',
    plugins,
  })
  onTestFinished(() => opened.dispose())
  return opened
}

const open = (dir: string, ...others: Plugin[]) =>
  openWith(dir, [logshake({ mode: 'production', report: 'report.json' }), ...others])

const outcomeOf = ({ errors, outputFiles }: BuildResult) =>
  errors[0]?.text ?? (outputFiles![0]!.text.includes('DETAIL') ? 'stays' : 'removed')

test('a rebuild follows the logger, where imports lead, the file itself and the config', async () => {
  const dir = createProject({ ...smallApp, 'barrel.js': `export * from './log'` })
  const opened = await open(dir)
  const after = async (files: Files) => (writeFiles(dir, files), outcomeOf(await opened.rebuild()))
  expect(await after({})).toBe('removed')
  expect(await after({ 'log.js': impostorModule })).toBe('stays')
  expect(await after({ 'log.ts': loggerModule })).toBe('removed')
  expect(await after({ 'main.js': `console.log('DETAIL')` })).toBe('stays')
  expect(reportedSites(dir)).toEqual([])
  expect(await after({ 'main.js': smallApp['main.js'] })).toBe('removed')
  expect(await after({ 'logshake.config.json': { levels: { debug: true } } })).toBe('stays')
})

test('a rebuild compiles a file that was skipped, when a logger comes to it or leaves', async () => {
  const dir = createProject(quietApp)
  const opened = await openWith(dir, [logshake()])
  for (const { name, files, texts } of await editsOfQuietApp()) {
    writeFiles(dir, files)
    expect(textsIn((await opened.rebuild()).outputFiles[0]!.text), name).toBe(texts)
  }
})

test('a file that did not change keeps its sites and warnings', async () => {
  const dir = createProject({ 'log.js': loggerModule, 'main.js': effectModule })
  const opened = await open(dir)
  await opened.rebuild()
  expect((await opened.rebuild()).warnings).toMatchObject([
    { pluginName: 'logshake', location: { file: 'main.js', line: 3 } },
  ])
  expect(reportedSites(dir)).toEqual(['main.js:3:1 removed'])
})

test('a watcher follows a logger whose import was removed and the config, and outlives a bad config', async () => {
  const dir = createProject({ ...smallApp, 'main.js': `import { log } from './barrel.js'\nlog.debug('DETAIL')` })
  let latest = ''
  const observer: Plugin = {
    name: 'observer',
    setup: ({ onEnd }) => onEnd(result => void (latest = outcomeOf(result))),
  }
  await (await open(dir, observer)).watch()
  const after = async (files: Files, outcome: string) => {
    writeFiles(dir, files)
    await expect.poll(() => latest, { timeout: 30_000 }).toContain(outcome)
  }
  await after({}, 'removed')
  await after({ 'log.js': impostorModule }, 'stays')
  await after({ 'log.js': loggerModule }, 'removed')
  await after({ 'logshake.config.json': { levles: {} } }, 'levles')
  await after({ 'logshake.config.json': { levels: { debug: true } } }, 'stays')
  rmSync(join(dir, 'logshake.config.json'))
  await after({}, 'removed')
})
