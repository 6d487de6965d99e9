import { AsyncLocalStorage } from 'node:async_hooks'
import { setImmediate } from 'node:timers/promises'
import { createLogger, flush } from '@logshake/runtime'
import { addFields, map, redact, tee, when } from '../src/index.js'
import { beforeEach, expect, test, vi } from 'vitest'
import { boom, collector, record } from './records.js'

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
beforeEach(() => void warn.mockClear())

test('tee feeds every sink although others fail, and reports each once', async () => {
  const good = collector()
  const sink = tee(
    () => boom(),
    async () => boom(),
    good,
  )
  await sink(record([1]))
  await sink(record([2]))
  expect(good.records.map(({ args }) => args)).toEqual([[1], [2]])
  expect(warn).toHaveBeenCalledTimes(2)
})

test('when filters and map transforms', () => {
  const out = collector()
  const rename = map(input => ({ ...input, name: 'new' }), out)
  const log = createLogger('old', { sink: when(({ level }) => level === 'warn', rename) })
  log.info('no')
  log.warn('yes')
  expect(out.records).toMatchObject([{ name: 'new', args: ['yes'] }])
})

test('addFields gives each request its own context, under the fields of the logger', async () => {
  const context = new AsyncLocalStorage<{ id: number; app: string }>()
  const out = collector()
  const log = createLogger('', { fields: { app: 'shop' }, sink: addFields(() => context.getStore(), out) })
  await Promise.all([1, 2].map(id => context.run({ id, app: 'lost' }, () => setImmediate().then(() => log.info(id)))))
  log.info('outside')
  expect(out.records.map(({ fields }) => fields)).toEqual([
    { id: 1, app: 'shop' },
    { id: 2, app: 'shop' },
    { app: 'shop' },
  ])
})

test.each([() => boom(), () => 'an id'])('a bad function in addFields costs no record: case %#', (fields: any) => {
  const out = collector()
  const sink = addFields(fields, out)
  sink(record([1]))
  sink(record([2]))
  expect(out.records).toEqual([record([1]), record([2])])
  expect(warn).toHaveBeenCalledOnce()
})

test('flush waits for writes and flushes through every processor', async () => {
  const steps: string[] = []
  const later = (step: string) => () => setImmediate().then(() => steps.push(step))
  const inner = tee(Object.assign(later('written'), { flush: later('flushed') }))
  const sink = when(
    Boolean,
    map(input => input, addFields({ a: 1 }, redact(['a'], inner))),
  )
  createLogger('', { sink }).info('hi')
  await flush()
  expect(steps).toEqual(['written', 'flushed'])
})

test('mistakes name the call and the fix', () => {
  const bad: any = undefined
  expect(() => tee(collector(), bad)).toThrow('tee(...sinks): sink 2 is undefined. Pass a function.')
  expect(() => when(bad, collector())).toThrow('predicate is undefined')
  expect(() => addFields({}, bad)).toThrow('addFields(fields, sink): sink is undefined')
  expect(() => addFields(bad, collector())).toThrow('Pass an object or a function')
  expect(() => map(() => bad, collector())(record([]))).toThrow('to drop records, use when')
})
