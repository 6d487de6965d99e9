import { Writable } from 'node:stream'
import { format } from 'node:util'
import bunyan from 'bunyan'
import createDebug from 'debug'
import log4js from 'log4js'
import { createLogger, flush, type Sink } from 'logshake'
import { jsonSink, redact, toBunyan, toDebug, toLog4js, toPino, toWinston } from 'logshake/sinks'
import pino from 'pino'
import { prettyFactory } from 'pino-pretty'
import { beforeEach, describe, expect, test } from 'vitest'
import winston from 'winston'

const LEVELS = ['fatal', 'error', 'warn', 'info', 'debug', 'verbose', 'trace', 'silly'] as const

let lines: any[] = []
beforeEach(() => void (lines = []))

const parser = () =>
  new Writable({
    write(chunk, _encoding, done) {
      lines.push(JSON.parse(chunk))
      done()
    },
  })

function logTo(sink: Sink) {
  const log = createLogger('shop', { sink, level: 'all', labels: { db: 1 } })
  log.toggle('+db')
  return log
}

const winstonLogger = (options: object) =>
  winston.createLogger({ transports: new winston.transports.Stream({ stream: parser() }), ...options })

function log4jsLogger(level: string) {
  const type = {
    configure: (_config: unknown, layouts: any) => (event: any) =>
      lines.push({ level: event.level.levelStr, ...event.data[1], text: layouts.messagePassThroughLayout(event) }),
  }
  log4js.configure({ appenders: { out: { type } }, categories: { default: { appenders: ['out'], level } } })
  return log4js.getLogger()
}

describe.each([
  ['pino', (level = 'trace') => toPino(pino({ level }, parser())), [60, 50, 40, 30, 20, 10, 10, 10]],
  [
    'bunyan',
    (level = 'trace') => toBunyan(bunyan.createLogger({ name: 'app', level, stream: parser() })),
    [60, 50, 40, 30, 20, 10, 10, 10],
  ],
  [
    'winston',
    (level = 'silly') => toWinston(winstonLogger({ level })),
    ['error', 'error', 'warn', 'info', 'debug', 'verbose', 'silly', 'silly'],
  ],
  [
    'log4js',
    (level = 'trace') => toLog4js(log4jsLogger(level)),
    ['FATAL', 'ERROR', 'WARN', 'INFO', 'DEBUG', 'TRACE', 'TRACE', 'TRACE'],
  ],
])('%s', (_, make, levels) => {
  test('gets each level, and the name of one that it lacks', () => {
    const log = logTo(make())
    for (const level of LEVELS) log[level]('hi')
    expect(lines.map(line => line.level)).toEqual(levels)
    for (const [index, line] of lines.entries()) {
      if (typeof line.level === 'string') expect(line.levelName ?? line.level.toLowerCase()).toBe(LEVELS[index])
      else expect(line.levelName).toBe({ 5: 'verbose', 7: 'silly' }[index])
    }
  })

  test('keeps its own level', () => {
    const log = logTo(make('warn'))
    log.info('no')
    log.warn('yes')
    expect(lines.map(line => line.level)).toEqual([levels[2]])
  })

  test('gets the name, labels and fields, and does not format the message again', () => {
    logTo(make())
      .child('cart', { id: 7 })
      .at(1, { user: { tags: ['a'] } }, 'got %s', '%s %d%% %o')
    expect(lines).toMatchObject([{ name: 'shop:cart', labels: ['db'], id: 7, user: { tags: ['a'] } }])
    expect(lines[0].msg ?? lines[0].message ?? lines[0].text.split(' {')[0]).toBe('got %s %d%% %o')
  })

  test('gets an error with its stack and cause', () => {
    logTo(make()).error('failed', new TypeError('outer', { cause: new Error('inner') }))
    expect(lines[0].err).toMatchObject({ type: 'TypeError', stack: expect.stringContaining('forwarders.test.ts') })
    expect(JSON.stringify(lines[0].err)).toContain('inner')
  })

  test('loses no field to one of its own keys', () => {
    const keys = ['level', 'time', 'msg', 'message', 'name', 'pid', 'hostname', 'v', 'err']
    logTo(make())
      .child(Object.fromEntries(keys.map(key => [key, 'my ' + key])))
      .info('hi')
    for (const key of keys) expect(lines[0]['_' + key] ?? lines[0][key]).toBe('my ' + key)
    expect(lines[0].name).toBe('shop')
  })

  test('gets the record in spite of odd values', () => {
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    const cycle: any = { big: 1n }
    cycle.self = cycle
    logTo(make()).info({ proxy, cycle, id: 7 }, 'hi')
    expect(lines).toMatchObject([{ level: levels[3], id: 7, cycle: { self: '[Circular]' } }])
  })
})

