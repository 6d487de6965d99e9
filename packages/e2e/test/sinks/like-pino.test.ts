import { createLogger } from 'logshake'
import { jsonSink, toPino } from 'logshake/sinks'
import pino from 'pino'
import { expect, test } from 'vitest'

class Dto {
  user = 'ann'
  password = 'SECRET'
}

function collector() {
  const lines: string[] = []
  return { lines, write: (line: string) => void lines.push(line) }
}

const bare = { base: null, timestamp: false }

function forwarded(options: object, name = '') {
  const out = collector()
  const logger = pino({ ...bare, ...options }, out)
  return { lines: out.lines, logger, log: createLogger(name, { sink: toPino(logger) }) }
}

const error = new TypeError('no')

test.each<unknown[]>([
  ['m'],
  ['%s has %d', 'ann', 2],
  [{ a: 1 }],
  [{ a: 1 }, 'm %s', 'x'],
  [{ a: 1 }, undefined],
  [{ a: 1 }, ''],
  [{ a: undefined }, 'm'],
  [new Dto()],
  [new Dto(), 'm'],
  [Object.assign(Object.create(null), { a: 1 }), 'm'],
  [Object.assign(new Dto(), { [Symbol.toStringTag]: 'Dto' }), 'm'],
  [new (class extends Dto {})(), 'm %d', 1],
  [{ msg: 'hi' }],
  [{ msg: '100%s', a: 1 }],
  [{ msg: 'hi', err: error }],
  [null, 'm'],
  [null, 'm %s', 'x'],
  [undefined, 'm'],
  [error],
  [error, undefined],
  [error, 'm %d', 1],
  [{ err: error }],
  [{ err: error, a: 1 }, 'm'],
])("a call gives pino's line: case %#", (...args) => {
  const [theirs, ours] = [collector(), collector()]
  ;(pino(bare, theirs) as any).info(...args)
  const expected = JSON.parse(theirs.lines[0]!)

  createLogger('', { sink: jsonSink({ stream: ours }) }).info(...args)
  // Our lines always have a `msg`.
  expect(JSON.parse(ours.lines[0]!)).toEqual({ time: expect.any(Number), msg: '', ...expected })

  const { log, lines } = forwarded({})
  log.info(...args)
  expect(JSON.parse(lines[0]!)).toEqual(expected)
})

test("an error that pino's serializer has been through is still the line's err", () => {
  const err = pino.stdSerializers.err(error)
  const { log, lines } = forwarded({})
  log.error({ err })
  createLogger('', { sink: jsonSink({ stream: { write: line => lines.push(line) } }) }).error({ err })
  const expected = { err: { type: 'TypeError', message: 'no', stack: error.stack }, msg: 'no' }
  expect(lines.map(line => JSON.parse(line))).toMatchObject([expected, expected])
})

test("pino's redaction sees instances, objects in the message and renamed fields", () => {
  const { log, lines } = forwarded({ redact: ['password', 'name', 'err.token', '[*].password'] })
  log.info(new Dto(), 'm')
  log.info('m %o', new Dto())
  log.info('m', { password: 'SECRET' }, new Date(0))
  log.info([new Dto()], 'm')
  log.info({ name: 'SECRET', err: { token: 'SECRET' } })
  expect(lines.map(line => line.includes('[Redacted]') && !line.includes('SECRET'))).toEqual(Array(5).fill(true))
  expect(lines[0]).toBe('{"level":30,"user":"ann","password":"[Redacted]","msg":"m"}\n')
})

test("a key that the pino logger has too stands once, with the record's value", () => {
  const base = { name: 'app', zone: { name: 'a,"b":}' }, big: 2n ** 64n, service: 'api' }
  const { log, lines, logger } = forwarded({ base }, 'shop')
  log.info({ service: 'db' }, 'm')
  logger.setBindings({ id: 1 })
  log.info({ id: 2, zone: 0 }, 'm')
  logger.info('m')
  expect(lines).toEqual([
    '{"level":30,"zone":{"name":"a,\\"b\\":}"},"big":18446744073709551616,"name":"shop","service":"db","msg":"m"}\n',
    '{"level":30,"big":18446744073709551616,"service":"api","name":"shop","id":2,"zone":0,"msg":"m"}\n',
    expect.stringMatching(/"name":"app".*"service":"api","id":1,/),
  ])
})

test("a field moves aside for the keys that pino's options choose", () => {
  const { log, lines } = forwarded({
    messageKey: 'message',
    errorKey: 'error',
    timestamp: () => ',"@t":0',
    formatters: { level: (severity: string) => ({ severity }) },
  })
  log.info({ message: 1, '@t': 2, severity: 3 }, 'm')
  log.info(error)
  expect(lines[0]).toBe('{"severity":"info","@t":0,"_message":1,"_@t":2,"_severity":3,"message":"m"}\n')
  expect(JSON.parse(lines[1]!)).toMatchObject({ error: { type: 'TypeError' }, message: 'no' })
})
