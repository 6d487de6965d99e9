import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import https from 'node:https'
import { Writable } from 'node:stream'
import { format } from 'node:util'
import axios from 'axios'
import bunyan from 'bunyan'
import express from 'express'
import Fastify from 'fastify'
import log4js from 'log4js'
import { createLogger, type Logger } from 'logshake'
import { jsonSink, redact, tee, textSink, toBunyan, toDebug, toLog4js, toPino, toWinston } from 'logshake/sinks'
import pino from 'pino'
import { pinoHttp } from 'pino-http'
import { describe, expect, onTestFinished, test } from 'vitest'
import winston from 'winston'

const R = '[Redacted]'
const headers = { authorization: 'SECRET', accept: 'text/plain' }

/** The lines that each sink and forwarder writes for the calls, behind `redact`. */
function linesOf(paths: string[], calls: (log: Logger) => void) {
  const lines: Record<string, string[]> = {}
  const collect = (name: string) => ((lines[name] = []), (line: string) => void lines[name]!.push(line))
  const stream = (name: string, add = collect(name)) =>
    new Writable({ write: (chunk, _encoding, done) => (add(String(chunk)), done()) })
  const [addLog4js, addDebug] = [collect('log4js'), collect('debug')]
  const type = { configure: () => (event: any) => addLog4js(JSON.stringify(event.data)) }
  log4js.configure({ appenders: { out: { type } }, categories: { default: { appenders: ['out'], level: 'info' } } })
  const all = tee(
    jsonSink({ stream: stream('json') }),
    textSink({ stream: stream('text') }),
    toPino(pino({}, stream('pino'))),
    toPino(pino({ serializers: pino.stdSerializers }, stream('pinoSerializers'))),
    toBunyan(bunyan.createLogger({ name: 'app', stream: stream('bunyan') })),
    toWinston(winston.createLogger({ transports: new winston.transports.Stream({ stream: stream('winston') }) })),
    toLog4js(log4js.getLogger()),
    toDebug((...args: unknown[]) => addDebug(format(...args))),
  )
  calls(createLogger('', { sink: redact(paths, all) }))
  return lines
}

