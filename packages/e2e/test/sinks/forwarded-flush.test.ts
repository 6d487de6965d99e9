import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, run } from '../support/index.js'

const COUNT = 2000

/** Logs, flushes, and prints how many lines the file holds at that moment. */
function flushed(library: string, sink: string, { before = '', after = '' } = {}) {
  const dir = createProject({
    'main.js': `
      import fs from 'node:fs'
      import ${library} from '${library}'
      import { createLogger, flush } from 'logshake'
      import * as sinks from 'logshake/sinks'
      const file = 'out.log'
      let stream
      const log = createLogger('', { sink: sinks.${sink} })
      ${before}
      for (let n = 0; n < ${COUNT}; n++) log.info({ n }, 'counted')
      ${after}
      await flush()
      console.log(fs.existsSync(file) ? fs.readFileSync(file, 'utf8').split('counted').length - 1 : 0)
      process.exit()`,
  })
  return run(join(dir, 'main.js'))
}

const target = "{ target: 'pino/file', options: { destination: file } }"
const asyncFile = 'pino.destination({ dest: file, sync: false })'

test.concurrent.each([
  ['pino', `toPino(pino(${asyncFile}))`],
  ['pino', 'toPino(pino(pino.destination({ dest: file, sync: false, minLength: 4096 })))'],
  ['pino', 'toPino(pino(pino.destination({ dest: file, sync: true, minLength: 4096 })))'],
  ['pino', `toPino(pino({}, pino.multistream([${asyncFile}])).child({ a: 1 }))`],
  ['pino', 'toPino(pino(fs.createWriteStream(file)))'],
  ['pino', `toPino(pino({ transport: ${target} }))`],
  [
    'pino',
    `toPino(pino({ transport: { targets: [${target}, { target: 'pino/file', options: { destination: 'b' } }] } }))`,
  ],
  ['pino', "toPino(pino({ transport: { target: 'pino-pretty', options: { destination: file } } }))"],
  ['winston', 'toWinston(winston.createLogger({ transports: new winston.transports.File({ filename: file }) }))'],
  ['bunyan', "toBunyan(bunyan.createLogger({ name: 'app', streams: [{ path: file }] }))"],
])('flush waits for %s: %s', async (library, sink) => {
  expect(await flushed(library, sink)).toMatchObject({ lines: [`${COUNT}`], stderr: '' })
})

test.concurrent.each([asyncFile, 'fs.createWriteStream(file)'])('flush ends while %s gets more', async stream => {
  const after = "setImmediate(function more() { log.info('more'); setImmediate(more) })"
  expect(await flushed('pino', `toPino(pino(${stream}))`, { after })).toMatchObject({ lines: [`${COUNT}`], stderr: '' })
})

test.concurrent.each([
  ['never answers', '{ write() {}, flush(done) {} }', '', /gave up on the other logger after 5 s/],
  ['has ended', 'pino.destination({ dest: file, sync: false })', 'stream.end()', /^$/],
  ['cannot start', "pino.transport({ target: 'pino/file', options: { destination: '.' } })", '', /^$|sink failed/],
  ...(existsSync('/dev/full')
    ? [['is full', "pino.destination({ dest: '/dev/full', sync: false })", '', /ENOSPC/] as const]
    : []),
])('flush returns when the destination %s', async (_, stream, after, warning) => {
  // pino's own exit listener never ends on a full disk.
  const before = "stream.on?.('error', () => {}); process.removeAllListeners('exit')"
  const { lines, stderr } = await flushed('pino', `toPino(pino({}, stream = ${stream}))`, { before, after })
  expect(lines).toHaveLength(1)
  expect(stderr).toMatch(warning)
})

test.concurrent.each([
  ['pino', 'toPino(pino(stream = fs.createWriteStream(file)))'],
  ['pino', 'toPino(pino({}, pino.multistream([stream = fs.createWriteStream(file)])))'],
  ['bunyan', "toBunyan(bunyan.createLogger({ name: 'app', stream: stream = fs.createWriteStream(file) }))"],
])('a log after the stream has ended costs no earlier line: %s, %s', async (library, sink) => {
  const { lines, stderr } = await flushed(library, sink, { after: "stream.end(); log.info('late')" })
  expect([lines, stderr]).toEqual([[`${COUNT}`], expect.stringContaining('stream has ended')])
})
