import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, run } from '../support/index.js'

async function runWithCollector(body: string) {
  const dir = createProject({
    'main.js': `
      import { configure, createLogger, flush } from 'logshake'
      const log = createLogger('app')
      const heap = () => (gc(), process.memoryUsage().heapUsed)
      const turn = () => new Promise(resolve => setTimeout(resolve))
      ${body}
    `,
  })
  return JSON.parse((await run(join(dir, 'main.js'), { flags: ['--expose-gc'] })).stdout)
}

// Each count is large enough that one pointer left behind per pass would exceed the limit.
test.each([
  ['a million children', 1e6, 'log.child({ id })'],
  ['children with names of their own', 2e5, "log.child('request' + id)"],
  ['roots', 2e5, "createLogger('job' + id)"],
  ['toggles of one logger', 2e5, "(log.toggle(id % 2 ? '+net' : '-net'), log)"],
])('%s leave no memory behind, and the last follows a later configure', async (_, count, make) => {
  const { grown, before, after } = await runWithCollector(`
    const start = heap()
    let last
    for (let id = 0; id < ${count}; id++) (last = ${make}).debug('off')
    const grown = heap() - start
    const before = last.enabled('debug')
    configure({ filter: 'debug' })
    console.log(JSON.stringify({ grown, before, after: last.enabled('debug') }))
  `)
  expect(grown).toBeLessThan(750_000)
  expect([before, after]).toEqual([false, true])
})

test('fields, records, promises and flushed sinks are collected, even those of the first loggers', async () => {
  const alive = await runWithCollector(`
    const refs = {}
    const watch = (name, value) => ((refs[name] = new WeakRef(value)), value)
    configure({ sink: record => watch('promise', Promise.resolve(watch('record', record))) })
    ;(() => {
      createLogger('job', { fields: { value: watch('of a root', {}) } }).info()
      log.child({ value: watch('of a child', {}) }).info()
      log.child('named', { value: watch('of a named child', {}) }).toggle('debug')
      const sink = watch('sink', Object.assign(() => {}, { flush() {} }))
      const undo = configure({ sink })
      log.info()
      undo()
    })()
    await flush()
    await turn()
    gc()
    console.log(JSON.stringify(Object.entries(refs).map(([name, ref]) => ref.deref() ? name : null)))
  `)
  expect(alive).toEqual(Array(6).fill(null))
})
