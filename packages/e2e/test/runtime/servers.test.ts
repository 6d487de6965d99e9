import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { build, createProject, e2eRoot, run } from '../support/index.js'

const setUp = `
  import { createLogger } from 'logshake'
  import { jsonSink } from 'logshake/sinks'
  const log = createLogger('api', { sink: jsonSink() })
  const get = async url => (await fetch(url)).text()`

const fastify = createProject({
  'main.js': `${setUp}
    import Fastify from 'fastify'
    const app = Fastify({ loggerInstance: log })
    app.get('/plain', async request => (request.log.debug('hidden'), 'ok'))
    app.get('/quiet', { logLevel: 'silent' }, async () => 'ok')
    app.get('/fails', async () => { throw new Error('broken') })
    app.register(async inner => {
      inner.get('/user', { logLevel: 'warn', logSerializers: { card: () => 'hidden' } }, async request => {
        request.log.warn({ user: { name: 'a', password: 'x' }, card: 1 }, request.log.level)
        return 'ok'
      })
    }, { logSerializers: { user: user => user.name } })
    const base = await app.listen({ host: '127.0.0.1', port: 0 })
    for (const path of ['/plain', '/quiet', '/fails', '/user']) await get(base + path)
    await app.close()`,
})

test.each(['as written', 'built'])('Fastify takes a logger as its own, %s', async form => {
  const file =
    form === 'built' ? (await build('esbuild', { dir: fastify, external: ['fastify'] })).file : join(fastify, 'main.js')
  const { lines, stderr } = await run(file)
  expect(lines.map(line => JSON.parse(line))).toMatchObject([
    { name: 'api', msg: expect.stringContaining('listening') },
    { reqId: 'req-1', req: { method: 'GET', url: '/plain' }, msg: 'incoming request' },
    { reqId: 'req-1', res: { statusCode: 200 }, msg: 'request completed' },
    { req: { url: '/fails' } },
    { err: { type: 'Error', message: 'broken', stack: expect.stringContaining('main.js') }, msg: 'broken' },
    { res: { statusCode: 500 } },
    { user: 'a', card: 'hidden', msg: 'warn' },
  ])
  expect([lines.filter(line => line.length > 400 && !line.includes('stack')), stderr]).toEqual([[], ''])
})

test('pino-http takes a logger, also with custom props and levels', async () => {
  const dir = createProject({
    'main.js': `${setUp}
      import { once } from 'node:events'
      import { createServer } from 'node:http'
      import pinoHttp from 'pino-http'
      const logRequest = pinoHttp({
        logger: log,
        customProps: (req, res) => ({ status: res.statusCode }),
        customLogLevel: (req, res) => (res.statusCode === 404 ? 'warn' : 'info'),
      })
      const server = createServer((req, res) => {
        logRequest(req, res)
        req.log.info('inside')
        res.writeHead(404).end()
      })
      await once(server.listen(0, '127.0.0.1'), 'listening')
      await get('http://127.0.0.1:' + server.address().port + '/missing')
      server.close()`,
  })
  const { lines, stderr } = await run(join(dir, 'main.js'))
  expect(lines.map(line => JSON.parse(line))).toMatchObject([
    { req: { id: 1, url: '/missing' }, status: 200, msg: 'inside' },
    { req: { id: 1 }, res: { statusCode: 404 }, status: 404, msg: 'request completed' },
  ])
  expect([lines.filter(line => line.length > 700 || line.includes('serializers')), stderr]).toEqual([[], ''])
})

test("a logger has the type of Fastify's", () => {
  const cwd = createProject({
    'main.ts': `import Fastify from 'fastify'
      import { createLogger } from 'logshake'
      Fastify({ loggerInstance: createLogger('api') }).get('/', async request => request.log.info({ id: 1 }, 'in'))`,
    'tsconfig.json': {
      compilerOptions: { module: 'nodenext', strict: true, noEmit: true, skipLibCheck: true, types: [] },
    },
  })
  const tsc = join(e2eRoot, '../../node_modules/.bin/tsc')
  expect(spawnSync(tsc, { cwd, encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 })
})
