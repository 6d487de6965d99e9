import { setTimeout as sleep } from 'node:timers/promises'
import { format } from 'node:util'
import { consoleSink, createLogger, flush, type LogRecord } from '../src/index.js'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { configureForTest, levelNames, record, spyOnConsole } from './recording.js'

const failure = new Error('disk full')
const fail = () => {
  throw failure
}

describe('the console sink', () => {
  test('picks the method by level', () => {
    const calls = (['error', 'warn', 'info', 'debug'] as const).map(spyOnConsole)
    const log = createLogger('', { level: 'all' })
    for (const level of levelNames) log[level](level)
    expect(calls.map(method => method.join())).toEqual(['fatal,error', 'warn', 'info', 'debug,verbose,trace,silly'])
  })

  test('reads the message as a format, but never the name', () => {
    const calls = spyOnConsole('info')
    const log = createLogger('100%s')
    log.info('%d items', 3)
    log.info({ a: 1 }, '%s')
    log.info()
    log.child({ id: '%s' }).info('paid')
    expect(calls.map(args => format(...args))).toEqual([
      '[100%s] 3 items',
      '[100%s] { a: 1 } %s',
      '[100%s]',
      "[100%s] paid { id: '%s' }",
    ])
  })

  test('can be called by another sink, and leaves the record as it was', () => {
    const calls = spyOnConsole('info')
    const written: LogRecord = { time: 0, name: 'app', level: 'info', labels: [], args: ['hi'], fields: { id: 1 } }
    ;[written].forEach(consoleSink)
    expect(calls).toEqual([['[%s] hi', 'app', { id: 1 }]])
    expect(written.args).toEqual(['hi'])
  })

  test('survives a console that throws, or that logs', () => {
    onTestFinished(() => void vi.restoreAllMocks())
    const log = createLogger()
    const warn = vi.spyOn(console, 'warn').mockImplementation(fail)
    const info = vi.spyOn(console, 'info').mockImplementation(log.info)
    log.warn('a')
    log.info('b')
    expect(warn.mock.calls).toEqual([['a'], ['logshake: sink failed', failure]])
    expect(info.mock.calls).toEqual([['b']])
  })
})

describe('a sink', () => {
  test("of a logger's own wins over the configured one, and gets the record alone", () => {
    const configured = record()
    const sink = vi.fn()
    createLogger('app', { sink }).info()
    expect(sink.mock.calls).toEqual([[expect.objectContaining({ name: 'app' })]])
    expect(configured).toEqual([])
  })

  test.each([
    ['throws', fail],
    ['rejects', async () => fail()],
    ['returns something that cannot be read', () => new Proxy({}, { get: fail })],
  ])('that %s is reported once, and is still called', async (_, behaviour) => {
    const warnings = spyOnConsole('warn')
    const sink = vi.fn(() => behaviour())
    const log = createLogger('app', { sink: () => sink() })
    log.info()
    log.child('db').info()
    await flush()
    expect(warnings).toEqual([['logshake: sink failed', failure]])
    expect(sink).toHaveBeenCalledTimes(2)
  })

  // oxlint-disable-next-line unicorn/no-thenable
  test.each([null, 3, 'text', { then: 1 }, { then() {} }])('may return %j', async result => {
    const warnings = spyOnConsole('warn')
    createLogger('app', { sink: () => result }).info()
    await flush()
    expect(warnings).toEqual([])
  })

  test('that logs does not get that record, though another sink does', () => {
    const heard: unknown[] = []
    const relayTo = (other: () => any) => (written: LogRecord) => {
      heard.push(written.name)
      first.info()
      other().info()
    }
    const first = createLogger('first', { sink: relayTo(() => second) })
    const second = createLogger('second', { sink: relayTo(() => first) })
    first.info()
    first.info()
    expect(heard).toEqual(['first', 'second', 'first', 'second'])
  })

  test('still works after calls at the very end of the stack', () => {
    spyOnConsole('warn')
    let last: unknown
    const log = createLogger('app', { sink: ({ args }) => (last = args[0]) })
    const descend = () => {
      try {
        descend()
      } catch {
        log.error('deep')
      }
    }
    descend()
    log.info('after')
    expect(last).toBe('after')
  })
})

describe('flush', () => {
  function bufferingSink() {
    const buffer: unknown[] = []
    const written: unknown[] = []
    const flush = async () => written.push(...(await sleep(5, buffer.splice(0))))
    return Object.assign(({ args }: LogRecord) => void buffer.push(...args), { written, flush })
  }

  test("waits for the configured sink, one that was replaced and a logger's own", async () => {
    const [replaced, configured, own] = [bufferingSink(), bufferingSink(), bufferingSink()]
    configureForTest({ sink: replaced })
    createLogger().info(1)
    configureForTest({ sink: configured })
    createLogger().info(2)
    createLogger('app', { sink: own }).info(3)
    expect(await flush()).toBeUndefined()
    expect([replaced.written, configured.written, own.written]).toEqual([[1], [2], [3]])
  })

  test('waits for an asynchronous sink before it flushes it', async () => {
    const inner = bufferingSink()
    const sink = Object.assign(async (written: LogRecord) => inner(await sleep(5, written)), { flush: inner.flush })
    createLogger('app', { sink }).info('late')
    await flush()
    expect(inner.written).toEqual(['late'])
  })

  test('waits for a flush that is under way, and flushes a sink again after its next record', async () => {
    const sink = bufferingSink()
    const log = createLogger('app', { sink })
    log.info(1)
    void flush()
    await sleep(1)
    await flush()
    expect(sink.written).toEqual([1])
    log.info(2)
    await flush()
    expect(sink.written).toEqual([1, 2])
  })

  test('reports a failing flush and still waits for the others', async () => {
    const warnings = spyOnConsole('warn')
    const good = bufferingSink()
    createLogger('bad', { sink: Object.assign(() => {}, { flush: fail }) }).info()
    createLogger('good', { sink: good }).info('kept')
    await flush()
    expect(good.written).toEqual(['kept'])
    expect(warnings).toEqual([['logshake: sink failed', failure]])
  })
})
