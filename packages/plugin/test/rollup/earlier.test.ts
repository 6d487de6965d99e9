import { join } from 'node:path'
import { expect, test } from 'vitest'
import { EarlierResults } from '../../dist/rollup/earlier.js'
import { folderWith, write } from '../folder.js'

/** A watcher with one module, which imports a logger. `build` says whether that module was compiled. */
function watcher() {
  const folder = folderWith({ 'log.js': 'one', 'other.js': 'one' })
  const state = { code: 'main', fingerprint: 'config', target: join(folder, 'log.js') }
  const earlier = new EarlierResults()
  const resolve = async () => state.target
  async function build() {
    let wasCompiled = false
    await earlier.startBuild(state.fingerprint, resolve)
    await earlier.reuseOr('main.js', state.code, async () => {
      wasCompiled = true
      const target = (await earlier.noting(resolve)('./log', 'main.js', 'import'))!
      return { dependencies: [target], watchFiles: [target] }
    })
    return wasCompiled
  }
  return { folder, state, earlier, build }
}

const changes: Record<string, (of: ReturnType<typeof watcher>) => unknown> = {
  'its code': ({ state }) => (state.code = 'edited'),
  'the config': ({ state }) => (state.fingerprint = 'edited'),
  'the logger, without notice': ({ folder }) => write(folder, { 'log.js': 'two' }),
  'the logger, before it was hashed': ({ earlier, state }) => earlier.noteChange(state.target),
  'the target of its import': ({ folder, state }) => (state.target = join(folder, 'other.js')),
}

test.each(Object.keys(changes))('a module is compiled once more after a change to %s', async change => {
  const running = watcher()
  expect([await running.build(), await running.build()]).toEqual([true, false])
  changes[change]!(running)
  expect([await running.build(), await running.build()]).toEqual([true, false])
})

test('a change to an unrelated file compiles nothing', async () => {
  const { folder, earlier, build } = watcher()
  await build()
  write(folder, { 'other.js': 'two' })
  earlier.noteChange(join(folder, 'other.js'))
  expect(await build()).toBe(false)
})

test('a result that rests on a virtual module is never used again', async () => {
  const { state, build } = watcher()
  state.target = '\0virtual:log'
  expect([await build(), await build()]).toEqual([true, true])
})
