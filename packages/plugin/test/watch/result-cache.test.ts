import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ResultCache } from '../../src/watch/result-cache.js'
import { folderWith, write } from '../folder.js'

/** A watcher with one module, which imports a logger. `build` says whether that module was compiled. */
function watcher() {
  const folder = folderWith({ 'main.js': 'one', 'log.js': 'one', 'other.js': 'one' })
  const main = join(folder, 'main.js')
  const state = { fingerprint: 'config', target: join(folder, 'log.js'), questions: 0 }
  const cache = new ResultCache()
  const resolve = async () => (state.questions++, state.target)
  const start = () => cache.startBuild(state.fingerprint, resolve)
  async function build(whileCompiling = () => {}) {
    let wasCompiled = false
    await start()
    await cache.reuseOr(main, readFileSync(main, 'utf8'), async () => {
      wasCompiled = true
      const target = (await cache.recording(resolve)('./log', main, 'import'))!
      if (target.startsWith(folder)) cache.noteRead(target, readFileSync(target, 'utf8'))
      whileCompiling()
      return { dependencies: [target] }
    })
    return wasCompiled
  }
  return { folder, state, start, build }
}

const changes: Record<string, (of: ReturnType<typeof watcher>) => unknown> = {
  'its code': ({ folder }) => write(folder, { 'main.js': 'two' }),
  'the config': ({ state }) => (state.fingerprint = 'edited'),
  'the logger': ({ folder }) => write(folder, { 'log.js': 'two' }),
  'the target of its import': ({ folder, state }) => (state.target = join(folder, 'other.js')),
}

test.each(Object.keys(changes))('a module is compiled once more after a change to %s', async change => {
  const running = watcher()
  expect([await running.build(), await running.build()]).toEqual([true, false])
  changes[change]!(running)
  expect([await running.build(), await running.build()]).toEqual([true, false])
})

test('a logger that is saved after it was read counts as changed', async () => {
  const { folder, build } = watcher()
  await build(() => write(folder, { 'log.js': 'two' }))
  expect([await build(), await build()]).toEqual([true, false])
})

test('a change to an unrelated file compiles nothing', async () => {
  const { folder, build } = watcher()
  await build()
  write(folder, { 'other.js': 'two' })
  expect(await build()).toBe(false)
})

test('a result that rests on a virtual module is never used again', async () => {
  const { state, build } = watcher()
  state.target = '\0virtual:log'
  expect([await build(), await build()]).toEqual([true, true])
})

test.each(['was edited', 'has left the build'])('the imports of a module that %s are not asked about', async what => {
  const { folder, state, start, build } = watcher()
  await build()
  if (what === 'was edited') write(folder, { 'main.js': 'two' })
  else await start()
  state.questions = 0
  await start()
  expect(state.questions).toBe(0)
})