test("pino's and bunyan's serializers see the values themselves", () => {
  const serializers = { price: (price: Map<string, number>) => price.get('net') }
  const price = new Map([['net', 5]])
  logTo(toPino(pino({ serializers }, parser()))).info({ price })
  logTo(toBunyan(bunyan.createLogger({ name: 'app', serializers, stream: parser() }))).info({ price })
  expect(lines).toMatchObject([{ price: 5 }, { price: 5 }])
})

test("redact hides what pino's serializer would fetch through a getter", () => {
  const req = Object.create({ headers: { cookie: 'SECRET', host: 'shop' } })
  logTo(redact(['req.headers.cookie'], toPino(pino({ serializers: pino.stdSerializers }, parser())))).info({ req })
  expect(lines[0].req.headers).toEqual({ cookie: '[Redacted]', host: 'shop' })
})

test("flush reaches pino's destination", async () => {
  let flushed = false
  const destination = { write() {}, flush: (done: () => void) => setImmediate(() => ((flushed = true), done())) }
  logTo(toPino(pino({}, destination))).info('hi')
  await flush()
  expect(flushed).toBe(true)
})

test('winston with syslog levels gets the nearest', () => {
  const log = logTo(toWinston(winstonLogger({ levels: winston.config.syslog.levels, level: 'debug' })))
  for (const level of LEVELS) log[level]('hi')
  expect(lines.map(line => line.level).join()).toBe('crit,error,warning,info,debug,debug,debug,debug')
})

test("winston's defaultMeta gives way to a field, and its formats find the stack", () => {
  const error = new Error('no')
  const logger = winstonLogger({ defaultMeta: { service: 'api', zone: 'eu' } })
  logTo(toWinston(logger.child({ id: 7 }))).error({ service: 'db', stack: 'mine' }, 'failed', error)
  logTo(toWinston(logger)).info({ stack: 'mine' }, 'hi')
  expect(lines).toMatchObject([
    { service: 'db', zone: 'eu', id: 7, message: 'failed', stack: error.stack, _stack: 'mine' },
    { service: 'api', stack: 'mine' },
  ])
})

test('log4js gets text that cannot forge a record', () => {
  logTo(toLog4js(log4jsLogger('info'))).info('a\n[ERROR] b\x1b[2J')
  expect(lines[0].text).toBe("a\n  | [ERROR] b\\u001b[2J { name: 'shop' }")
})

test('debug gets each name as a namespace, or all on one instance', () => {
  createDebug.log = (...args: unknown[]) => lines.push(format(...args))
  Object.assign(createDebug.inspectOpts, { colors: false, hideDate: true })
  createDebug.enable('shop:*,app')
  const log = logTo(toDebug(createDebug))
  log.info('this namespace is off')
  log.child('%s%o', { id: 7 }).warn('%s', '100%% %o')
  logTo(toDebug(createDebug('app'))).at(1, 'hi')
  expect(lines).toEqual(['shop:%s%o WARN  100%% %o id=7', 'app DEBUG [shop] #db hi'])
})

test('what is not a logger is refused with an example', () => {
  expect(() => toPino(pino as any)).toThrow(
    'toPino: the logger has no method fatal. Pass a logger, as in toPino(pino())',
  )
  expect(() => toWinston(console as any)).toThrow('winston.createLogger()')
  expect(() => toBunyan(bunyan)).toThrow('bunyan.createLogger')
  expect(() => toLog4js(log4js as any)).toThrow('log4js.getLogger')
  expect(() => toDebug('app' as any)).toThrow("debug is 'app'")
})

test('pino-pretty reads the lines of jsonSink', () => {
  const pretty = prettyFactory({ colorize: false })
  const log = logTo(jsonSink({ stream: { write: line => lines.push(pretty(line)) } }))
  for (const level of LEVELS) log[level]('hi')
  const shown = lines.map(line => /^\[\d\d:\d\d:\d\d\.\d+\] (\w+) \(shop\): hi\n/.exec(line)?.[1])
  expect(shown.join()).toBe('FATAL,ERROR,WARN,INFO,DEBUG,TRACE,TRACE,TRACE')

  log.error({ id: 7 }, 'failed', new TypeError('no'))
  expect(lines.at(-1)).toMatch(/ERROR \(shop\): failed\n {4}id: 7\n {4}err: \{[^]*TypeError: no\n +at /)
})