function expectNoSecret(lines: Record<string, string[]>, count: number, maxLength: number) {
  for (const [name, written] of Object.entries(lines)) {
    expect(written, name).toHaveLength(count)
    for (const line of written) {
      expect(line, name).not.toMatch(/SECRET|rawHeaders/)
      expect(line.replaceAll(/ {4}at .*?(\\n|\n|")/g, '').length, name).toBeLessThan(maxLength)
    }
  }
}

async function listen(server: any): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void (server.close(), server.closeAllConnections?.()))
  return `127.0.0.1:${server.address().port}`
}

type Handler = (req: any, res: any) => void
const get = async (server: any) => (await fetch(`http://${await listen(server)}/a?b=1`, { headers })).text()
const ending = (handle: Handler) => (req: any, res: any) => {
  res.setHeader('set-cookie', 'SECRET')
  res.writeHead(200)
  handle(req, res)
  res.end()
}

const servers: Record<string, (handle: Handler) => Promise<unknown>> = {
  http: handle => get(http.createServer(ending(handle))),
  async https(handle) {
    // With a pre-shared key, TLS needs no certificate.
    const psk = Buffer.alloc(32, 1)
    const tls = { ciphers: 'PSK+HIGH', maxVersion: 'TLSv1.2' } as const
    const host = await listen(https.createServer({ ...tls, pskCallback: () => psk }, ending(handle)))
    const client = { ...tls, pskCallback: () => ({ psk, identity: 'test' }), checkServerIdentity: () => undefined }
    await once(https.get(`https://${host}/a?b=1`, { ...client, headers }), 'response')
  },
  async http2(handle) {
    const session = http2.connect(`http://${await listen(http2.createServer(ending(handle)))}`)
    await once(session.request({ ':path': '/a?b=1', ...headers }), 'response')
    session.destroy()
  },
  express: handle => get(http.createServer(express().use('/a', ending(handle)))),
  async fastify(handle) {
    const app = Fastify().get('/a', (request, reply) => {
      handle(request, reply.header('set-cookie', 'SECRET'))
      reply.send()
    })
    await app.ready()
    await get(app.server)
  },
}

test.each(Object.keys(servers))('a request and a response of %s are short, wherever they stand', async name => {
  let lines: Record<string, string[]> = {}
  await servers[name]!((req, res) => {
    lines = linesOf(['req.headers.authorization', 'res.headers["set-cookie"]'], log => {
      log.info({ req, res }, 'in')
      log.info(req, 'first')
      log.info(res, 'first')
      log.info('last %o', req, res)
      log.child({ req }).info({ deep: [new Map([['k', req]])] }, 'deep')
      log.error({ req }, 'failed', new Error('no', { cause: Object.assign(new Error('inner'), { req }) }))
    })
  })
  expectNoSecret(lines, 6, 1500)
  for (const written of [lines.json!, lines.pino!, lines.pinoSerializers!]) {
    const [both, first] = written.map(line => JSON.parse(line))
    expect(both).toMatchObject({
      req: { method: 'GET', url: '/a?b=1', headers: { ...headers, authorization: R }, remoteAddress: '127.0.0.1' },
      res: { headers: { 'set-cookie': R } },
    })
    expect(first).toMatchObject({ req: both.req, msg: 'first' })
  }
})

test.each(['http', 'http2', 'express'])("the short forms of %s are those of pino's serializers", async name => {
  const lines: any[] = []
  const stream = { write: (line: string) => lines.push(JSON.parse(line)) }
  await servers[name]!((req, res) => {
    pino({ serializers: pino.stdSerializers }, stream).info({ req, res })
    createLogger('', { sink: jsonSink({ stream }) }).info({ req, res })
    createLogger('', { sink: toPino(pino({}, stream)) }).info({ req, res })
  })
  const [theirs, ...ours] = lines.map(({ req, res }) => ({ req, res }))
  expect(ours).toEqual([theirs, theirs])
})

test("pino's own redaction and serializers work on a request", async () => {
  const lines: string[] = []
  const stream = { write: (line: string) => lines.push(line) }
  const serializers = { req: (req: any) => ({ user: req.user, raw: req.rawHeaders, ip: req.socket.remoteAddress }) }
  await servers.http!(req => {
    req.user = { id: 7, password: 'SECRET' }
    createLogger('', { sink: toPino(pino({ redact: ['req.headers.authorization'] }, stream)) }).info({ req })
    createLogger('', { sink: redact(['**.password'], toPino(pino({ serializers }, stream))) }).info({ req })
  })
  expect(lines.join()).not.toContain('SECRET')
  expect(JSON.parse(lines[1]!).req).toEqual({ user: { id: 7, password: R }, ip: '127.0.0.1' })
})

test("pino's own redaction reaches what is printed into the message", () => {
  const lines: string[] = []
  const logger = pino({ redact: ['password', 'err.token'] }, { write: line => lines.push(line) })
  const log = createLogger('', { sink: toPino(logger) })
  log.info('got', new Map([['password', 'SECRET']]), Promise.resolve({ password: 'SECRET' }))
  log.info('got %o', { password: 'SECRET', toJSON: () => ({}) })
  log.info('got %o', Object.assign(new Error('no'), { token: 'SECRET' }))
  expect(lines.join()).not.toContain('SECRET')
  expect(JSON.parse(lines[2]!).err).toMatchObject({ message: 'no', token: R })
})

test("pino-http's `redact` option hides what it does with pino", async () => {
  const lines: any[] = []
  const stream = { write: (line: string) => lines.push(JSON.parse(line)) }
  const paths = ['req.headers.authorization', 'res.headers["set-cookie"]', '*.password']
  await servers.http!((req, res) => {
    for (const logger of [pino({}, stream), createLogger('', { sink: jsonSink({ stream }) })]) {
      const { logger: child } = pinoHttp({ logger: logger as any, redact: paths })
      child.child({ req }).info({ res, user: { password: 'SECRET' } })
    }
    createLogger('', { sink: jsonSink({ stream }) })
      .child({}, { redact: paths })
      .info({ req, res })
  })
  const [theirs, ours] = lines.map(({ req, res, user }) => ({ req, res, user }))
  expect(ours).toEqual(theirs)
  expect([lines.length, JSON.stringify(lines)]).toEqual([3, expect.not.stringContaining('SECRET')])
})

describe('a client', () => {
  const failing = () => listen(http.createServer((_, res) => res.writeHead(500, { 'set-cookie': 'a=1' }).end('no')))

  test("Node's request and response, and those of fetch, are short", async () => {
    const url = `http://${await failing()}/a`
    const req = http.get(url, { headers })
    const [res] = await once(req, 'response')
    const fetched = { req: new Request(url, { headers }), res: await fetch(url) }
    const lines = linesOf(['**.authorization'], log => [{ req, res }, fetched].forEach(each => log.info(each, 'out')))
    expectNoSecret(lines, 2, 700)
    expect(lines.json!.map(line => JSON.parse(line))).toMatchObject([
      {
        req: { method: 'GET', url: 'http://127.0.0.1/a' },
        res: { statusCode: 500, headers: { 'set-cookie': ['a=1'] } },
      },
      { req: { method: 'GET', url, headers: { authorization: R } }, res: { statusCode: 500 } },
    ])
  })

  test.each([
    ['a status of 500', failing, {}],
    ['a dropped connection', () => listen(http.createServer(req => req.socket.destroy())), {}],
    [
      'a time-out, with an agent',
      () => listen(http.createServer(() => {})),
      { timeout: 50, httpAgent: new http.Agent() },
    ],
  ])("axios's error for %s keeps its secret", async (_, start, options) => {
    const error = await axios.get(`http://${await start()}/`, { headers, proxy: false, ...options }).catch(e => e)
    const lines = linesOf(['err.config.headers.authorization'], log => {
      log.error(error, 'failed')
      log.error('failed', error)
      log.error({ err: error })
    })
    expectNoSecret(lines, 3, 20_000)
    expect(JSON.parse(lines.json![0]!).err).toMatchObject({ config: { headers: { authorization: R } } })
    expect(error.config.headers.authorization).toBe('SECRET')
  })
})

test.each([
  ['*.password', (secret: Error) => secret],
  ['err.cause.password', (secret: Error) => new Error('outer', { cause: secret })],
  ['err.errors[*].password', (secret: Error) => new AggregateError([secret], 'all')],
  ['err.aggregateErrors[0].password', (secret: Error) => new AggregateError([secret], 'all')],
  ['err.message', () => new Error('SECRET')],
  ['err', (secret: Error) => secret],
])('the path %s reaches into an error that is an argument', (path, make) => {
  const error = make(Object.assign(new Error('no'), { password: 'SECRET' }))
  const lines = linesOf([path], log => {
    log.error(error)
    log.error(error, 'failed')
    log.error('failed: %s', error)
    log.error({ id: 1 }, 'failed', error)
  })
  expectNoSecret(lines, 4, 1000)
  for (const line of lines.json!) expect(line).toContain(R)
})
